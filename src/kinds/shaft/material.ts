import {
  type Calc,
  constant,
  type Definition,
  fact,
  formula,
  largest,
  noted,
  override,
  type Text,
  type Value,
  value,
} from "../../calc/index.ts";
import { STEEL_TYPES } from "../../materials/metal-types.ts";
import { requiredSafety as givenSafety, material, reversing, safetyBasis } from "./inputs.ts";
import { segments } from "./model-inputs.ts";
import { sections } from "./section-inputs.ts";
import { allowableStresses, safetyFactors, steels, yieldStrengthsOfSt5 } from "./tables.ts";

type Property = Exclude<keyof typeof material & string, "grade" | "type">;

const SPECIMEN_FIGURES: Text = {
  en: "Table 5.1 gives alloy steels no size or heat treatment, and its figures look like those of small quenched and tempered specimens. Give the shaft's real properties.",
  ru: "В табл. 5.1 для легированных сталей не указаны размер и термообработка, а значения похожи на данные малых улучшенных образцов. Задайте фактические свойства вала.",
};

export const steelType = fact<string>({ en: "Type of the steel", ru: "Тип стали", meanings: STEEL_TYPES }, (calc) =>
  calc.given(material.grade) ? override(material.type, steels.lookUp("type", material.grade)) : material.type,
);

export const isAlloySteel = (calc: Calc): boolean => calc.is(steelType, "alloy-steel");

const largestDiameter = value("d_max", "mm", { en: "Largest diameter", ru: "Наибольший диаметр вала" }, (calc) =>
  largest(calc.given(segments) ? calc.across(segments, segments.diameter) : calc.across(sections, sections.diameter)),
);

function tabulated(name: Property): Definition<number> {
  const ofTheGrade = steels.lookUp(name, material.grade);
  return (calc) => {
    if (name === "yieldStrength" && calc.is(material.grade, "Ст5")) {
      return yieldStrengthsOfSt5.lookUp(name, largestDiameter);
    }
    return isAlloySteel(calc) ? noted("unconfirmed", SPECIMEN_FIGURES, ofTheGrade) : ofTheGrade;
  };
}

function property(name: Property): Value<number> {
  const input = material[name];
  const { en, ru } = input.options;
  return value(input.symbol, input.unit, { en, ru, internal: true }, (calc) =>
    calc.given(material.grade) ? override(input, tabulated(name)) : input,
  );
}

export const tensileStrength = property("tensileStrength");
export const yieldStrength = property("yieldStrength");
export const bendingEndurance = property("bendingEndurance");
export const torsionEndurance = property("torsionEndurance");
export const torsionAsymmetry = property("torsionAsymmetry");

export const requiredSafety = value(
  "[n]",
  "1",
  { en: "Required fatigue safety factor", ru: "Допускаемый запас выносливости", ref: "5.1.3" },
  override(givenSafety, safetyFactors.lookUp("most", safetyBasis)),
);

export const leastRequiredSafety = value(
  "[n]_min",
  "1",
  { en: "Least advised safety factor", ru: "Наименьший рекомендуемый запас", ref: "5.1.3", internal: true },
  safetyFactors.lookUp("least", safetyBasis),
);

export const allowableBendingStress = value(
  "[σ_−1]",
  "MPa",
  { en: "Allowable stress in reversed bending", ru: "Допускаемое напряжение изгиба при симметричном цикле" },
  allowableStresses.lookUp("reversed", tensileStrength),
);

const allowablePulsatingStress = value(
  "[σ_0]",
  "MPa",
  { en: "Allowable stress in a pulsating cycle", ru: "Допускаемое напряжение при отнулевом цикле" },
  allowableStresses.lookUp("pulsating", tensileStrength),
);

export const torqueFactor = value(
  "α",
  "1",
  {
    en: "Weight of the torque in the reduced moment",
    ru: "Коэффициент приведения крутящего момента",
    ref: "(5.2)",
    when: allowableBendingStress,
  },
  (calc) => (calc.get(reversing) ? constant(1) : formula`${allowableBendingStress} / ${allowablePulsatingStress}`),
);

export const allowablePeakStress = value(
  "[σ]_max",
  "MPa",
  { en: "Allowable stress at the peak load", ru: "Допускаемое напряжение при перегрузке", ref: "(5.24′)" },
  formula`0.6 * ${yieldStrength}`,
);
