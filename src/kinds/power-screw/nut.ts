import { constant, formula, value } from "../../calc/index.ts";
import { allowableCrushing, allowableTension } from "./allowables.ts";
import { inputs } from "./inputs.ts";
import { nut, thread } from "./screw-inputs.ts";

const { outerDiameter: D, flange } = nut;
const Q = inputs.axialLoad;

export const leastHeightRatio = value(
  "ψ_H.min",
  "1",
  { en: "Least recommended relative height", ru: "Наименьший рекомендуемый коэффициент высоты", internal: true },
  (calc) => constant(calc.is(nut.type, "solid") ? 1.2 : 2.5),
);

export const largestHeightRatio = value(
  "ψ_H.max",
  "1",
  { en: "Largest recommended relative height", ru: "Наибольший рекомендуемый коэффициент высоты", internal: true },
  (calc) => constant(calc.is(nut.type, "solid") ? 2.5 : 3.5),
);

export const requiredNutDiameter = value(
  "[D]",
  "mm",
  { en: "Required outer diameter of the nut", ru: "Требуемый наружный диаметр гайки", ref: "(9.18)", mark: "restored" },
  formula`sqrt(5 * ${Q} / (pi * ${allowableTension}) + ${thread.diameter}^2)`,
);

export const requiredFlangeDiameter = value(
  "[D_1]",
  "mm",
  { en: "Required diameter of the flange", ru: "Требуемый диаметр фланца гайки", ref: "(9.20)", mark: "restored" },
  formula`sqrt(4 * ${Q} / (pi * ${allowableCrushing}) + ${D}^2)`,
);

export const flangeShearStress = value(
  "τ_ср",
  "MPa",
  { en: "Shear stress in the flange", ru: "Напряжение среза фланца", ref: "(9.22)", mark: "restored" },
  formula`${Q} / (pi * ${D} * ${flange.height})`,
);

export const flangeHeightRatio = value(
  "a/H_г",
  "1",
  { en: "Relative height of the flange", ru: "Относительная высота фланца", ref: "(9.21)" },
  formula`${flange.height} / ${nut.height}`,
);
