import {
  above,
  type Calc,
  type Cell,
  type Definition,
  fact,
  formula,
  largest,
  outOfRange,
  type Value,
  value,
} from "../../calc/index.ts";
import { type Placing, placed } from "../../materials/structural-steel.ts";
import { cycleEndurance, detailEndurance } from "../../methods/welds/fatigue.ts";
import * as buttWeld from "./butt.ts";
import * as fillet from "./fillet.ts";
import { butt, fatigue, force, thickness, type } from "./inputs.ts";
import { strengths } from "./material.ts";
import * as spot from "./spot.ts";

const { ratio: r, serviceShare: s, concentrationFactor: β, parentStress, a, b } = fatigue;
const { tensileStress: σt, compressiveStress: σc } = buttWeld;

type Question = (calc: Calc) => boolean;

const detail = detailEndurance(fatigue, strengths, { when: fatigue.group });

export const { fatigueResistance, cycleFactor } = detail;

function reduction(symbol: string, isCompressive: Question, placing: Placing): Value<number> {
  const options = {
    en: "Reduction for fatigue",
    ru: "Коэффициент снижения при переменной нагрузке",
    ref: "(1.46)",
    mark: "restored",
    departure: {
      en: "Formula (1.46) is printed with ± in both brackets, which would give a symmetric cycle two factors; the second sign is ∓.",
      ru: "В формуле (1.46) в обеих скобках напечатано ±, что дало бы симметричному циклу два значения; второй знак — ∓.",
    },
  } as const;
  return value(symbol, "1", placed(options, { ...placing, when: β }), (calc) =>
    isCompressive(calc)
      ? formula`1 / max(1, (${a} * ${β} - ${b}) - (${a} * ${β} + ${b}) * ${r})`
      : formula`1 / max(1, (${a} * ${β} + ${b}) - (${a} * ${β} - ${b}) * ${r})`,
  );
}

/** By the detail's group where it is given, and else by the concentration factor. */
function parentEndurance(isCompressive: Question, placing: Placing): ReturnType<typeof cycleEndurance> {
  const when: Question = (calc) => calc.given(fatigue.group) && (calc.given(parentStress) || calc.is(type, "butt"));
  const byGroup = cycleEndurance(detail, strengths, { ...placing, ratio: r, isCompressive, when });
  const byFactor = formula`${reduction("γ_p", isCompressive, placing)} * ${strengths.normalStressLimit}`;
  const { symbol, options, definition } = byGroup.parentFatigueLimit;
  const parentFatigueLimit = value(symbol, "MPa", { ...options, ref: "(1.47)", when: undefined }, (calc) => {
    if (!calc.given(parentStress) && !calc.is(type, "butt")) return parentStress;
    return calc.given(fatigue.group) ? definition : byFactor;
  });
  return { ...byGroup, parentFatigueLimit };
}

const stretchedEdge = parentEndurance(() => false, { of: { en: "edge in tension", ru: "растянутая кромка" } });
const compressedEdge = parentEndurance(() => true, { of: { en: "edge in compression", ru: "сжатая кромка" } });

const isCompressivePeak = fact(
  { en: "The governing peak is compressive", ru: "Расчётный пик цикла сжимающий" },
  (calc) => {
    if (calc.given(parentStress)) return calc.get(parentStress) < 0;
    if (calc.get(σt) === 0 || calc.get(σc) === 0) return calc.get(σc) > 0;
    return above(
      calc.get(σc) / calc.get(compressedEdge.parentFatigueLimit),
      calc.get(σt) / calc.get(stretchedEdge.parentFatigueLimit),
    );
  },
);

export const parentFatigueStress = value(
  "σ_p",
  "MPa",
  { en: "Peak stress in the parent metal", ru: "Наибольшее напряжение цикла в основном металле" },
  (calc) => {
    if (calc.given(parentStress) || !calc.is(type, "butt")) return formula`abs(${parentStress})`;
    if (!buttWeld.isSquare(calc)) return formula`${s} * abs(${force}) / (${thickness} * ${butt.width})`;
    return formula`${s} * ${calc.get(isCompressivePeak) ? σc : σt}`;
  },
);

export const { asymmetryFactor, enduranceLimit, parentFatigueLimit } = parentEndurance(
  (calc) => calc.get(isCompressivePeak),
  {},
);

export const fatigueFactor = reduction(
  "γ",
  (calc) => calc.is(type, "butt") && calc.get(σt) === 0 && calc.get(buttWeld.shearStress) === 0,
  {},
);

const STATIC_CHECKS: readonly (readonly [stress: Cell<number>, limit: Cell<number>])[] = [
  [σt, buttWeld.buttTensionLimit],
  [σc, buttWeld.buttCompressionLimit],
  [buttWeld.shearStress, strengths.shearStressLimit],
  [buttWeld.equivalentStress, buttWeld.equivalentStressLimit],
  [fillet.weldMetalStress, fillet.weldMetalLimit],
  [fillet.fusionStress, fillet.fusionLimit],
  [spot.spotShearStress, spot.spotStressLimit],
  [spot.spotTensileStress, spot.spotStressLimit],
  [spot.tearOutStress, spot.spotStressLimit],
];

function largestStaticRatio(calc: Calc): Definition<number> {
  const made = STATIC_CHECKS.filter((pair) => pair.every((cell) => calc.inRange(cell) && calc.has(cell)));
  if (made.length > 0) return largest(made.map(([stress, limit]) => formula`${stress} / ${limit}`));
  return outOfRange({
    en: "no static check of the weld could be made",
    ru: "ни одна статическая проверка шва не выполнена",
  });
}

const staticUtilization = value(
  "U",
  "1",
  { en: "Static utilization of the weld", ru: "Использование статической прочности шва" },
  largestStaticRatio,
);

export const weldFatigueUtilization = value(
  "U_r",
  "1",
  { en: "Utilization of the weld in fatigue", ru: "Использование выносливости шва", ref: "(1.47)", when: β },
  formula`${s} * ${staticUtilization} / ${fatigueFactor}`,
);
