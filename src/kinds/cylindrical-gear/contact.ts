import { atLeast, formula, numberOf, value } from "../../calc/index.ts";
import { ratio as u } from "../../methods/gears/load.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { zoneFactorOf } from "../../methods/gears/tooth-factors.ts";
import {
  baseHelixAngle,
  overlapRatio,
  workingDiameter,
  workingPressureAngle,
  transverseContactRatio as εα,
} from "./geometry.ts";
import { factors } from "./load-factors.ts";

export const zoneFactor = zoneFactorOf(baseHelixAngle, workingPressureAngle);

export const contactRatioFactor = value("Z_ε", "1", { ...TERMS.contactRatioFactor, ref: "(3.30), (3.31)" }, (calc) =>
  atLeast(calc.get(overlapRatio), 0.9) ? formula`sqrt(1 / ${εα})` : formula`sqrt((4 - ${εα}) / 3)`,
);

const w = numberOf("N/mm", factors.specificLoadContact);
const d = numberOf("mm", workingDiameter.at("pinion"));

export const contactStress = value(
  "σ_H",
  "MPa",
  { ...TERMS.contactStress, ref: "(3.15′)" },
  formula`275 * ${zoneFactor} * ${contactRatioFactor} * sqrt(${w} * (${u} + 1) / (${d} * ${u}))`.gives("MPa"),
);
