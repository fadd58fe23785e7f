import { assume, value } from "../../calc/index.ts";
import { type Steel, steelBounds, strengthsAt } from "../../materials/structural-steel.ts";
import { material, otherThickness, requiredSafety, serviceFactor, thickness } from "./inputs.ts";

export const steel: Steel = { method: "either", material, baseThickness: thickness, serviceFactor, requiredSafety };

export const thickerPlate = value(
  "T",
  "mm",
  { en: "Thickness of the thicker plate", ru: "Толщина более толстого элемента", internal: true },
  assume(otherThickness, thickness),
);

export const strengths = strengthsAt(steel, thickerPlate);

export const { isKnownSteel, baseYieldStrength } = steelBounds(steel);
