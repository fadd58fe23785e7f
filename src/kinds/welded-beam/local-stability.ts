import { type Amount, above, type Calc, constant, type Formula, formula, value } from "../../calc/index.ts";
import { weldsPerWeb } from "./flange-welds.ts";
import { bendingMoment } from "./forces.ts";
import { isBox, isWheelOverWeb } from "./layout.ts";
import { strengths, yieldStrain as ρ } from "./material.ts";
import { main } from "./section.ts";
import { section, stiffeners } from "./section-inputs.ts";
import { topFlangeStress } from "./stresses.ts";

const { flangeWidth: bf, flangeThickness: tf, webHeight: hw, webThickness: tw, webSpacing: b1 } = section;

export const flangeRatio = value(
  "λ_f",
  "1",
  { en: "Overhang of the top flange over its thickness", ru: "Отношение свеса сжатого пояса к толщине" },
  (calc) => (isBox(calc) ? formula`(${bf} - ${b1} - ${tw}) / (2 * ${tf})` : formula`(${bf} - ${tw}) / (2 * ${tf})`),
);

export const flangeRatioLimit = value(
  "[λ_f]",
  "1",
  { en: "Limit for the overhang", ru: "Предельное отношение для свеса", mark: "restored" },
  formula`0.5 / sqrt(${ρ})`,
);

export const boxFlangeRatio = value(
  "λ_f1",
  "1",
  {
    en: "Width of the top flange between the webs over its thickness",
    ru: "Отношение ширины пояса между стенками к толщине",
    when: isBox,
  },
  formula`(${b1} - ${tw}) / ${tf}`,
);

const σc = value("σ_c", "MPa", { en: "Stress in the top flange", ru: "Напряжение в сжатом поясе" }, (calc) =>
  topFlangeStress(calc, main, bendingMoment),
);

export const boxFlangeRatioLimit = value(
  "[λ_f1]",
  "1",
  {
    en: "Limit for the flange between the webs",
    ru: "Предельное отношение для пояса между стенками",
    ref: "СП 16 (98)",
    mark: "restored",
    when: isBox,
  },
  (calc) => {
    const widest = above(calc.get(strengths.yieldStrength), 285) ? 50 : 60;
    return formula`min(1.5 * sqrt(${strengths.normalStressLimit} / (${σc} * ${ρ})), ${widest})`;
  },
);

export const webSlenderness = value(
  "λ̄_w",
  "1",
  { en: "Conditional slenderness of the web", ru: "Условная гибкость стенки" },
  formula`${hw} / ${tw} * sqrt(${ρ})`,
);

export const exemptWebSlenderness = value(
  "λ̄_0",
  "1",
  {
    en: "Slenderness up to which the web needs no check",
    ru: "Гибкость, до которой стенку не проверяют",
    mark: "restored",
  },
  (calc) => {
    if (isWheelOverWeb(calc)) return constant(2.5);
    return constant(calc.get(weldsPerWeb) === 2 ? 3.5 : 3.2);
  },
);

export const stiffenerSpacingLimit = value(
  "[a]",
  "mm",
  { en: "Largest spacing of the stiffeners", ru: "Наибольший шаг поперечных рёбер" },
  (calc) => {
    const isSlender = isBox(calc) || above(calc.get(hw) / calc.get(tw), 100) || above(calc.get(webSlenderness), 3.2);
    return isSlender ? formula`2 * ${hw}` : formula`2.5 * ${hw}`;
  },
);

const hasRibs = (calc: Calc): boolean => calc.given(stiffeners) && !isBox(calc);

export const requiredStiffenerWidth = value(
  "[b_s]",
  "mm",
  { en: "Least width of a stiffener", ru: "Наименьшая ширина ребра", when: hasRibs },
  formula`${hw} / 30 + 40 mm`,
);

/** The textbook's fifteenth of the outstand, or what СНиП II-23-81* asks of a stronger steel. */
export function leastRibThickness(outstand: Amount): Formula {
  return formula`${outstand} * max(1 / 15, 2 * sqrt(${ρ}))`;
}

export const requiredStiffenerThickness = value(
  "[t_s]",
  "mm",
  { en: "Least thickness of a stiffener", ru: "Наименьшая толщина ребра", mark: "unconfirmed", when: hasRibs },
  leastRibThickness(stiffeners.width),
);
