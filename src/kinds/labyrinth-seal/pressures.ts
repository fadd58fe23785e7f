import { type Calc, type Formula, formula, type Operand, value } from "../../calc/index.ts";
import { flow } from "./inputs.ts";
import { seal } from "./seal-inputs.ts";
import { hasSteps } from "./type.ts";

const { inletPressure: p0, outletPressure: pz } = flow;
const z = seal.throttles;

/** The ratio of pressures at which the last of so many throttles chokes. */
export function criticalRatio(calc: Calc, throttles: Operand): Formula {
  return calc.is(flow.medium, "air")
    ? formula`0.65 / sqrt(${throttles} + 0.5)`
    : formula`0.85 / sqrt(${throttles} + 1.5)`;
}

export const criticalPressure = value(
  "p_к",
  "MPa",
  { en: "Critical pressure", ru: "Критическое давление", ref: "3.3.3" },
  (calc) => formula`${p0} * ${criticalRatio(calc, z)}`,
);

export const lastGapPressure = value(
  "p",
  "MPa",
  { en: "Pressure in the last gap", ru: "Давление в последнем зазоре", ref: "3.3.3" },
  formula`max(${pz}, ${criticalPressure})`,
);

export function pressureBefore(lastThrottles: Operand): Formula {
  return formula`sqrt((${lastThrottles} * ${p0}^2 + (${z} - ${lastThrottles}) * ${lastGapPressure}^2) / ${z})`;
}

export const pressureBeforeLast = value(
  "p_z−1",
  "MPa",
  { en: "Pressure before the last throttle", ru: "Давление перед последним дросселем", ref: "3.3.3" },
  formula`sqrt((${p0}^2 + (${z} - 1) * ${lastGapPressure}^2) / ${z})`,
);

export const lastDrop = value(
  "Δp_z",
  "MPa",
  { en: "Drop across the last throttle", ru: "Перепад на последнем дросселе", ref: "3.3.2" },
  formula`${pressureBeforeLast} - ${pz}`,
);

export const pressureBeforePrevious = value(
  "p_z−2",
  "MPa",
  {
    en: "Pressure before the last throttle but one",
    ru: "Давление перед предпоследним дросселем",
    ref: "3.3.3",
    when: hasSteps,
  },
  pressureBefore(2),
);

export const previousDrop = value(
  "Δp_z−1",
  "MPa",
  {
    en: "Drop across the last throttle but one",
    ru: "Перепад на предпоследнем дросселе",
    ref: "3.3.4",
    when: hasSteps,
  },
  formula`${pressureBeforePrevious} - ${pressureBeforeLast}`,
);
