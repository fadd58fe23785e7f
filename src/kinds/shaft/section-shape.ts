import {
  assume,
  type Calc,
  constant,
  type Definition,
  equal,
  type Formula,
  fact,
  formula,
  override,
  type Text,
  type Value,
  value,
} from "../../calc/index.ts";
import { keysByDiameter } from "../../materials/key-tables.ts";
import { segmentsAt } from "./layout.ts";
import { segments } from "./model-inputs.ts";
import { sections } from "./section-inputs.ts";
import { bearingFillets, seatRoughnesses } from "./tables.ts";

const { fillet, keyway, spline, thread } = sections;

/** Of the segments that meet here, the weaker and the other. Within a segment they are one. */
function segmentsHere(calc: Calc): { readonly weaker: string; readonly other: string } {
  const [first, second = first] = segmentsAt(calc, calc.get(sections.position));
  const [a, b] = [calc.get(segments.diameter.at(first)), calc.get(segments.diameter.at(second))];
  const isFirstWeaker = equal(a, b) ? calc.get(segments.bore.at(first)) > calc.get(segments.bore.at(second)) : a < b;
  return isFirstWeaker ? { weaker: first, other: second } : { weaker: second, other: first };
}

function size(symbol: string, label: Text, definition: Definition<number>): Value<number> {
  return value(symbol, "mm", { ...label, per: sections, internal: true }, definition);
}

function ofTheSegment(name: "diameter" | "bore", withoutModel: Definition<number>): Definition<number> {
  const modelled = override(sections[name], (calc) => segments[name].at(segmentsHere(calc).weaker));
  return (calc) => (calc.given(segments) ? modelled : withoutModel);
}

export const outerDiameter = size(
  "d",
  { en: "Diameter of the section", ru: "Диаметр сечения" },
  ofTheSegment("diameter", sections.diameter),
);

export const innerDiameter = size(
  "d_1",
  { en: "Bore", ru: "Диаметр отверстия" },
  ofTheSegment("bore", assume(sections.bore, constant(0, "mm"))),
);

const [d, d1] = [outerDiameter, innerDiameter];

export const isAtStep = fact(
  { en: "The diameter changes here", ru: "Сечение на переходе ступеней", per: sections },
  (calc) => {
    if (!calc.given(segments)) return false;
    const { weaker, other } = segmentsHere(calc);
    return !equal(calc.get(segments.diameter.at(weaker)), calc.get(segments.diameter.at(other)));
  },
);

export const shoulderDiameter = size("D", { en: "Shoulder diameter", ru: "Диаметр заплечика" }, (calc) =>
  calc.given(fillet) && !calc.given(fillet.shoulderDiameter) && calc.get(isAtStep)
    ? segments.diameter.at(segmentsHere(calc).other)
    : fillet.shoulderDiameter,
);

const standardKeyWidth = size(
  "b_табл",
  { en: "Width of the standard key", ru: "Ширина стандартной шпонки" },
  keysByDiameter.normal.lookUp("width", d),
);

export const hasStandardKey = fact(
  { en: "The standard has a key for this diameter", ru: "Для этого диаметра есть стандартная шпонка", per: sections },
  (calc) => calc.inRange(standardKeyWidth),
);

export const keywayWidth = value(
  "b",
  "mm",
  { en: "Width of the keyway", ru: "Ширина паза", per: sections, when: keyway, internal: true },
  override(keyway.width, keysByDiameter.normal.lookUp("width", d)),
);

export const keywayDepth = value(
  "t_1",
  "mm",
  { en: "Depth of the keyway", ru: "Глубина паза", per: sections, when: keyway, internal: true },
  override(keyway.depth, keysByDiameter.normal.lookUp("shaftDepth", d)),
);

export const coreDiameter = size(
  "d_p",
  { en: "Diameter of the solid core", ru: "Расчётный диаметр сечения" },
  (calc) => {
    if (calc.given(spline)) return spline.rootDiameter;
    return calc.given(thread) ? thread.rootDiameter : d;
  },
);

const meanDiameter = size(
  "d_ср",
  { en: "Mean diameter of the splines", ru: "Средний диаметр шлицев" },
  formula`(${d} + ${spline.rootDiameter}) / 2`,
);

const keywayLoss = value(
  "ΔW",
  "mm3",
  { en: "Loss of modulus to the keyway", ru: "Ослабление сечения шпоночным пазом", ref: "(5.13)", per: sections },
  formula`${keywayWidth} * ${keywayDepth} * (${d} - ${keywayDepth})^2 / (2 * ${d})`,
);

function modulusOf(calc: Calc, factor: number, diameter: Value<number>): Formula {
  const whole =
    calc.get(d1) > 0
      ? formula`${factor} * (${diameter}^4 - ${d1}^4) / ${diameter}`
      : formula`${factor} * ${diameter}^3`;
  return calc.given(keyway) ? formula`${whole} - ${keywayLoss}` : whole;
}

export const sectionModulus = value(
  "W",
  "mm3",
  { en: "Section modulus", ru: "Момент сопротивления изгибу", ref: "(5.11)–(5.14)", per: sections },
  (calc) => modulusOf(calc, 0.1, calc.is(spline.profile, "involute") ? meanDiameter : coreDiameter),
);

export const polarSectionModulus = value(
  "W_p",
  "mm3",
  { en: "Polar section modulus", ru: "Момент сопротивления кручению", ref: "(5.11)–(5.14)", per: sections },
  (calc) => modulusOf(calc, 0.2, coreDiameter),
);

export const maxFilletRadius = size(
  "r_max",
  { en: "Largest fillet under the bearing", ru: "Наибольший радиус галтели под подшипник" },
  bearingFillets.lookUp("radius", fillet.bearingChamfer),
);

export const maxSeatRoughness = value(
  "Ra_max",
  "um",
  {
    en: "Largest roughness of the bearing's seat",
    ru: "Наибольшая шероховатость шейки под подшипник",
    per: sections,
    when: (calc) => calc.is(sections.fit, "bearing"),
    internal: true,
  },
  seatRoughnesses.lookUp(sections.bearingClass, d),
);
