import { assume, atMost, type Calc, type Cell, fact, formula, noted, omitted, value } from "../../calc/index.ts";
import { requiredClearance } from "./clearance.ts";
import { fin, seal, step } from "./seal-inputs.ts";
import { preferredLetters } from "./tables.ts";
import { hasSteps, isContactless, isStraight } from "./type.ts";

const { type, clearance: δ, axialRun: c } = seal;
const { height: hг, thickness: b0 } = fin;

const LETTERS = {
  straight: "А",
  stepped: "Б",
  "stepped-multi": "В",
  combined: "Г",
  "contactless-ckti": "Д",
  "contactless-tmz": "Д",
};

export const preferredTypes = fact<string>(
  { en: "Preferred types", ru: "Предпочтительные типы уплотнения", ref: "2.2.2" },
  (calc) => preferredLetters.lookUp(isContactless(calc) ? requiredClearance : δ, c),
);

export const isPreferredType = fact(
  { en: "The type is one of those preferred", ru: "Выбранный тип входит в число предпочтительных" },
  (calc) => calc.get(preferredTypes).includes(LETTERS[calc.get(type)]),
);

export const pitch = value("t", "mm", { en: "Pitch", ru: "Шаг гребней" }, (calc) => {
  if (calc.given(seal.pitch) || isStraight(calc)) return seal.pitch;
  const usual = formula`(${c} + ${hasSteps(calc) ? step.width : b0}) / 2`;
  return assume(seal.pitch, noted("restored", undefined, usual));
});

export const recommendedPitch = value(
  "t_рек",
  "mm",
  { en: "Recommended pitch", ru: "Рекомендуемый шаг гребней", ref: "2.3.1", when: isStraight },
  formula`2.5 * ${hг}`,
);

export const leastFinHeight = value(
  "h_г.min",
  "mm",
  { en: "Least recommended fin height", ru: "Наименьшая рекомендуемая высота гребня", internal: true },
  (calc) => {
    if (isStraight(calc)) return formula`2 * ${δ}`;
    if (calc.is(type, "combined")) return formula`${c} / 4`;
    if (calc.is(type, "contactless-ckti")) return formula`0.95 * ${c}`;
    return calc.is(type, "contactless-tmz") ? formula`0.7 * (${c} + ${b0})` : omitted();
  },
);

export const greatestFinHeight = value(
  "h_г.max",
  "mm",
  { en: "Largest recommended fin height", ru: "Наибольшая рекомендуемая высота гребня", internal: true },
  (calc) => {
    if (calc.is(type, "combined")) return formula`${c} / 2`;
    if (calc.is(type, "contactless-ckti")) return formula`1.05 * ${c}`;
    return calc.is(type, "contactless-tmz") ? formula`1.45 * (${c} + ${b0})` : omitted();
  },
);

export const leastStepWidth = value(
  "b_min",
  "mm",
  { en: "Least recommended step width", ru: "Наименьшая рекомендуемая ширина выступа", when: hasSteps, internal: true },
  (calc) => (calc.is(type, "stepped") ? formula`${c} - 3 * ${δ}` : formula`3 * ${δ}`),
);

export const shortFinPitch = value(
  "t_1",
  "mm",
  {
    en: "Pitch of the short fins",
    ru: "Шаг коротких гребней",
    when: (calc) => calc.is(type, "stepped-multi"),
    internal: true,
  },
  assume(step.shortFinPitch, step.width),
);

const TIP_GAP = { ref: "2.7", when: isContactless, internal: true };

export const leastFloorClearance = value(
  "δ_min",
  "mm",
  { en: "Least recommended clearance", ru: "Наименьший рекомендуемый зазор", ...TIP_GAP },
  (calc) => (calc.is(type, "contactless-ckti") ? formula`${hг} - 0.05 * ${c}` : formula`0.8 * ${hг}`),
);

export const greatestFloorClearance = value(
  "δ_max",
  "mm",
  { en: "Largest recommended clearance", ru: "Наибольший рекомендуемый зазор", ...TIP_GAP },
  (calc) => (calc.is(type, "contactless-ckti") ? formula`${hг} + 0.15 * ${c}` : formula`0.9 * ${hг}`),
);

/** The source's discharge coefficients of a contactless seal hold for these proportions alone. */
export function hasContactlessProportions(calc: Calc): boolean {
  const ascend = (least: Cell<number>, actual: Cell<number>, greatest: Cell<number>): boolean =>
    atMost(calc.get(least), calc.get(actual)) && atMost(calc.get(actual), calc.get(greatest));
  return ascend(leastFinHeight, hг, greatestFinHeight) && ascend(leastFloorClearance, δ, greatestFloorClearance);
}
