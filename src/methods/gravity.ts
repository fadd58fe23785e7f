import { constant, value } from "../calc/index.ts";

export const gravity = value(
  "g",
  "m/s2",
  { en: "Acceleration of gravity", ru: "Ускорение свободного падения" },
  constant(9.80665, "m/s2"),
);

export const steelDensity = value(
  "ρ_ст",
  "kg/m3",
  { en: "Density of steel", ru: "Плотность стали" },
  constant(7850, "kg/m3"),
);
