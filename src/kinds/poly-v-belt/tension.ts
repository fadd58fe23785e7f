import { formula, value } from "../../calc/index.ts";
import { dutyFactor as Cp, power as N, beltSpeed as v } from "../../methods/belts/load.ts";
import { SHAFT_LOAD } from "../../methods/open-drive/terms.ts";
import { layout, rating } from "./belt.ts";
import { section, ribs as Z } from "./inputs.ts";
import { sections } from "./tables.ts";

const q = value(
  "q",
  "kg/m",
  { en: "Mass of a metre of ten ribs", ru: "Масса 1 м ремня с десятью рёбрами" },
  sections.lookUp("massPerMetre", section),
);

export const initialTension = value(
  "S_0",
  "N",
  { en: "Initial tension of the belt", ru: "Начальное натяжение ремня", ref: "(2.30)", mark: "restored" },
  formula`0.78 * ${N} / (${v} * ${rating.wrapFactor} * ${Cp}) + ${q} * ${Z} * ${v}^2 / 10`,
);

export const shaftLoad = value(
  "Q",
  "N",
  { ...SHAFT_LOAD, ref: "(2.31)", mark: "restored" },
  formula`2 * ${initialTension} * sin(${layout.wrapAngle} / 2)`,
);
