import { type Calc, type Cell, formula, type Text, value } from "../../calc/index.ts";
import { type Steel, type Strengths, steelBounds, strengthsAt } from "../../materials/structural-steel.ts";
import { yieldStrainOf } from "../../methods/buckling/bars.ts";
import { material, serviceFactor } from "./inputs.ts";
import { section } from "./section-inputs.ts";

export const isISection = (calc: Calc): boolean => calc.is(section.type, "i-section");

export const shaftThickness = value(
  "t",
  "mm",
  { en: "Thickness of the shaft's steel", ru: "Толщина проката стержня", internal: true },
  (calc) => (isISection(calc) ? formula`max(${section.flangeThickness}, ${section.webThickness})` : section.thickness),
);

export const steel: Steel = { method: "limit-state", material, baseThickness: shaftThickness, serviceFactor };

export const { yieldStrength, tensileStrength, designResistance, normalStressLimit, shearStressLimit } = strengthsAt(
  steel,
  shaftThickness,
);

export const yieldStrain = yieldStrainOf(designResistance, material.modulus);

export const { isKnownSteel, baseYieldStrength } = steelBounds(steel);

/** A design resistance given for the shaft's shapes may lower that of a plate, but never raises it. */
export function plateStrengths(thickness: Cell<number>, of: Text): Strengths {
  return strengthsAt(steel, thickness, { of, lowersOnly: true, internal: true });
}
