import { formula, value } from "../../calc/index.ts";
import { pulley, pulleys } from "../../methods/belts/inputs.ts";
import { belt } from "./inputs.ts";
import { rimWidths } from "./tables.ts";

const { diameter: d } = pulley;

export const requiredRimWidth = value(
  "[B]",
  "mm",
  { en: "Required rim width", ru: "Требуемая ширина обода" },
  rimWidths.lookUp("width", belt.width),
);

export const requiredRimThickness = value(
  "[e]",
  "mm",
  { en: "Required rim thickness", ru: "Требуемая толщина обода", ref: "(2.18), (2.19)", per: pulleys },
  (calc) =>
    calc.is(pulley.material.type, "welded-steel")
      ? formula`0.004 * (${belt.width} + 0.5 * ${d}) + 4 mm`
      : formula`0.006 * ${d} + 3 mm`,
);
