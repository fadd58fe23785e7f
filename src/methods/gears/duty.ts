import {
  type Calc,
  type Cell,
  type Definition,
  type Formula,
  flag,
  formula,
  type Operand,
  type Value,
  value,
} from "../../calc/index.ts";
import {
  equivalentRevolutions,
  overloadRevolutions,
  type Running,
  type SpectrumStep,
  spectrum,
} from "../load-spectrum.ts";
import { deviationOf } from "../transmission.ts";

export const reversing = flag({ en: "The load reverses", ru: "Реверсивная нагрузка", default: false });

/** A figure of the driving member, be it a pinion or a worm, and that of the wheel. */
export function eitherMember(driving: Definition<number>, wheel: Definition<number>): Definition<number> {
  return (calc) => (calc.part === "wheel" ? wheel : driving);
}

/** The cycles at the stated load that do the same damage as these steps. */
export function equivalentCycles(
  calc: Calc,
  steps: readonly SpectrumStep[],
  exponent: Operand,
  running: Running,
): Formula {
  return calc.has(spectrum)
    ? equivalentRevolutions(steps, exponent, running)
    : formula`${running.speed} * ${running.life}`;
}

export function overloadCyclesOf(running: Running): Value<number> {
  return value(
    "N_пер",
    "1",
    { en: "Cycles above the stated load", ru: "Число циклов с нагрузкой выше расчётной", ref: "3.6.2" },
    (calc) => overloadRevolutions(calc, running),
  );
}

export function ratioDeviationOf(u: Cell<number>, nominal: Cell<number>): Value<number> {
  return value(
    "Δu",
    "%",
    { en: "Deviation from the nominal ratio", ru: "Отклонение передаточного числа", ref: "1.5" },
    deviationOf(u, nominal),
  );
}
