import { assume, type Calc, type Definition, fact, formula, override, value } from "../../calc/index.ts";
import {
  driver,
  fluctuating,
  serviceFactor as givenServiceFactor,
  machine,
  peakFactor,
  reversing,
  torque,
  type,
} from "./inputs.ts";
import { serviceFactors } from "./tables.ts";

const hasPistonEngine = (calc: Calc): boolean => calc.is(driver, "piston-engine");

/** One end of the machine's range. The table is for an electric motor, and a piston engine raises it. */
function tabulatedFactor(end: "least" | "most", raise: number): Definition<number> {
  const listed = serviceFactors.lookUp(end, machine);
  const withMotor = value(
    end === "least" ? "K_э.min" : "K_э",
    "1",
    { en: "Service factor with an electric motor", ru: "Коэффициент запаса при электродвигателе" },
    listed,
  );
  return (calc) => (hasPistonEngine(calc) ? formula`${raise} * ${withMotor}` : listed);
}

export const minServiceFactor = value(
  "K_min",
  "1",
  { en: "Least service factor for the machine", ru: "Наименьший коэффициент запаса для машины", ref: "7.1" },
  tabulatedFactor("least", 1.5),
);

export const serviceFactor = value(
  "K",
  "1",
  { en: "Service factor", ru: "Коэффициент запаса", ref: "7.1" },
  override(givenServiceFactor, tabulatedFactor("most", 1.7)),
);

export const designTorque = value(
  "T_р",
  "N*m",
  { en: "Design torque", ru: "Расчётный момент", ref: "7.1" },
  formula`${serviceFactor} * ${torque}`,
);

export const peakTorque = value(
  "T_max",
  "N*m",
  { en: "Peak torque", ru: "Момент при кратковременной перегрузке" },
  formula`${peakFactor} * ${torque}`,
);

// Only a chain coupling minds the character of its load.
const when = (calc: Calc): boolean => calc.is(type, "chain");

export const isReversing = fact(
  { en: "The load reverses", ru: "Реверсивная нагрузка", when },
  assume(reversing, (calc) => calc.is(machine, "reciprocating-machine-tool", "roller-table", "crane")),
);

export const isFluctuating = fact(
  { en: "The load fluctuates or has shocks", ru: "Динамическая (ударная) нагрузка", when },
  assume(fluctuating, hasPistonEngine),
);
