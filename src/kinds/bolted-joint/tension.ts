import { formula, override, value } from "../../calc/index.ts";
import { rootArea } from "./bolt.ts";
import { chosen } from "./inputs.ts";
import { designLoad } from "./preload.ts";
import { usual } from "./ranges.ts";

export const tensileStress = value(
  "σ_р",
  "MPa",
  { en: "Tensile stress", ru: "Напряжение растяжения", ref: "(8.1)", mark: "restored" },
  formula`${designLoad} / ${rootArea}`,
);

export const allowableStress = value(
  "[σ_р]",
  "MPa",
  { en: "Allowable tensile stress", ru: "Допускаемое напряжение растяжения" },
  override(chosen.allowableStress, usual.allowableStress),
);

export const requiredMinorDiameter = value(
  "[d_1]",
  "mm",
  { en: "Required minor diameter", ru: "Требуемый внутренний диаметр резьбы", ref: "(8.2)", mark: "restored" },
  formula`sqrt(4 * ${designLoad} / (pi * ${allowableStress}))`,
);
