import { type Calc, constant, type Formula, formula, noted, numberOf, override, sum, value } from "../../calc/index.ts";
import { equivalentCycles, overloadCyclesOf } from "../../methods/gears/duty.ts";
import { hasLighterStep, pace, stepsOf } from "../../methods/load-spectrum.ts";
import { tipDiameter, wrapAngle, wrapDiameter } from "./geometry.ts";
import { accuracy, duty, factors, LABELS, sizes, wheel, worm } from "./inputs.ts";
import { slidingSpeed, speed } from "./motion.ts";
import { deformationFactors } from "./tables.ts";

const running = { speed: speed.at("wheel"), life: duty.requiredLife };

export const fatigueCycles = (calc: Calc, exponent: number): Formula =>
  equivalentCycles(calc, stepsOf(calc), exponent, running);

export const cycles = value(
  "N_Σ",
  "1",
  { en: "Cycles of the wheel's teeth", ru: "Суммарное число циклов нагружения зубьев колеса", ref: "(3.85)" },
  formula`${running.speed} * ${running.life} * ${pace}`,
);

export const overloadCycles = overloadCyclesOf(running);

export const meanLoadRatio = value(
  "m_p",
  "1",
  { en: "Mean relative load", ru: "Средняя относительная нагрузка", ref: "3.7.9" },
  (calc) => {
    if (!hasLighterStep(calc)) return constant(1);
    return formula`${sum(
      stepsOf(calc).map(({ r, s, w }) => formula`${s} * ${w} * min(${r}, 1)`),
      "1",
    )} / ${pace}`;
  },
);

export const deformationFactor = value(
  "θ",
  "1",
  { ...LABELS.deformationFactor, when: hasLighterStep },
  override(factors.deformationFactor, deformationFactors.lookUp(worm.starts, sizes.diameterFactor)),
);

export const loadDistributionFactor = value(
  "K_β",
  "1",
  { en: "Load distribution factor", ru: "Коэффициент концентрации нагрузки", ref: "(3.84)" },
  (calc) =>
    hasLighterStep(calc)
      ? formula`1 + (${wheel.teeth} / ${deformationFactor})^3 * (1 - ${meanLoadRatio})`
      : constant(1),
);

export const dynamicFactor = value(
  "K_v",
  "1",
  { en: "Dynamic factor", ru: "Коэффициент динамической нагрузки", ref: "(3.86)" },
  formula`max(1, 0.3 + 0.1 * ${accuracy.grade} + 0.02 * ${numberOf("m/s", slidingSpeed)})`,
);

const NARROW_WHEEL = {
  en: "The source's constants presume a wheel at least 0.67·d_a1 wide, and would pass any narrower one. Here the contact lines shorten with the wrap angle.",
  ru: "Постоянные источника предполагают венец шириной не менее 0,67·d_a1, и по ним прошёл бы сколь угодно узкий. Здесь контактные линии укорачиваются вместе с углом обхвата.",
};

const FULL_WIDTH = {
  en: "No face width is given, so a full width is presumed.",
  ru: "Ширина венца не задана, поэтому принята полной.",
};

export const widthFactor = value(
  "K_b",
  "1",
  { en: "Factor for a narrow wheel", ru: "Коэффициент ширины венца" },
  (calc) =>
    calc.given(sizes.faceWidth)
      ? noted(
          "departure",
          NARROW_WHEEL,
          formula`max(1, 2 * asin(0.67 * ${tipDiameter.at("worm")} / ${wrapDiameter}) / ${wrapAngle})`,
        )
      : noted("default", FULL_WIDTH, constant(1)),
);

export const loadFactor = value(
  "K",
  "1",
  { en: "Load factor", ru: "Коэффициент нагрузки", internal: true },
  formula`${loadDistributionFactor} * ${dynamicFactor} * ${widthFactor}`,
);
