import { formula, value } from "../../calc/index.ts";
import { pulley } from "../../methods/belts/inputs.ts";
import { GROOVE_EDGE, GROOVE_PITCH, OUTER_DIAMETER, RIM_WIDTH } from "../../methods/belts/pulleys.ts";
import { ribs, section } from "./inputs.ts";
import { grooves } from "./tables.ts";

const Δ = value(
  "Δ",
  "mm",
  { en: "From the rim to the pitch line", ru: "Расстояние от обода до нейтрального слоя ремня" },
  grooves.lookUp("Δ", section),
);
const e = value("e", "mm", GROOVE_PITCH, grooves.lookUp("e", section));
const f = value("f", "mm", GROOVE_EDGE, grooves.lookUp("f", section));

export const outerDiameter = value(
  "d_e",
  "mm",
  { ...OUTER_DIAMETER, ref: "(2.34)", mark: "restored" },
  formula`${pulley.diameter} - 2 * ${Δ}`,
);

export const rimWidth = value(
  "M",
  "mm",
  { ...RIM_WIDTH, ref: "(2.35)", mark: "restored" },
  formula`(${ribs} - 1) * ${e} + 2 * ${f}`,
);
