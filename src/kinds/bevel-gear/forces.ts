import { type Calc, type Definition, formula, value } from "../../calc/index.ts";
import { eitherMember, reversing } from "../../methods/gears/duty.ts";
import { gears } from "../../methods/gears/gear-inputs.ts";
import { type Mesh, motionAt, α } from "../../methods/gears/mesh.ts";
import { helixAngle, meanPitchDiameter, outerModule, pitchAngle } from "./geometry.ts";
import { sizes, spiral } from "./inputs.ts";

export const { pitchLineSpeed, topPitchLineSpeed, tangentialForce } = motionAt(meanPitchDiameter.at("pinion"));

const [Ft, β, δ1] = [tangentialForce, helixAngle, pitchAngle.at("pinion")];

const hasSpiral = (calc: Calc): boolean => calc.get(β) > 0;

/** Along the pinion's axis and across it. `outward` is the sense in which the spiral pushes it from the apex. */
function onPinion(outward: "same" | "opposite"): readonly [axial: Definition<number>, radial: Definition<number>] {
  return [
    (calc) => {
      if (!hasSpiral(calc)) return formula`${Ft} * tan(${α}) * sin(${δ1})`;
      return calc.get(spiral.spiralSense) === outward
        ? formula`${Ft} / cos(${β}) * (tan(${α}) * sin(${δ1}) + sin(${β}) * cos(${δ1}))`
        : formula`${Ft} / cos(${β}) * (tan(${α}) * sin(${δ1}) - sin(${β}) * cos(${δ1}))`;
    },
    (calc) => {
      if (!hasSpiral(calc)) return formula`${Ft} * tan(${α}) * cos(${δ1})`;
      return calc.get(spiral.spiralSense) === outward
        ? formula`${Ft} / cos(${β}) * (tan(${α}) * cos(${δ1}) - sin(${β}) * sin(${δ1}))`
        : formula`${Ft} / cos(${β}) * (tan(${α}) * cos(${δ1}) + sin(${β}) * sin(${δ1}))`;
    },
  ];
}

const [axial, radial] = onPinion("same");
const [reverseAxial, reverseRadial] = onPinion("opposite");
const IN_REVERSE = { per: gears, when: (calc: Calc): boolean => calc.get(reversing) && hasSpiral(calc) };

export const axialForce = value(
  "F_a",
  "N",
  { en: "Axial force, away from the apex", ru: "Осевая сила, от вершины конуса", per: gears },
  eitherMember(axial, radial),
);

export const radialForce = value(
  "F_r",
  "N",
  { en: "Radial force, toward the axis", ru: "Радиальная сила, к оси колеса", per: gears },
  eitherMember(radial, axial),
);

export const reverseAxialForce = value(
  "F′_a",
  "N",
  { en: "Axial force in reverse", ru: "Осевая сила при реверсе", ...IN_REVERSE },
  eitherMember(reverseAxial, reverseRadial),
);

export const reverseRadialForce = value(
  "F′_r",
  "N",
  { en: "Radial force in reverse", ru: "Радиальная сила при реверсе", ...IN_REVERSE },
  eitherMember(reverseRadial, reverseAxial),
);

export const mesh: Mesh = {
  module: outerModule,
  faceWidth: sizes.faceWidth,
  diameter: meanPitchDiameter,
  helixAngle,
  pitchLineSpeed,
  tangentialForce,
};
