import { assume, atLeast, below, type Calc, constant, formula, noted, override, value } from "../../calc/index.ts";
import { bucklingOf, strutSlendernessLimit } from "../../methods/buckling/bars.ts";
import { length, bendingMoment as M, force as N } from "./forces.ts";
import { material, members, sections } from "./inputs.ts";
import { isOfAngles, isTube, ofSection, sectionType } from "./layout.ts";
import { designResistance, thickness, yieldStrain as ρ } from "./material.ts";
import { lengthFactors } from "./tables.ts";

const STRUTS = { per: members, when: (calc: Calc) => calc.get(N) < 0 };
const TUBULAR_STRUTS = { per: members, when: (calc: Calc) => calc.get(isTube) && calc.get(N) < 0 };

const serviceFactor = value(
  "γ_c",
  "1",
  { en: "Service factor", ru: "Коэффициент условий работы", per: members },
  (calc) => {
    const usual = constant(calc.is(sectionType, "rectangular-tube") && calc.get(N) > 0 ? 0.85 : 0.95);
    return calc.get(isTube) && calc.given(members.serviceFactor)
      ? noted("override", undefined, formula`min(${members.serviceFactor}, ${usual})`)
      : override(members.serviceFactor, usual);
  },
);

export const normalStressLimit = value(
  "R",
  "MPa",
  { en: "Limit of normal stress", ru: "Предельное нормальное напряжение", per: members },
  formula`${designResistance} * ${serviceFactor}`,
);

export const stress = value("σ", "MPa", { en: "Normal stress", ru: "Нормальное напряжение", per: members }, (calc) => {
  const axial = formula`abs(${N}) / ${ofSection(calc, sections.area)}`;
  return calc.has(M) ? formula`${axial} + ${M} / ${ofSection(calc, sections.sectionModulus)}` : axial;
});

const μ = value(
  "μ",
  "1",
  { en: "Effective length factor in the plane", ru: "Коэффициент расчётной длины в плоскости", per: members },
  override(members.lengthFactor, lengthFactors.lookUp(members.role, sectionType)),
);

const lateralLength = value(
  "l_y",
  "mm",
  { en: "Effective length out of the plane", ru: "Расчётная длина из плоскости", per: members },
  assume(members.effectiveLengthY, length),
);

export const slenderness = value("λ", "1", { en: "Slenderness", ru: "Гибкость", per: members }, (calc) => {
  const [ix, iy] = [ofSection(calc, sections.radiusX), ofSection(calc, sections.radiusY)];
  return formula`max(${μ} * ${length} / ${ix}, ${lateralLength} / ${calc.given(iy) ? iy : ix})`;
});

const buckling = bucklingOf(slenderness, ρ, STRUTS);

export const { bucklingFactor } = buckling;

const eulerForce = value(
  "N_e",
  "N",
  { en: "Euler's force in the plane", ru: "Эйлерова сила в плоскости фермы", per: members },
  (calc) => {
    const [A, ix] = [ofSection(calc, sections.area), ofSection(calc, sections.radiusX)];
    return formula`pi^2 * ${material.modulus} * ${A} * (${ix} / (${μ} * ${length}))^2`;
  },
);

const magnifier = value(
  "k",
  "1",
  {
    en: "Growth of the moment with the deflection",
    ru: "Коэффициент увеличения момента от прогиба",
    per: members,
    mark: "restored",
    departure: {
      en: "The textbook adds M/W as it stands, which ignores the growth of the deflection; the factor k is added, and no plastic reserve is taken.",
      ru: "Учебник прибавляет M/W без учёта роста прогиба; введён коэффициент k, а пластический резерв не учитывается.",
    },
  },
  // From Euler's force on, the axial term fails alone.
  (calc) => (below(-calc.get(N), calc.get(eulerForce)) ? formula`1 / (1 - abs(${N}) / ${eulerForce})` : constant(1)),
);

export const stabilityStress = value(
  "σ_φ",
  "MPa",
  { en: "Stress in the check of stability", ru: "Напряжение при проверке устойчивости", ...STRUTS },
  (calc) => {
    const axial = formula`abs(${N}) / (${bucklingFactor} * ${ofSection(calc, sections.area)})`;
    return calc.has(M) ? formula`${axial} + ${magnifier} * ${M} / ${ofSection(calc, sections.sectionModulus)}` : axial;
  },
);

const SLENDER_ANGLES = {
  en: "СНиП II-23-81*, table 6*: a compressed web member of angles with a slenderness of 60 or more.",
  ru: "СНиП II-23-81*, табл. 6*: сжатый элемент решётки из уголков при гибкости от 60.",
};

export const stabilityLimit = value(
  "R_φ",
  "MPa",
  { en: "Limit of stress in the check of stability", ru: "Предельное напряжение при проверке устойчивости", ...STRUTS },
  (calc) => {
    const isWebOfAngles = calc.is(members.role, "web") && isOfAngles(calc);
    return isWebOfAngles && !calc.given(members.serviceFactor) && atLeast(calc.get(slenderness), 60)
      ? noted("unconfirmed", SLENDER_ANGLES, formula`0.8 * ${designResistance}`)
      : normalStressLimit;
  },
);

export const slendernessLimit = value(
  "[λ]",
  "1",
  { en: "Limit of slenderness", ru: "Предельная гибкость", per: members, ref: "СНиП, 6.15*, 6.16*", mark: "restored" },
  (calc) => {
    if (calc.get(N) > 0) return constant(400);
    if (calc.get(N) === 0) return noted("unconfirmed", undefined, constant(200));
    const isKnown = calc.inRange(stabilityStress) && calc.has(stabilityStress);
    const α = isKnown ? formula`${stabilityStress} / ${stabilityLimit}` : undefined;
    return strutSlendernessLimit(calc.is(members.role, "web") ? "secondary" : "main", α);
  },
);

export const wallRatio = value(
  "λ_w",
  "1",
  { en: "Slenderness of the tube's wall", ru: "Гибкость стенки трубы", ...TUBULAR_STRUTS },
  (calc) => {
    const [b, t] = [ofSection(calc, sections.width), thickness];
    return calc.is(sectionType, "round-tube") ? formula`(${b} - ${t}) / (2 * ${t})` : formula`(${b} - 4 * ${t}) / ${t}`;
  },
);

export const wallRatioLimit = value(
  "[λ_w]",
  "1",
  { en: "Limit of the wall's slenderness", ru: "Предельная гибкость стенки", mark: "restored", ...TUBULAR_STRUTS },
  (calc) =>
    calc.is(sectionType, "round-tube")
      ? formula`1.57 / sqrt(${ρ})`
      : formula`min(max(1 + 0.2 * ${buckling.conditionalSlenderness}, 1.2), 1.6) / sqrt(${ρ})`,
);
