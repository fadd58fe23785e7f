import { formula, noted, value } from "../../calc/index.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { governingPeak } from "../../methods/load-spectrum.ts";
import { bendingStress } from "./bending.ts";
import { allowableContactStress, contactStress } from "./contact.ts";
import { duty } from "./inputs.ts";
import { isIron, isTinBronze, rim } from "./material.ts";
import { strengths } from "./tables.ts";

const k = value("k", "1", TERMS.peakFactor, governingPeak(duty.peakFactor));

const σт = value("σ_т", "MPa", TERMS.yieldStrength, strengths.lookUp("yield", rim));

const σв = value("σ_в", "MPa", TERMS.tensileStrength, strengths.lookUp("tensile", rim));

export const allowablePeakContactStress = value(
  "[σ_H]_max",
  "MPa",
  { ...TERMS.allowablePeakContactStress, ref: "3.7.11" },
  (calc) =>
    isIron(calc)
      ? noted("unconfirmed", undefined, formula`1.5 * ${allowableContactStress}`)
      : formula`${isTinBronze(calc) ? 4 : 2} * ${σт}`,
);

export const peakContactStress = value(
  "σ_Hmax",
  "MPa",
  { ...TERMS.peakContactStress, ref: "(3.96)" },
  formula`${contactStress} * sqrt(${k})`,
);

export const allowablePeakBendingStress = value(
  "[σ_F]_max",
  "MPa",
  { ...TERMS.allowablePeakBendingStress, ref: "3.7.11" },
  (calc) => (isIron(calc) ? formula`0.6 * ${σв}` : formula`0.8 * ${σт}`),
);

export const peakBendingStress = value(
  "σ_Fmax",
  "MPa",
  { ...TERMS.peakBendingStress, ref: "(3.97)" },
  formula`${bendingStress} * ${k}`,
);
