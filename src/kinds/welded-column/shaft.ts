import { assume, atLeast, type Calc, fact, formula, noted, value } from "../../calc/index.ts";
import { bucklingOf } from "../../methods/buckling/bars.ts";
import { ends, inputs, length, bendingMoment as M, force as N } from "./inputs.ts";
import { isISection, yieldStrain as ρ } from "./material.ts";
import { battens, lacing, section } from "./section-inputs.ts";
import { lengthFactors } from "./tables.ts";

const { flangeWidth: bf, flangeThickness: tf, webHeight: hw, webThickness: tw } = section;
const { branchArea: A1, branchInertia: I1, axisDistance: b } = section;

export const isBent = (calc: Calc): boolean => calc.get(M) > 0;

export const hasTwoBranches = (calc: Calc): boolean => calc.is(section.type, "two-branch");

export const hasBranches = fact({ en: "The shaft has branches", ru: "Стержень сквозной" }, (calc) =>
  calc.is(section.type, "two-branch", "four-branch"),
);

export function branchCount(calc: Calc): number {
  return hasTwoBranches(calc) ? 2 : 4;
}

export const area = value("A", "mm2", { en: "Area", ru: "Площадь сечения" }, (calc) => {
  if (isISection(calc)) return formula`2 * ${bf} * ${tf} + ${hw} * ${tw}`;
  return calc.get(hasBranches) ? formula`${branchCount(calc)} * ${A1}` : section.area;
});

export const leverArm = value(
  "h_0",
  "mm",
  { en: "Distance between the flanges' axes", ru: "Расстояние между осями поясов", when: isISection, internal: true },
  formula`${hw} + ${tf}`,
);

export const inertiaY = value(
  "I_y",
  "mm4",
  { en: "Second moment about y", ru: "Момент инерции относительно оси y" },
  (calc) => {
    if (isISection(calc)) return formula`${tf} * ${bf}^3 / 6 + ${hw} * ${tw}^3 / 12`;
    return calc.get(hasBranches) ? formula`${branchCount(calc)} * (${I1} + ${A1} * ${b}^2 / 4)` : section.inertiaY;
  },
);

export const inertiaX = value(
  "I_x",
  "mm4",
  { en: "Second moment about x", ru: "Момент инерции относительно оси x" },
  (calc) => {
    if (isISection(calc))
      return formula`${tw} * ${hw}^3 / 12 + ${bf} * ${tf}^3 / 6 + ${bf} * ${tf} * ${leverArm}^2 / 2`;
    if (hasTwoBranches(calc)) return formula`2 * ${section.branchInertiaX}`;
    return calc.get(hasBranches) ? inertiaY : section.inertiaX;
  },
);

export const sectionModulus = value(
  "W",
  "mm3",
  { en: "Section modulus", ru: "Момент сопротивления", when: isBent, internal: true },
  (calc) => (isISection(calc) ? formula`2 * ${inertiaX} / (${hw} + 2 * ${tf})` : formula`${A1} * ${b}`),
);

export const stress = value(
  "σ",
  "MPa",
  { en: "Normal stress", ru: "Нормальное напряжение", ref: "(3.20), (3.21)" },
  (calc) => (isBent(calc) ? formula`${N} / ${area} + ${M} / ${sectionModulus}` : formula`${N} / ${area}`),
);

const μ = value(
  "μ",
  "1",
  { en: "Effective length factor", ru: "Коэффициент расчётной длины" },
  lengthFactors.lookUp("factor", ends),
);

export const effectiveLengthX = value(
  "l_x",
  "mm",
  { en: "Effective length about x", ru: "Расчётная длина относительно оси x", ref: "(3.3)" },
  (calc) => (calc.given(inputs.effectiveLengthX) ? inputs.effectiveLengthX : formula`${μ} * ${length}`),
);

export const effectiveLengthY = value(
  "l_y",
  "mm",
  { en: "Effective length about y", ru: "Расчётная длина относительно оси y", ref: "(3.3)" },
  (calc) => (calc.given(inputs.effectiveLengthY) ? inputs.effectiveLengthY : formula`${μ} * ${length}`),
);

export const slendernessX = value(
  "λ_x",
  "1",
  { en: "Slenderness about x", ru: "Гибкость относительно оси x", ref: "(3.2)" },
  formula`${effectiveLengthX} / sqrt(${inertiaX} / ${area})`,
);

export const slendernessY = value(
  "λ_y",
  "1",
  { en: "Slenderness about y", ru: "Гибкость относительно оси y", ref: "(3.2)" },
  formula`${effectiveLengthY} / sqrt(${inertiaY} / ${area})`,
);

const panelLength = value("l_1", "mm", { en: "Free length of a branch", ru: "Свободная длина ветви" }, (calc) =>
  calc.given(battens)
    ? formula`${battens.pitch} - ${battens.width}`
    : assume(lacing.panelLength, formula`2 * ${b} / tan(${lacing.angle})`),
);

export const branchSlenderness = value(
  "λ_1",
  "1",
  { en: "Slenderness of a branch", ru: "Гибкость ветви", ref: "(3.11)", when: hasBranches },
  formula`${panelLength} / sqrt(${I1} / ${A1})`,
);

export const battenStiffnessRatio = value(
  "k",
  "1",
  { en: "Stiffness of a batten over a branch's", ru: "Отношение погонных жёсткостей планки и ветви", when: battens },
  formula`(${battens.thickness} * ${battens.width}^3 / 12) * ${battens.pitch} / (${I1} * ${b})`,
);

export const lacingFactor = value(
  "α_d",
  "1",
  {
    en: "Factor of the lacing's angle",
    ru: "Коэффициент наклона раскосов",
    when: lacing,
    mark: "restored",
    departure: {
      en: "The textbook tabulates α_d as 45, 31 and 27 at 30°, 40° and 45–60°; the closed form is used.",
      ru: "В учебнике α_d дан таблицей: 45, 31 и 27 при 30°, 40° и 45–60°; принята формула.",
    },
  },
  formula`10 / (sin(${lacing.angle})^2 * cos(${lacing.angle}))`,
);

const FLEXIBLE_BATTENS = {
  en: "The textbook's formula for flexible battens is illegible; this one is derived for a Vierendeel panel, and the threshold k = 5 is unconfirmed.",
  ru: "Формула учебника для гибких планок неразборчива; эта выведена для безраскосной панели, а граница k = 5 не подтверждена.",
};

export const reducedSlenderness = value(
  "λ_ef",
  "1",
  { en: "Reduced slenderness", ru: "Приведённая гибкость", ref: "(3.11)–(3.13)", when: hasBranches },
  (calc) => {
    const [λy, λ1, k] = [slendernessY, branchSlenderness, battenStiffnessRatio];
    if (!hasTwoBranches(calc))
      return formula`sqrt(max(${slendernessX}, ${λy})^2 + ${lacingFactor} * ${area} / ${lacing.area})`;
    if (!calc.given(battens)) return formula`sqrt(${λy}^2 + ${lacingFactor} * ${area} / (2 * ${lacing.area}))`;
    return atLeast(calc.get(k), 5)
      ? formula`sqrt(${λy}^2 + ${λ1}^2)`
      : noted("restored", FLEXIBLE_BATTENS, formula`sqrt(${λy}^2 + 0.82 * ${λ1}^2 * (1 + 1 / ${k}))`);
  },
);

export const slenderness = value(
  "λ",
  "1",
  { en: "Largest slenderness", ru: "Наибольшая гибкость" },
  (calc) => formula`max(${slendernessX}, ${calc.get(hasBranches) ? reducedSlenderness : slendernessY})`,
);

export const { conditionalSlenderness, bucklingFactor } = bucklingOf(slenderness, ρ);

export const aboutX = bucklingOf(slendernessX, ρ, { subscript: "x", of: { en: "about x", ru: "ось x" } });

export const aboutY = bucklingOf(slendernessY, ρ, { subscript: "y", of: { en: "about y", ru: "ось y" } });

export const aboutFreeAxis = bucklingOf(reducedSlenderness, ρ, {
  subscript: "ef",
  of: { en: "free axis", ru: "свободная ось" },
});

export const stabilityStress = value(
  "σ_φ",
  "MPa",
  { en: "Stress in the check of stability", ru: "Напряжение при проверке устойчивости", ref: "(3.10)" },
  formula`${N} / (${bucklingFactor} * ${area})`,
);
