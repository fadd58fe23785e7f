import { type Calc, cases, type Definition, omitted, value } from "../../calc/index.ts";
import { chosen } from "./inputs.ts";
import { bounds } from "./ranges.ts";

type Key = keyof typeof chosen;

export const choices = cases(
  { en: "Chosen figure", ru: "Заданная величина" },
  Object.fromEntries(
    Object.entries(chosen).map(([key, input]) => [
      key,
      { en: input.options.en, ru: input.options.ru, when: (calc: Calc) => calc.given(input) },
    ]),
  ),
);

const BOUNDED_BELOW: readonly Key[] = ["tightnessFactor", "slipFactor", "externalLoadFactor", "concentrationFactor"];
const STRESSES: readonly Key[] = ["allowableStress", "allowableShearStress", "allowablePreloadStress"];
const EACH = { per: choices, internal: true };

function among(keys: readonly Key[], figures: Readonly<Record<Key, Definition<number>>>): Definition<number> {
  return (calc) => {
    const key = keys.find((each) => each === calc.part);
    return key ? figures[key] : omitted();
  };
}

export const chosenFactor = value(
  "k",
  "1",
  { en: "Chosen factor", ru: "Заданный коэффициент", ...EACH },
  among([...BOUNDED_BELOW, "friction"], chosen),
);

export const leastFactor = value(
  "k_min",
  "1",
  { en: "Least recommended factor", ru: "Наименьший рекомендуемый коэффициент", ...EACH },
  among(BOUNDED_BELOW, bounds),
);

export const largestFactor = value(
  "k_max",
  "1",
  { en: "Largest recommended factor", ru: "Наибольший рекомендуемый коэффициент", ...EACH },
  among(["friction"], bounds),
);

export const chosenStress = value(
  "[σ]",
  "MPa",
  { en: "Chosen allowable stress", ru: "Заданное допускаемое напряжение", ...EACH },
  among(STRESSES, chosen),
);

export const largestStress = value(
  "[σ]_max",
  "MPa",
  { en: "Largest recommended allowable stress", ru: "Наибольшее рекомендуемое допускаемое напряжение", ...EACH },
  among(STRESSES, bounds),
);
