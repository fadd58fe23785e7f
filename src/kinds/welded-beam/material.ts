import { formula, value } from "../../calc/index.ts";
import { type Steel, steelBounds, strengthsAt } from "../../materials/structural-steel.ts";
import { isLimitState } from "../../materials/structural-steel-inputs.ts";
import { yieldStrainOf } from "../../methods/buckling/bars.ts";
import { material, requiredSafety, serviceFactor } from "./inputs.ts";
import { section, supportRib } from "./section-inputs.ts";

const { flangeThickness: tf, webThickness: tw } = section;

export const steel: Steel = {
  method: "either",
  material,
  baseThickness: formula`max(${tf}, ${tw})`,
  serviceFactor,
  requiredSafety,
};

const thickest = value("t", "mm", { en: "Thickest plate", ru: "Наибольшая толщина проката" }, (calc) =>
  calc.given(supportRib) ? formula`max(${tf}, ${tw}, ${supportRib.thickness})` : steel.baseThickness,
);

export const strengths = strengthsAt(steel, thickest);

export const { isKnownSteel, baseYieldStrength } = steelBounds(steel);

export const stabilityResistance = value(
  "R_0",
  "MPa",
  { en: "Resistance in the formulas of stability", ru: "Сопротивление в формулах устойчивости", internal: true },
  (calc) => (isLimitState(calc, steel.method) ? strengths.designResistance : strengths.yieldStrength),
);

export const yieldStrain = yieldStrainOf(stabilityResistance, material.modulus);
