import { assume, type Calc, type Cell, constant, type Formula, formula, omitted, value } from "../../calc/index.ts";
import { isLimitState } from "../../materials/structural-steel-inputs.ts";
import { filletLimits, legLimits, metalResistanceOf } from "../../methods/welds/fillet.ts";
import { changeShear, reaction } from "./forces.ts";
import { pointLoad, welding } from "./inputs.ts";
import { isBox, isWheelOverWeb } from "./layout.ts";
import { steel, strengths } from "./material.ts";
import { main, narrowed, type Section } from "./section.ts";
import { endSection, flangeWelds, section } from "./section-inputs.ts";
import { localLength, torsionStress } from "./stresses.ts";

const { flangeThickness: tf, webThickness: tw } = section;
const { leg: K } = flangeWelds;

const weld = { steel, strengths, welding };

export const weldsPerWeb = value(
  "n_s",
  "1",
  { en: "Welds between a web and a flange", ru: "Число швов на стенку у пояса", internal: true },
  assume(flangeWelds.sides, (calc) => constant(isBox(calc) ? 1 : 2)),
);

export const metalResistance = metalResistanceOf(steel, welding);

export const { penetration, fusionPenetration, weldMetalLimit, fusionLimit } = filletLimits(weld, K, metalResistance);

function flowOf(Q: Cell<number>, { flangeStaticMoment: Sf, inertiaX: Ix }: Section): Formula {
  return formula`${Q} * ${Sf} / ${Ix}`;
}

export const shearFlow = value(
  "T",
  "N/mm",
  { en: "Shear flow between a web and a flange", ru: "Погонное сдвигающее усилие между стенкой и поясом" },
  (calc) => {
    if (isBox(calc)) return formula`${flowOf(reaction, main)} / 2 + ${torsionStress} * ${tw}`;
    return calc.given(endSection)
      ? formula`max(${flowOf(reaction, narrowed)}, ${flowOf(changeShear, main)})`
      : flowOf(reaction, main);
  },
);

const wheelPressure = value(
  "U",
  "N/mm",
  {
    en: "A wheel's load on the welds, per length",
    ru: "Погонное давление колеса на швы",
    departure: {
      en: "The textbook lets the flange welds carry 0.4 of a wheel's load in one place, and 1 to 1.5 of it in another; the second is taken.",
      ru: "В одном месте учебник передаёт на поясные швы 0,4 давления колеса, в другом — от 1 до 1,5; принято второе.",
    },
  },
  formula`${pointLoad.localFactor} * ${pointLoad.force} / ${localLength}`,
);

function stressOver(calc: Calc, β: Cell<number>): Formula {
  const carriesWheel = isWheelOverWeb(calc) && !calc.get(flangeWelds.fullPenetration);
  const flow = carriesWheel ? formula`sqrt(${shearFlow}^2 + ${wheelPressure}^2)` : shearFlow;
  return formula`${flow} / (${weldsPerWeb} * ${K} * ${β})`;
}

export const weldMetalStress = value(
  "τ_f",
  "MPa",
  { en: "Stress in the weld metal", ru: "Напряжение по металлу шва" },
  (calc) => stressOver(calc, penetration),
);

export const fusionStress = value(
  "τ_z",
  "MPa",
  { en: "Stress at the fusion boundary", ru: "Напряжение по границе сплавления" },
  (calc) => (isLimitState(calc, steel.method) ? stressOver(calc, fusionPenetration) : omitted()),
);

export const { minimumLeg, maximumLeg, leastLeg } = legLimits(
  weld,
  formula`min(${tw}, ${tf})`,
  formula`max(${tw}, ${tf})`,
);
