import { constant, value } from "../calc/index.ts";

export const gravity = value(
  "g",
  "m/s2",
  { en: "Acceleration of gravity", ru: "Ускорение свободного падения" },
  constant(9.80665, "m/s2"),
);
