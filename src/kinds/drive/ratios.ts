import { type Calc, constant, fact, formula, product, value } from "../../calc/index.ts";
import { deviationOf } from "../../methods/transmission.ts";
import { usualForStage } from "./efficiency.ts";
import { RATIO, reducerRatio, shafts } from "./inputs.ts";
import { stages } from "./line.ts";
import { motorSpeed } from "./motor.ts";
import { outputSpeed } from "./output.ts";
import { reducerDeviations } from "./tables.ts";

export const requiredRatio = value(
  "u",
  "1",
  { en: "Required ratio of the drive", ru: "Требуемое передаточное число привода", ref: "(1.9)", mark: "restored" },
  formula`${motorSpeed} / ${outputSpeed}`,
);

export const ratio = value("u_i", "1", { ...RATIO, per: stages }, (calc) =>
  !calc.given(shafts.ratio) && calc.is(shafts.transmission, "coupling") ? constant(1) : shafts.ratio,
);

export const maxRatio = value(
  "[u_i]",
  "1",
  { en: "Largest usual ratio", ru: "Наибольшее рекомендуемое передаточное число", per: stages, internal: true },
  usualForStage("maxRatio"),
);

export const totalRatio = value(
  "u_ф",
  "1",
  { en: "Actual ratio of the drive", ru: "Фактическое передаточное число привода" },
  (calc) => product(calc.across(stages, ratio)),
);

export const ratioDeviation = value(
  "Δu",
  "%",
  { en: "Deviation of the drive's ratio", ru: "Отклонение общего передаточного числа", ref: "2.2.4" },
  deviationOf(totalRatio, requiredRatio),
);

function reducerStages(calc: Calc): string[] {
  return calc
    .parts(stages)
    .filter((name) => calc.is(shafts.transmission.at(name), "cylindrical-gear", "bevel-gear", "worm-gear"));
}

const REDUCERS = {
  none: { en: "none", ru: "нет" },
  "one-stage": { en: "one stage of gears", ru: "одноступенчатый зубчатый" },
  "two-stage": { en: "two stages of gears", ru: "двухступенчатый зубчатый" },
  "three-stage": { en: "three stages of gears", ru: "трёхступенчатый зубчатый" },
  worm: { en: "one worm stage", ru: "одноступенчатый червячный" },
  other: { en: "other", ru: "прочий" },
};

const BY_GEAR_STAGES = ["none", "one-stage", "two-stage", "three-stage"] as const;

export const reducerType = fact<keyof typeof REDUCERS>(
  { en: "Reducer", ru: "Редуктор", meanings: REDUCERS },
  (calc) => {
    const names = reducerStages(calc);
    const hasWorm = names.some((name) => calc.is(shafts.transmission.at(name), "worm-gear"));
    if (hasWorm) return names.length === 1 ? "worm" : "other";
    return BY_GEAR_STAGES[names.length] ?? "other";
  },
);

export const actualReducerRatio = value(
  "u_ред",
  "1",
  {
    en: "Actual ratio of the reducer",
    ru: "Фактическое передаточное число редуктора",
    when: (calc) => calc.given(reducerRatio),
  },
  (calc) => product(reducerStages(calc).map((name) => ratio.at(name))),
);

export const reducerDeviation = value(
  "Δu_ред",
  "%",
  { en: "Deviation of the reducer's ratio", ru: "Отклонение передаточного числа редуктора", ref: "1.5" },
  deviationOf(actualReducerRatio, reducerRatio),
);

export const allowedReducerDeviation = value(
  "[Δu_ред]",
  "%",
  { en: "Allowed deviation of the reducer's ratio", ru: "Допускаемое отклонение для редуктора", internal: true },
  reducerDeviations.lookUp("deviation", reducerType),
);
