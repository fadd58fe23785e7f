import { assume, formula, value } from "../../calc/index.ts";
import { type Steel, steelBounds, strengthsAt } from "../../materials/structural-steel.ts";
import { disc, material, requiredSafety, spokes } from "./inputs.ts";

export const plateThickness = value(
  "t_0",
  "mm",
  { en: "Thickness of the disc or the spoke", ru: "Толщина диска или спицы", internal: true },
  (calc) =>
    calc.has(disc) ? disc.thickness : assume(spokes.thickness, formula`min(${spokes.height}, ${spokes.width})`),
);

export const steel: Steel = { method: "allowable-stress", material, baseThickness: plateThickness, requiredSafety };
export const strengths = strengthsAt(steel, plateThickness);

export const { yieldStrength, allowableStress, normalStressLimit, shearStressLimit } = strengths;
export const { isKnownSteel, baseYieldStrength } = steelBounds(steel);
