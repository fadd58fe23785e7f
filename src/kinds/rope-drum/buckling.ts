import { assume, below, constant, formula, omitted, toBase, value } from "../../calc/index.ts";
import { rings, shell } from "./inputs.ts";
import { bendingStrength, drumModulus, isCastIron, yieldStrength } from "./material.ts";
import { nominalStress, radius as R, reliefFactor } from "./shell.ts";
import { exemptIronLengths, exemptSteelLengths } from "./tables.ts";

const { diameter: D, length: L, thickness: δ } = shell;

export const wallRatio = value(
  "D/δ",
  "1",
  { en: "Relative diameter", ru: "Отношение диаметра к толщине стенки" },
  formula`${D} / ${δ}`,
);

export const exemptLengthRatio = value(
  "[L/D]",
  "1",
  {
    en: "Largest L/D that needs no buckling check",
    ru: "Наибольшее L/D, при котором проверка устойчивости не требуется",
    ref: "1.2",
  },
  (calc) => {
    const [lengths, leastModulus] = isCastIron(calc) ? [exemptIronLengths, 10000] : [exemptSteelLengths, 19000];
    // The table rests on the source's own moduli.
    if (below(calc.get(drumModulus), toBase(leastModulus, "kgf/mm2"))) return omitted();
    return lengths.lookUp(nominalStress, wallRatio);
  },
);

const evenlySpacedRings = assume(rings.maxSpan, formula`${L} / (${rings.count} + 1)`);

export const bucklingSpan = value(
  "l",
  "mm",
  { en: "Free length of the shell", ru: "Расчётная длина стенки" },
  (calc) => (calc.has(rings) ? evenlySpacedRings : L),
);

export const elasticCriticalStress = value(
  "σ_кр.у",
  "MPa",
  { en: "Elastic critical stress", ru: "Критическое напряжение в упругой области", ref: "(6)", mark: "restored" },
  formula`0.92 * ${drumModulus} * (${δ} / ${bucklingSpan}) * sqrt(${δ} / ${R})`,
);

export const criticalStressCap = value(
  "σ_кр.max",
  "MPa",
  { en: "Cap on the critical stress", ru: "Предельное значение критического напряжения", ref: "(6)", mark: "restored" },
  (calc) => (isCastIron(calc) ? formula`0.6 * ${bendingStrength}` : formula`0.8 * ${yieldStrength}`),
);

export const criticalStress = value(
  "σ_к",
  "MPa",
  { en: "Critical stress", ru: "Критическое напряжение", ref: "(6)" },
  formula`min(${elasticCriticalStress}, ${criticalStressCap})`,
);

export const bucklingMargin = value(
  "n",
  "1",
  { en: "Buckling margin of the shell", ru: "Запас устойчивости стенки", ref: "(4)", mark: "restored" },
  formula`${criticalStress} / (${reliefFactor} * ${nominalStress})`,
);

export const requiredBucklingMargin = value(
  "[n]",
  "1",
  { en: "Required buckling margin", ru: "Требуемый запас устойчивости", ref: "(4)" },
  (calc) => constant(isCastIron(calc) ? 2 : 1.7),
);
