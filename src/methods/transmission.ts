import { type Formula, formula, type Operand } from "../calc/index.ts";

export function powerOf(torque: Operand, speed: Operand): Formula {
  return formula`2 * pi * ${speed} * ${torque}`;
}

export function torqueOf(power: Operand, speed: Operand): Formula {
  return formula`${power} / (2 * pi * ${speed})`;
}

/** How far a ratio lies from the one asked for, as a share of that. */
export function deviationOf(ratio: Operand, nominal: Operand): Formula {
  return formula`abs(${ratio} - ${nominal}) / ${nominal}`;
}
