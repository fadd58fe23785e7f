import { formula, value } from "../../calc/index.ts";
import { dutyFactor as Cp, power as N, beltSpeed as v } from "../../methods/belts/load.ts";
import { SHAFT_LOAD } from "../../methods/open-drive/terms.ts";
import { layout, rating } from "./belt.ts";
import { section, belts as z } from "./inputs.ts";
import { sections } from "./tables.ts";

const q = value(
  "q",
  "kg/m",
  { en: "Mass of a metre of belt", ru: "Масса 1 м ремня" },
  sections.lookUp("massPerMetre", section),
);

export const initialTension = value(
  "S_0",
  "N",
  { en: "Initial tension of one belt", ru: "Начальное натяжение одного ремня", ref: "(2.28)", mark: "restored" },
  formula`0.78 * ${N} / (${v} * ${rating.wrapFactor} * ${Cp} * ${z}) + ${q} * ${v}^2`,
);

export const shaftLoad = value(
  "Q",
  "N",
  { ...SHAFT_LOAD, ref: "(2.29)", mark: "restored" },
  formula`2 * ${initialTension} * ${z} * sin(${layout.wrapAngle} / 2)`,
);
