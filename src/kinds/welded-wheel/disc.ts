import { formula, value } from "../../calc/index.ts";
import { disc, wheel } from "./inputs.ts";

export const hubArea = value(
  "A",
  "mm2",
  { en: "Area within the hub's outline", ru: "Площадь, ограниченная контуром ступицы", internal: true },
  formula`pi * ${wheel.hubDiameter}^2 / 4`,
);

export const discStress = value(
  "τ",
  "MPa",
  { en: "Shear stress in the disc at the hub", ru: "Касательное напряжение в диске у ступицы", mark: "restored" },
  formula`${wheel.torque} / (2 * ${disc.count} * ${disc.thickness} * ${hubArea})`,
);
