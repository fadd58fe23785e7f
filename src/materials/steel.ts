import { constant, value } from "../calc/index.ts";

export const steelDensity = value(
  "ρ_ст",
  "kg/m3",
  { en: "Density of steel", ru: "Плотность стали" },
  constant(7850, "kg/m3"),
);

/** Of the steels of machine parts. Structures and vessels have their own, in the input `material`. */
export const steelModulus = value(
  "E",
  "MPa",
  { en: "Modulus of steel", ru: "Модуль упругости стали" },
  constant(210_000, "MPa"),
);
