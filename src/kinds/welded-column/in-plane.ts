import {
  above,
  assume,
  atMost,
  constant,
  type Definition,
  fact,
  formula,
  omitted,
  override,
  type Value,
  value,
} from "../../calc/index.ts";
import { inputs, bendingMoment as M, force as N } from "./inputs.ts";
import { isISection } from "./material.ts";
import { section } from "./section-inputs.ts";
import { area as A, aboutFreeAxis, aboutX, inertiaY, sectionModulus } from "./shaft.ts";
import { eccentricFactors } from "./tables.ts";

const { branchArea: A1, branchInertia: I1, axisDistance: b } = section;
const λx = aboutX.conditionalSlenderness;

const webSpacing = value(
  "b_w",
  "mm",
  { en: "Distance between the branches' webs", ru: "Расстояние между осями стенок ветвей" },
  assume(section.webSpacing, formula`${b} + 2 * sqrt(${I1} / ${A1})`),
);

export const relativeEccentricity = value(
  "m",
  "1",
  { en: "Relative eccentricity", ru: "Относительный эксцентриситет" },
  (calc) =>
    isISection(calc)
      ? formula`${M} * ${A} / (${N} * ${sectionModulus})`
      : formula`${M} * ${A} * max(${b}, ${webSpacing}) / (2 * ${N} * ${inertiaY})`,
);

export const inPlaneConditionalSlenderness = value(
  "λ̄_M",
  "1",
  { en: "Conditional slenderness in the moment's plane", ru: "Условная гибкость в плоскости момента", ref: "(3.17)" },
  (calc) => (isISection(calc) ? aboutX : aboutFreeAxis).conditionalSlenderness,
);

const flangeShare = value(
  "A_f/A_w",
  "1",
  { en: "Area of a flange over the web's", ru: "Отношение площадей пояса и стенки" },
  formula`${section.flangeWidth} * ${section.flangeThickness} / (${section.webHeight} * ${section.webThickness})`,
);

/** A row of СНиП II-23-81*, table 73, type 5: for a stocky shaft up to m = 5, for one beyond it, and for a slender one. */
function shapeRow(
  share: number,
  nearlyCentral: Definition<number>,
  eccentric: Definition<number>,
  slender: number,
): Value<number> {
  const label = {
    en: `Shape factor at a ratio of ${share}`,
    ru: `Коэффициент формы при отношении ${String(share).replace(".", ",")}`,
  };
  return value(`η_${share}`, "1", { ...label, mark: "restored" }, (calc) => {
    if (above(calc.get(λx), 5)) return constant(slender);
    return atMost(calc.get(relativeEccentricity), 5) ? nearlyCentral : eccentric;
  });
}

const m = value(
  "m_т",
  "1",
  { en: "Eccentricity at which the table is entered", ru: "Эксцентриситет для входа в таблицу" },
  formula`max(${relativeEccentricity}, 0.1)`,
);

const atQuarter = shapeRow(0.25, formula`1.45 - 0.05 * ${m} - 0.01 * (5 - ${m}) * ${λx}`, constant(1.2), 1.2);
const atHalf = shapeRow(0.5, formula`1.75 - 0.1 * ${m} - 0.02 * (5 - ${m}) * ${λx}`, constant(1.25), 1.25);
const atOne = shapeRow(1, formula`1.9 - 0.1 * ${m} - 0.02 * (6 - ${m}) * ${λx}`, formula`1.4 - 0.02 * ${λx}`, 1.3);

export const shapeFactor = value(
  "η",
  "1",
  { en: "Factor of the section's shape", ru: "Коэффициент влияния формы сечения", mark: "restored", when: isISection },
  (calc) => {
    const share = calc.get(flangeShare);
    if (atMost(share, 0.25)) return atQuarter;
    if (atMost(share, 0.5)) return formula`${atQuarter} + (${atHalf} - ${atQuarter}) * (${flangeShare} - 0.25) / 0.25`;
    return atMost(share, 1) ? formula`${atHalf} + (${atOne} - ${atHalf}) * (${flangeShare} - 0.5) / 0.5` : atOne;
  },
);

export const reducedEccentricity = value(
  "m_ef",
  "1",
  { en: "Reduced eccentricity", ru: "Приведённый относительный эксцентриситет", when: isISection },
  formula`${shapeFactor} * ${relativeEccentricity}`,
);

export const actsAsBeam = fact({ en: "The eccentricity exceeds 20", ru: "Эксцентриситет больше 20" }, (calc) =>
  above(calc.get(isISection(calc) ? reducedEccentricity : relativeEccentricity), 20),
);

const tabulatedFactor = value(
  "φ_e.т",
  "1",
  { en: "Stability factor before its cap", ru: "Коэффициент устойчивости до ограничения" },
  override(inputs.eccentricFactor, eccentricFactors.lookUp(reducedEccentricity, λx)),
);

export const eccentricFactor = value(
  "φ_e",
  "1",
  { en: "Stability factor in eccentric compression", ru: "Коэффициент устойчивости при внецентренном сжатии" },
  (calc) => {
    if (calc.get(actsAsBeam)) return omitted();
    return isISection(calc)
      ? formula`min(${tabulatedFactor}, ${aboutX.bucklingFactor})`
      : formula`min(${inputs.eccentricFactor}, ${aboutFreeAxis.bucklingFactor}, 1 / (1 + ${relativeEccentricity}))`;
  },
);

export const inPlaneStress = value(
  "σ_e",
  "MPa",
  {
    en: "Stress for stability in the moment's plane",
    ru: "Напряжение при проверке в плоскости момента",
    ref: "(3.19)",
  },
  formula`${N} / (${eccentricFactor} * ${A})`,
);
