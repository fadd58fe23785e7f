import { type Calc, constant, type Definition, formula, type Operand, value } from "../../calc/index.ts";
import { eitherMember, reversing } from "../../methods/gears/duty.ts";
import { gears } from "../../methods/gears/gear-inputs.ts";
import { type Mesh, motionAt, α } from "../../methods/gears/mesh.ts";
import { inTable } from "../../methods/gears/terms.ts";
import { helixAngle, meanPitchDiameter, outerModule, pitchAngle, slant } from "./geometry.ts";
import { sizes, spiral } from "./inputs.ts";

export const { pitchLineSpeed, topPitchLineSpeed, tangentialForce } = motionAt(meanPitchDiameter.at("pinion"));

const [Ft, β, δ1] = [tangentialForce, helixAngle, pitchAngle.at("pinion")];

const hasSpiral = (calc: Calc): boolean => calc.get(β) > 0;

const s = value("s", "1", { en: "Sign of the spiral's thrust", ru: "Знак осевой силы от наклона зуба" }, (calc) =>
  constant(calc.get(spiral.spiralSense) === "same" ? 1 : -1),
);

/** Along the pinion's axis and across it. The wheel takes each as the other. */
function onPinion(sign: Operand): readonly [axial: Definition<number>, radial: Definition<number>] {
  return [
    (calc) =>
      hasSpiral(calc)
        ? formula`${Ft} / cos(${β}) * (tan(${α}) * sin(${δ1}) + ${sign} * sin(${β}) * cos(${δ1}))`
        : formula`${Ft} * tan(${α}) * sin(${δ1})`,
    (calc) =>
      hasSpiral(calc)
        ? formula`${Ft} / cos(${β}) * (tan(${α}) * cos(${δ1}) - ${sign} * sin(${β}) * sin(${δ1}))`
        : formula`${Ft} * tan(${α}) * cos(${δ1})`,
  ];
}

const [axial, radial] = onPinion(s);
const [reverseAxial, reverseRadial] = onPinion(formula`-${s}`);
const OF_GEAR = { per: gears, ref: inTable("5.2") };
const IN_REVERSE = { ...OF_GEAR, when: (calc: Calc): boolean => calc.get(reversing) && hasSpiral(calc) };

export const axialForce = value(
  "F_a",
  "N",
  { en: "Axial force, away from the apex", ru: "Осевая сила, от вершины конуса", ...OF_GEAR },
  eitherMember(axial, radial),
);

export const radialForce = value(
  "F_r",
  "N",
  { en: "Radial force, toward the axis", ru: "Радиальная сила, к оси колеса", ...OF_GEAR },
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
  slant,
  pitchLineSpeed,
  tangentialForce,
};
