import { constant, formula, value } from "../../calc/index.ts";
import { torque } from "../../methods/gears/load.ts";
import { type Mesh, motionAt } from "../../methods/gears/mesh.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { helixAngle, isHerringbone, pitchDiameter, slant, workingDiameter, workingPressureAngle } from "./geometry.ts";
import { sizes } from "./inputs.ts";

export const { pitchLineSpeed, topPitchLineSpeed, tangentialForce } = motionAt(workingDiameter.at("pinion"));

export const radialForce = value(
  "F_r",
  "N",
  TERMS.radialForce,
  formula`${tangentialForce} * tan(${workingPressureAngle})`,
);

export const axialForce = value("F_a", "N", TERMS.axialForce, (calc) =>
  isHerringbone(calc)
    ? constant(0, "N")
    : formula`2 * ${torque.at("pinion")} * tan(${helixAngle}) / ${pitchDiameter.at("pinion")}`,
);

export const mesh: Mesh = {
  module: sizes.module,
  faceWidth: sizes.faceWidth,
  diameter: pitchDiameter,
  helixAngle,
  slant,
  pitchLineSpeed,
  tangentialForce,
};
