import { formula, value } from "../../calc/index.ts";
import { reaction } from "./forces.ts";
import { bearing } from "./inputs.ts";

const moment = value(
  "M_п",
  "kN*m",
  { en: "Moment in the middle of the plate", ru: "Момент в середине плиты" },
  formula`${reaction} * ${bearing.length} / 8`,
);

export const requiredBearingThickness = value(
  "[t_p]",
  "mm",
  { en: "Required thickness of the plate", ru: "Требуемая толщина плиты" },
  formula`sqrt(6 * ${moment} / (${bearing.stressLimit} * (${bearing.width} - 2 * ${bearing.holeDiameter})))`,
);
