import { formula, value } from "../../calc/index.ts";
import { pulley } from "../../methods/belts/inputs.ts";
import { OUTER_DIAMETER } from "../../methods/belts/pulleys.ts";
import { rimWidthOf } from "../../methods/belts/wedge-rim.ts";
import { ribs, section } from "./inputs.ts";
import { grooves } from "./tables.ts";

const Δ = value(
  "Δ",
  "mm",
  { en: "From the rim to the pitch line", ru: "Расстояние от обода до нейтрального слоя ремня" },
  grooves.lookUp("Δ", section),
);

export const outerDiameter = value(
  "d_e",
  "mm",
  { ...OUTER_DIAMETER, ref: "(2.34)", mark: "restored" },
  formula`${pulley.diameter} - 2 * ${Δ}`,
);

export const rimWidth = rimWidthOf({ count: ribs, section, grooves, ref: "(2.35)" });
