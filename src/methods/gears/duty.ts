import {
  above,
  below,
  type Calc,
  type Cell,
  type Definition,
  type Formula,
  flag,
  formula,
  type Operand,
  sum,
  type Value,
  value,
} from "../../calc/index.ts";
import { revolutions, type SpectrumStep, spectrum, stepsOf } from "../load-spectrum.ts";

export const reversing = flag({ en: "The load reverses", ru: "Реверсивная нагрузка", default: false });

/** A figure of the driving member, be it a pinion or a worm, and that of the wheel. */
export function eitherMember(driving: Definition<number>, wheel: Definition<number>): Definition<number> {
  return (calc) => (calc.part === "wheel" ? wheel : driving);
}

export function isOverload(calc: Calc, { r }: SpectrumStep): boolean {
  return above(calc.get(r), 1);
}

export function hasLighterStep(calc: Calc): boolean {
  return stepsOf(calc).some(({ r }) => below(calc.get(r), 1));
}

export interface Running {
  readonly speed: Cell<number>;
  readonly life: Cell<number>;
}

/** The cycles at the stated load that do the same damage as these steps. */
export function equivalentCycles(
  calc: Calc,
  steps: readonly SpectrumStep[],
  exponent: Operand,
  { speed, life }: Running,
): Formula {
  if (!calc.has(spectrum)) return formula`${speed} * ${life}`;
  return sum(
    steps.map((step) => formula`${step.r}^${exponent} * ${revolutions(step, speed, life)}`),
    "1",
  );
}

export function overloadCyclesOf({ speed, life }: Running): Value<number> {
  return value(
    "N_пер",
    "1",
    { en: "Cycles above the stated load", ru: "Число циклов с нагрузкой выше расчётной", ref: "3.6.2" },
    (calc) =>
      sum(
        stepsOf(calc)
          .filter((step) => isOverload(calc, step))
          .map((step) => revolutions(step, speed, life)),
        "1",
      ),
  );
}

export function ratioDeviationOf(u: Cell<number>, nominal: Cell<number>): Value<number> {
  return value(
    "Δu",
    "%",
    { en: "Deviation from the nominal ratio", ru: "Отклонение передаточного числа", ref: "1.5" },
    formula`abs(${u} - ${nominal}) / ${nominal}`,
  );
}
