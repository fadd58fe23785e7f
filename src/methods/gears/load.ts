import { type Calc, type Formula, formula, type Operand, type Value, value } from "../../calc/index.ts";
import { governingPeak, isOverload, stepsOf } from "../load-spectrum.ts";
import { torqueOf } from "../transmission.ts";
import { eitherMember, equivalentCycles, overloadCyclesOf, ratioDeviationOf } from "./duty.ts";
import { gears, pinionFields, wheelFields } from "./gear-inputs.ts";
import { duty } from "./inputs.ts";
import { TERMS } from "./terms.ts";

export const ratio = value("u", "1", TERMS.ratio, formula`${wheelFields.teeth} / ${pinionFields.teeth}`);

export const ratioDeviation = ratioDeviationOf(ratio, duty.nominalRatio);

export const speed = value(
  "n",
  "rpm",
  { ...TERMS.speed, per: gears },
  eitherMember(duty.speed, formula`${duty.speed} / ${ratio}`),
);

export const torque: Value<number> = value(
  "T",
  "N*m",
  { ...TERMS.torque, per: gears, ref: "(3.12)" },
  eitherMember(
    (calc) => (calc.given(duty.power) ? torqueOf(duty.power, duty.speed) : duty.torque),
    () => formula`${torque.at("pinion")} * ${ratio}`,
  ),
);

export const requiredLife = value("t_Σ", "h", { ...TERMS.requiredLife, ref: "(3.37′)" }, (calc) =>
  calc.given(duty.calendarLife)
    ? formula`${duty.calendarLife} * ${duty.dailyUse} * ${duty.yearlyUse}`
    : duty.requiredLife,
);

export const overloadCycles = overloadCyclesOf({ speed: duty.speed, life: requiredLife });

export const peakFactor = value("p", "1", { ...TERMS.peakFactor, ref: "3.6.6" }, governingPeak(duty.peakFactor));

/** Overloads stay out of the sum: the source bounds their number instead. */
export function fatigueCycles(calc: Calc, exponent: Operand): Formula {
  const steps = stepsOf(calc).filter((step) => !isOverload(calc, step));
  return equivalentCycles(calc, steps, exponent, { speed, life: requiredLife });
}
