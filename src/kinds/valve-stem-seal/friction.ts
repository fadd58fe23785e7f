import { below, type Cell, type Definition, formula, method, noted, outOfRange } from "../../calc/index.ts";
import { frictions } from "./tables.ts";

const LAMINAR_LIMIT = 2000;
const END_OF_TABLE = 1e8;
const TOLERANCE = 1e-9;
const MOST_ROUNDS = 200;

const LAMINAR = {
  en: "Below Re = 2000 table 10 is the law 64/Re, rounded. The law is used, since a straight line between its rows would understate the flow by up to 11 %.",
  ru: "При Re < 2000 табл. 10 повторяет закон 64/Re с округлением. Использован сам закон: линейная интерполяция занизила бы расход на величину до 11 %.",
};

const ITERATION = {
  en: "Successive approximation of Re = α·Re₁, λ and α, from α = 1",
  ru: "Последовательные приближения Re = α·Re₁, λ и α, начиная с α = 1",
};

const BEYOND_TABLE = outOfRange({
  en: "the Reynolds number exceeds 10⁸, where table 10 ends",
  ru: "число Рейнольдса больше 10⁸, за пределами табл. 10",
});

const NO_CONVERGENCE = outOfRange({
  en: "the iteration for the discharge coefficient does not converge",
  ru: "итерации для коэффициента расхода не сходятся",
});

export function frictionAt(Re: Cell<number>): Definition<number> {
  return (calc) =>
    below(calc.get(Re), LAMINAR_LIMIT)
      ? noted("departure", LAMINAR, formula`64 / ${Re}`)
      : frictions.lookUp("friction", Re);
}

/** `frictionAt` without a trace. A trial may overshoot the table's end on the way to a root within it. */
function trialFriction(Re: number): number {
  if (below(Re, LAMINAR_LIMIT)) return 64 / Re;
  return frictions.peek("friction", Math.min(Re, END_OF_TABLE)) ?? 0;
}

/** The Reynolds number at which α = (localLoss + λ·slenderness)^(−1/2) and Re = α·idealReynolds agree. */
export function solveReynolds(idealReynolds: number, localLoss: number, slenderness: number): Definition<number> {
  let α = 1;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const previous = α;
    α = 1 / Math.sqrt(localLoss + slenderness * trialFriction(α * idealReynolds));
    if (Math.abs(α - previous) < TOLERANCE * α) {
      return α * idealReynolds > END_OF_TABLE ? BEYOND_TABLE : method(ITERATION, α * idealReynolds);
    }
  }
  return NO_CONVERGENCE;
}
