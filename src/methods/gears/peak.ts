import { type Cell, formula, numberOf, override, type Values, value } from "../../calc/index.ts";
import { type BendingAllowables, beyondBendingTable, blankSafety, tabulatedLimit } from "./bending.ts";
import { gear, gears, LIMITS } from "./gear-inputs.ts";
import { peakFactor } from "./load.ts";
import { beyond, isSoft, isUniform, treatmentClass } from "./material.ts";
import { inTable, TERMS } from "./terms.ts";

const { hardness: H, coreHardness: Hc } = gear;

export const allowablePeakContactStress = value(
  "[σ_HM]",
  "MPa",
  { ...TERMS.allowablePeakContactStress, per: gears, ref: "3.6.6" },
  (calc) => {
    if (isUniform(calc)) return formula`2.8 * ${gear.material.yieldStrength}`;
    if (calc.is(treatmentClass, "nitrided")) return formula`3 * ${numberOf("HV", H)}`.gives("MPa");
    return formula`40 * ${numberOf("HRC", H)}`.gives("MPa");
  },
);

export const peakBendingLimit = value(
  "σ_FlimM",
  "MPa",
  { ...LIMITS.peak, per: gears, ref: inTable("3.19") },
  override(gear.peakBendingLimit, (calc) => {
    const uncovered = beyondBendingTable(calc);
    if (uncovered) return uncovered;
    if (isSoft(calc)) return formula`4.8 * ${numberOf("HB", H)}`.gives("MPa");
    if (calc.is(gear.treatment, "induction-flank")) {
      return beyond(calc, Hc, [200, 300], "3.19") ?? formula`6 * ${numberOf("HB", Hc)}`.gives("MPa");
    }
    return tabulatedLimit("peak");
  }),
);

export function stressesOf(
  σH: Cell<number>,
  σF: Cell<number>,
  { sensitivityFactor: YS, bendingSizeFactor: YX }: BendingAllowables,
): Values<"allowablePeakBendingStress" | "peakContactStress" | "peakBendingStress"> {
  return {
    allowablePeakBendingStress: value(
      "[σ_FM]",
      "MPa",
      { ...TERMS.allowablePeakBendingStress, per: gears, ref: "(3.62)" },
      formula`${peakBendingLimit} * ${YS} * ${YX} / (1.75 * ${blankSafety})`,
    ),
    peakContactStress: value(
      "σ_HM",
      "MPa",
      { ...TERMS.peakContactStress, ref: "(3.60)" },
      formula`${σH} * sqrt(${peakFactor})`,
    ),
    peakBendingStress: value(
      "σ_FM",
      "MPa",
      { ...TERMS.peakBendingStress, per: gears, ref: "(3.61)" },
      formula`${σF} * ${peakFactor}`,
    ),
  };
}
