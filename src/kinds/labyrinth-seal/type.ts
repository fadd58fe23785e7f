import { type Calc, fact } from "../../calc/index.ts";
import { fin, seal } from "./seal-inputs.ts";

export const isStraight = (calc: Calc): boolean => calc.is(seal.type, "straight");
export const hasSteps = (calc: Calc): boolean => calc.is(seal.type, "stepped", "stepped-multi");
export const isContactless = (calc: Calc): boolean => calc.is(seal.type, "contactless-ckti", "contactless-tmz");
export const isRadial = (calc: Calc): boolean => !isContactless(calc);
export const isFlexible = (calc: Calc): boolean => isRadial(calc) && calc.is(seal.mounting, "flexible");
export const hasStatorFins = (calc: Calc): boolean => !calc.is(fin.location, "rotor");

export const radial = fact({ en: "The gaps are radial", ru: "Дросселирующие зазоры радиальные" }, isRadial);
