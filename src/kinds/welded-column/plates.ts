import { above, atLeast, below, type Calc, type Cell, type Definition, formula, value } from "../../calc/index.ts";
import { actsAsBeam, inPlaneStress, relativeEccentricity as m } from "./in-plane.ts";
import { bendingMoment as M, force as N, shear as Q } from "./inputs.ts";
import { designResistance, yieldStrain as ρ } from "./material.ts";
import { outOfPlaneStress } from "./out-of-plane.ts";
import { section } from "./section-inputs.ts";
import { aboutX, area, conditionalSlenderness, inertiaX, isBent } from "./shaft.ts";

const { flangeWidth: bf, flangeThickness: tf, webHeight: hw, webThickness: tw } = section;

export const webRatio = value(
  "λ_w",
  "1",
  { en: "Slenderness of the web", ru: "Гибкость стенки" },
  formula`${hw} / ${tw}`,
);

export const conditionalWebRatio = value(
  "λ̄_w",
  "1",
  { en: "Conditional slenderness of the web", ru: "Условная гибкость стенки", internal: true },
  formula`${webRatio} * sqrt(${ρ})`,
);

export const stiffenerSpacingLimit = value(
  "[a]",
  "mm",
  {
    en: "Largest spacing of the stiffeners",
    ru: "Наибольший шаг поперечных рёбер",
    mark: "unconfirmed",
    internal: true,
    when: (calc) => above(calc.get(conditionalWebRatio), 2.3),
  },
  formula`3 * ${hw}`,
);

function allowedAt(λ: Cell<number>, most: number): Definition<number> {
  return (calc) => (below(calc.get(λ), 2) ? formula`1.3 + 0.15 * ${λ}^2` : formula`min(${most}, 1.2 + 0.35 * ${λ})`);
}

const u0 = value(
  "u_0",
  "1",
  { en: "Conditional limit in central compression", ru: "Предельная условная гибкость при центральном сжатии" },
  allowedAt(conditionalSlenderness, 2.3),
);

const u1 = value(
  "u_1",
  "1",
  { en: "Conditional limit from m = 1 on", ru: "Предельная условная гибкость при m от 1" },
  allowedAt(aboutX.conditionalSlenderness, 3.1),
);

const u = value(
  "u",
  "1",
  { en: "Conditional limit at this eccentricity", ru: "Предельная условная гибкость при данном эксцентриситете" },
  formula`${u0} + min(${m}, 1) * (${u1} - ${u0})`,
);

const σb = value(
  "σ_b",
  "MPa",
  { en: "Bending stress at the web's edge", ru: "Напряжение изгиба у края стенки" },
  formula`${M} * ${hw} / (2 * ${inertiaX})`,
);

const σw = value(
  "σ_w",
  "MPa",
  { en: "Largest compression in the web", ru: "Наибольшее сжимающее напряжение в стенке" },
  formula`${N} / ${area} + ${σb}`,
);

export const webStressGradient = value(
  "α_w",
  "1",
  { en: "Gradient of stress in the web", ru: "Коэффициент неравномерности напряжений в стенке", when: isBent },
  formula`2 * ${σb} / ${σw}`,
);

const s = value(
  "s",
  "1",
  { en: "Gradient of stress, at least 1", ru: "Коэффициент неравномерности, не менее 1" },
  formula`max(1, ${webStressGradient})`,
);

const βw = value(
  "β_w",
  "1",
  { en: "Term for the shear", ru: "Параметр касательных напряжений" },
  formula`1.4 * (2 * ${s} - 1) * ${Q} / (${hw} * ${tw} * ${σw})`,
);

const u2 = value(
  "u_2",
  "1",
  { en: "Limit for a web that is mainly bent", ru: "Предел для преимущественно изгибаемой стенки", ref: "СНиП (90)" },
  formula`min(3.8, 4.35 * sqrt((2 * ${s} - 1) * ${designResistance} / (${σw} * (2 - ${s} + sqrt(${s}^2 + 4 * ${βw}^2)))))`,
);

/** The web stays elastic, and may be thinner, only where buckling in the moment's plane does not size the shaft. */
function isMainlyBent(calc: Calc): boolean {
  if (!above(calc.get(webStressGradient), 0.5)) return false;
  if (calc.get(actsAsBeam)) return true;
  const areKnown = calc.inRange(outOfPlaneStress) && calc.inRange(inPlaneStress);
  return areKnown && atLeast(calc.get(outOfPlaneStress), calc.get(inPlaneStress));
}

export const webRatioLimit = value(
  "[λ_w]",
  "1",
  {
    en: "Limit of the web's slenderness",
    ru: "Предельная гибкость стенки",
    ref: "СНиП, 7.14*, 7.16*",
    mark: "restored",
    departure: {
      en: "The textbook's formula (3.8) is garbled and stems from an older, less safe code; the limit is that of СНиП II-23-81*.",
      ru: "Формула (3.8) учебника искажена и восходит к прежним, менее строгим нормам; предел принят по СНиП II-23-81*.",
    },
  },
  (calc) => {
    if (!isBent(calc)) return formula`${u0} / sqrt(${ρ})`;
    return isMainlyBent(calc)
      ? formula`(${u} + min(1, 2 * ${webStressGradient} - 1) * (${u2} - ${u})) / sqrt(${ρ})`
      : formula`${u} / sqrt(${ρ})`;
  },
);

export const flangeRatio = value(
  "λ_f",
  "1",
  { en: "Slenderness of a flange's overhang", ru: "Гибкость свеса пояса" },
  formula`(${bf} - ${tw}) / (2 * ${tf})`,
);

export const flangeRatioLimit = value(
  "[λ_f]",
  "1",
  { en: "Limit of the overhang's slenderness", ru: "Предельная гибкость свеса", ref: "СНиП, 7.23*", mark: "restored" },
  (calc) => {
    const λ = isBent(calc) ? aboutX.conditionalSlenderness : conditionalSlenderness;
    return formula`(0.36 + 0.1 * min(max(${λ}, 0.8), 4)) / sqrt(${ρ})`;
  },
);
