import { type Formula, formula, type Operand } from "../calc/index.ts";

/** A misaligned pin or chain coupling pushes its shaft sideways with a share of its tangential force. */
export function misalignmentForce(torque: Operand, pitchDiameter: Operand): Formula {
  return formula`0.25 * 2 * ${torque} / ${pitchDiameter}`;
}

/** Friction between a gear coupling's teeth bends its shaft. */
export function misalignmentMoment(torque: Operand): Formula {
  return formula`0.1 * ${torque}`;
}
