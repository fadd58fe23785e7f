import {
  above,
  atLeast,
  below,
  type Calc,
  type Cell,
  type Definition,
  formula,
  noted,
  outOfRange,
  type Value,
} from "../../calc/index.ts";
import type { Condition } from "./condition.ts";
import { chamberDepth as H, isBlunt, jetLength as l, contraction as μ0 } from "./gap.ts";
import { fin, seal, step as steps } from "./seal-inputs.ts";
import { straightJetCoefficients, turnedJetCoefficients } from "./tables.ts";
import { hasSteps, isStraight } from "./type.ts";

const δ = seal.clearance;
const θ0 = fin.inletAngle;

const GAPS_IN_LINE = outOfRange({
  en: "the clearance exceeds 0.8 of the height that turns the jet, so the gaps come into line and table 9 does not hold",
  ru: "зазор больше 0,8 высоты выступа, поворачивающего струю: зазоры оказываются на одной линии, и табл. 9 неприменима",
});

const LOW_STEPS = {
  en: "Table 9 makes the leakage grow as δ^0.7. By clause 2.4.2 it grows as δ once δ exceeds 0.6 of the step's height, so the table is entered at that limit.",
  ru: "По табл. 9 протечка растёт как δ^0,7. По п. 2.4.2 при δ более 0,6 высоты выступа она растёт пропорционально δ, поэтому вход в таблицу ограничен этим значением.",
};

const turningHeight = (calc: Calc): Cell<number> => (hasSteps(calc) ? steps.height : fin.height);
const leansWithFlow = (calc: Calc): boolean => below(calc.getIn("deg", θ0), 90);

/** The discharge coefficient where the jet crosses a chamber without filling it. */
export function freeJetCoefficient({ step }: Condition, j: Cell<number>): Value<number> {
  const entered = step("j′", "1", { en: "Argument of table 9", ru: "Аргумент табл. 9" }, (calc) => {
    const h = turningHeight(calc);
    return above(calc.get(δ), 0.6 * calc.get(h)) ? noted("departure", LOW_STEPS, formula`${j} * 0.6 * ${h} / ${δ}`) : j;
  });

  const fromTable: Definition<number> = (calc) => {
    if (!isStraight(calc)) return turnedJetCoefficients.lookUp(entered, leansWithFlow(calc) ? 90 : θ0);
    if (atLeast(calc.get(j), 0.05)) return straightJetCoefficients.lookUp("coefficient", j);
    // The table has a dash at 0, where the source's formula tends to μ₀.
    return noted("restored", undefined, formula`${μ0} + (0.8 - ${μ0}) * ${j} / 0.05`);
  };

  const tabulated = step("α_т", "1", { en: "Coefficient by table 9", ru: "Коэффициент по табл. 9" }, fromTable);

  const approximate = step(
    "α_ф",
    "1",
    {
      en: "Coefficient by the approximate formula",
      ru: "Коэффициент по приближённой формуле",
      ref: "5.3.3.2",
      mark: "restored",
    },
    (calc) => {
      const s = formula`sin(${θ0} / 2)`;
      return isStraight(calc)
        ? formula`1 / (1 + ${s}) + 5 * ${j}`
        : formula`1 / (1 + ${s} + 3 * ${s}^3 * sqrt(${entered}))`;
    },
  );

  return step(
    "α_с",
    "1",
    { en: "Discharge coefficient of a free jet", ru: "Коэффициент расхода при свободной струе", ref: "5.3.3" },
    (calc) => {
      const turns = !isStraight(calc);
      if (turns && (below(calc.get(formula`${δ} / ${l}`), 0.01) || below(calc.get(formula`${δ} / ${H}`), 0.04)))
        return μ0;
      if (calc.get(isBlunt)) return formula`1 + 4 * ${j}`;
      if (turns && above(calc.get(δ), 0.8 * calc.get(turningHeight(calc)))) return GAPS_IN_LINE;
      return leansWithFlow(calc) ? formula`max(${tabulated}, ${approximate})` : fromTable;
    },
  );
}
