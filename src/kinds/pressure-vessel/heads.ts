import {
  above,
  assume,
  type Calc,
  type Cell,
  derivedParts,
  formula,
  omitted,
  type PartSet,
  value,
} from "../../calc/index.ts";
import { nominalStressOf } from "../../materials/vessel-steel.ts";
import {
  modulus as E,
  interaction,
  NOMINAL_STRESS,
  designPressure as p,
  stabilityMargin,
  underVacuum,
  wallFor,
  weldFactor,
} from "./design-basis.ts";
import { allowableFactor, heads, material, shell, temperature } from "./inputs.ts";
import { headAllowance as c, headWall as e, dishHeight as H } from "./walls.ts";

const D = shell.innerDiameter;
const K = heads.fixityFactor;
const isConvex = (calc: Calc): boolean => !calc.is(heads.type, "flat");
const EACH = { per: heads, mark: "restored" } as const;
const MAY_BUCKLE = { ...EACH, when: (calc: Calc): boolean => isConvex(calc) && underVacuum(calc) };

const NO_HEADS = omitted({ en: "no heads are described; give heads", ru: "днища не описаны; задайте heads" });

/** A vessel under this pressure has heads, so leaving them out must not pass for having none. */
export function headsUnder(pressure: Cell<number>): PartSet {
  return derivedParts({ en: "Heads", ru: "Днища" }, heads, (calc) => {
    if (!calc.has(heads) && calc.get(pressure) > 0) throw NO_HEADS;
    return calc.parts(heads);
  });
}

const nominalStress = value(
  "σ*_1",
  "MPa",
  { ...NOMINAL_STRESS, per: heads },
  nominalStressOf(material, temperature, heads.thickness),
);

export const headAllowableStress = value(
  "[σ]_1",
  "MPa",
  { en: "Allowable stress of the head", ru: "Допускаемое напряжение днища", ref: "(5.14)", per: heads },
  formula`${allowableFactor} * ${nominalStress}`,
);

export const headWeldFactor = value(
  "φ_1",
  "1",
  { en: "Weld factor of the head", ru: "Коэффициент прочности швов днища", per: heads, internal: true },
  assume(heads.weldFactor, weldFactor),
);

export const headRadius = value(
  "R",
  "mm",
  { en: "Radius at the crown", ru: "Радиус кривизны в вершине днища", ref: "(5.23)", per: heads, when: isConvex },
  formula`${D}^2 / (4 * ${H})`,
);

const [σ, φ, R] = [headAllowableStress, headWeldFactor, headRadius];

export const headRequiredThickness = value(
  "[s_1]",
  "mm",
  { en: "Required head thickness", ru: "Требуемая толщина днища", ref: "(5.22)", ...EACH },
  (calc) =>
    isConvex(calc)
      ? formula`${wallFor(calc, formula`${p} * ${R}`, formula`2 * ${φ} * ${σ} - 0.5 * ${p}`)} + ${c}`
      : formula`${K} * ${D} * sqrt(${p} / (${φ} * ${σ})) + ${c}`,
);

export const headAllowablePressure = value(
  "[p]_1",
  "MPa",
  {
    en: "Allowable internal pressure of the head",
    ru: "Допускаемое внутреннее давление для днища",
    ref: "(5.24)",
    ...EACH,
  },
  (calc) =>
    isConvex(calc)
      ? formula`2 * ${φ} * ${σ} * ${e} / (${R} + 0.5 * ${e})`
      : formula`${φ} * ${σ} * (${e} / (${K} * ${D}))^2`,
);

const x = value(
  "x",
  "1",
  { en: "Parameter of the head's shape", ru: "Параметр формы днища", ...MAY_BUCKLE },
  formula`10 * (${e} / ${D}) * (${D} / (2 * ${H}) - 2 * ${H} / ${D})`,
);

const Kэ = value(
  "K_э",
  "1",
  { en: "Factor of the equivalent radius", ru: "Коэффициент приведения радиуса кривизны", ...MAY_BUCKLE },
  formula`(1 + (2.4 + 8 * ${x}) * ${x}) / (1 + (3 + 10 * ${x}) * ${x})`,
);

export const headElasticPressure = value(
  "[p]_E1",
  "MPa",
  {
    en: "External pressure that the head's elastic stability allows",
    ru: "Допускаемое давление из условия устойчивости днища",
    ...MAY_BUCKLE,
  },
  formula`2.6e-5 * ${E} / ${stabilityMargin} * (100 * ${e} / (${Kэ} * ${R}))^2`,
);

const plasticPressure = value(
  "[p]_п1",
  "MPa",
  {
    en: "External pressure that the head's strength allows",
    ru: "Допускаемое наружное давление из условия прочности днища",
    ...MAY_BUCKLE,
  },
  formula`2 * ${σ} * ${e} / (${R} + 0.5 * ${e})`,
);

export const headAllowableExternalPressure = value(
  "[p]_н1",
  "MPa",
  {
    en: "Allowable external pressure of the head",
    ru: "Допускаемое наружное давление для днища",
    ...EACH,
    when: underVacuum,
  },
  (calc) => (isConvex(calc) ? interaction(plasticPressure, headElasticPressure) : headAllowablePressure),
);

export const flangeLengthLimit = value(
  "[h_1]",
  "mm",
  {
    en: "Longest flange that needs no check",
    ru: "Наибольшая длина отбортовки, не требующая расчёта",
    per: heads,
    when: isConvex,
  },
  (calc) => formula`${calc.is(heads.type, "elliptical") ? 0.8 : 0.3} * sqrt(${D} * ${e})`,
);

export const flangeRequiredThickness = value(
  "[s_о]",
  "mm",
  {
    en: "Required thickness of the flange",
    ru: "Требуемая толщина отбортовки",
    per: heads,
    when: (calc) => isConvex(calc) && above(calc.get(heads.flangeLength), calc.get(flangeLengthLimit)),
  },
  (calc) => formula`${wallFor(calc, formula`${p} * ${D}`, formula`2 * ${σ} - ${p}`)} + ${c}`,
);
