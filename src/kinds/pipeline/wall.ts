import { formula, value } from "../../calc/index.ts";
import { isTrunk, pressureFactor as n, pressure as p, pipe, welding } from "./inputs.ts";
import { allowance as c } from "./pipe.ts";
import { allowableStress, governingPressure as P } from "./process.ts";
import { biaxialFactor, designResistance } from "./trunk.ts";

const D = pipe.outerDiameter;

export const requiredThickness = value(
  "[δ]",
  "mm",
  { en: "Required wall thickness", ru: "Требуемая толщина стенки", ref: "(5.40)", mark: "restored" },
  (calc) =>
    isTrunk(calc)
      ? formula`${n} * ${p} * ${D} / (2 * (${biaxialFactor} * ${designResistance} + ${n} * ${p})) + ${c}`
      : formula`${P} * ${D} / (2 * ${welding.factor} * ${allowableStress} + ${P}) + ${c}`,
);
