import { formula, numberOf, value } from "../../calc/index.ts";
import { ratio as u } from "../../methods/gears/load.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { zoneFactorOf } from "../../methods/gears/tooth-factors.ts";
import { baseHelixAngle, meanPitchDiameter, ratingContactRatio, transversePressureAngle } from "./geometry.ts";
import { factors } from "./load-factors.ts";

export const zoneFactor = zoneFactorOf(baseHelixAngle, transversePressureAngle);

export const contactRatioFactor = value(
  "Z_ε",
  "1",
  { ...TERMS.contactRatioFactor, ref: "(3.30)" },
  formula`sqrt((4 - ${ratingContactRatio}) / 3)`,
);

const w = numberOf("N/mm", factors.specificLoadContact);
const d = numberOf("mm", meanPitchDiameter.at("pinion"));

export const contactStress = value(
  "σ_H",
  "MPa",
  { ...TERMS.contactStress, ref: "(3.19′)" },
  formula`275 * ${zoneFactor} * ${contactRatioFactor} * sqrt(${w} * sqrt(${u}^2 + 1) / (0.85 * ${d} * ${u}))`.gives(
    "MPa",
  ),
);
