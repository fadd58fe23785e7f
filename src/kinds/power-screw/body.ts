import { formula, value } from "../../calc/index.ts";
import { base, body, inputs } from "./inputs.ts";

const { innerDiameter: D3, thickness: δ } = body;
const Q = inputs.axialLoad;

export const bodyStress = value(
  "σ_сж",
  "MPa",
  { en: "Compressive stress in the body", ru: "Напряжение сжатия корпуса", ref: "9.9" },
  formula`4 * ${Q} / (pi * ((${D3} + 2 * ${δ})^2 - ${D3}^2))`,
);

export const requiredBaseDiameter = value(
  "[D_4]",
  "mm",
  { en: "Required diameter of the base", ru: "Требуемый диаметр опорной поверхности", ref: "9.9" },
  formula`sqrt(4 * ${Q} / (pi * ${base.allowablePressure}) + ${base.innerDiameter}^2)`,
);
