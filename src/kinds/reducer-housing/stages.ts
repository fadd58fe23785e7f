import { type Calc, fact, formula, largest, method, omitted, value } from "../../calc/index.ts";
import { shafts, stages } from "./inputs.ts";
import { pinionWidthRatios } from "./tables.ts";

export function stagesOf(calc: Calc, ...transmissions: ("cylindrical-gear" | "bevel-gear" | "worm-gear")[]): string[] {
  return calc.parts(stages).filter((name) => calc.is(stages.transmission.at(name), ...transmissions));
}

export const hasGearStage = fact(
  { en: "There is a cylindrical or bevel stage", ru: "Есть цилиндрическая или коническая ступень" },
  (calc) => stagesOf(calc, "cylindrical-gear", "bevel-gear").length > 0,
);

export const hasWormStage = fact(
  { en: "There is a worm stage", ru: "Есть червячная ступень" },
  (calc) => stagesOf(calc, "worm-gear").length > 0,
);

export const centerDistance = value(
  "a",
  "mm",
  { en: "Largest centre distance", ru: "Наибольшее межосевое расстояние" },
  (calc) => {
    const distances = stagesOf(calc, "cylindrical-gear", "worm-gear").map((name) => stages.centerDistance.at(name));
    return distances.length > 0 ? largest(distances) : omitted();
  },
);

const widthRatio = value(
  "[b_1/b_2]",
  "1",
  { en: "Least ratio of the face widths", ru: "Наименьшее отношение ширин венцов", per: stages },
  pinionWidthRatios.lookUp("ratio", stages.faceWidth),
);

export const requiredPinionWidth = value(
  "[b_1]",
  "mm",
  { en: "Required width of the pinion", ru: "Требуемая ширина шестерни", per: stages },
  formula`${widthRatio} * ${stages.faceWidth}`,
);

const SPLIT_STAGE = {
  en: "The source floats two shafts of a two-stage reducer with a split stage. One shaft for each split or herringbone stage elsewhere is derived.",
  ru: "В источнике плавающими выполнены два вала двухступенчатого редуктора с раздвоенной ступенью. Для остальных схем выведено: по одному валу на каждую раздвоенную или шевронную ступень.",
};

const BY_STAGES = {
  en: "One for each split or herringbone stage, and at least two if one of several stages is split",
  ru: "По одному на раздвоенную или шевронную ступень и не менее двух, если раздвоена одна из нескольких ступеней",
};

export const requiredFloatingShafts = value(
  "[n_пл]",
  "1",
  {
    en: "Required number of floating shafts",
    ru: "Требуемое число плавающих валов",
    ref: "4.2.3",
    departure: SPLIT_STAGE,
  },
  (calc) => {
    const isSplit = (name: string): boolean => calc.get(stages.split.at(name));
    const selfAligning = stagesOf(calc, "cylindrical-gear").filter(
      (name) => isSplit(name) || calc.is(stages.toothType.at(name), "herringbone"),
    );
    if (selfAligning.length === 0) return omitted();
    const least = calc.parts(stages).length > 1 && selfAligning.some(isSplit) ? 2 : 1;
    return method(BY_STAGES, Math.max(selfAligning.length, least));
  },
);

export const floatingShafts = value(
  "n_пл",
  "1",
  { en: "Number of floating shafts", ru: "Число плавающих валов", when: shafts, internal: true },
  (calc) =>
    method(
      { en: "Count of the shafts", ru: "Подсчёт валов" },
      calc.across(shafts, shafts.floating).filter((floats) => calc.get(floats)).length,
    ),
);
