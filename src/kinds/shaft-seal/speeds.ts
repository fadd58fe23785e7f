import { formula, noted, value } from "../../calc/index.ts";
import { shaft, shaftDiameter, speed, type } from "./inputs.ts";
import { surfaceSpeeds } from "./tables.ts";

export const surfaceSpeed = value(
  "v",
  "m/s",
  { en: "Surface speed of the shaft", ru: "Окружная скорость вала" },
  formula`pi * ${shaftDiameter} * ${speed}`,
);

export const maxSpeed = value(
  "v_max",
  "m/s",
  { en: "Highest surface speed for the seal", ru: "Наибольшая окружная скорость для уплотнения" },
  (calc) =>
    surfaceSpeeds.lookUp(calc.is(type, "lip") && calc.get(shaft.finePolished) ? "mostIfPolished" : "most", type),
);

export const minSpeed = value(
  "v_min",
  "m/s",
  { en: "Lowest surface speed for the seal", ru: "Наименьшая окружная скорость для уплотнения" },
  noted(
    "remark",
    { en: "A slinger does not seal at rest.", ru: "При остановках центробежное уплотнение не действует." },
    surfaceSpeeds.lookUp("least", type),
  ),
);
