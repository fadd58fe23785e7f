import { atMost, below, type Calc, type Cell, constant, formula, type Value, value } from "../../calc/index.ts";
import { material } from "./inputs.ts";
import { isBox, isWheelOverWeb } from "./layout.ts";
import { webSlenderness as λ } from "./local-stability.ts";
import { stabilityResistance as R0 } from "./material.ts";
import { sectionAtSupport } from "./section.ts";
import { section, stiffeners } from "./section-inputs.ts";
import { localLength } from "./stresses.ts";
import * as tables from "./tables.ts";

const { flangeWidth: bf, flangeThickness: tf, webHeight: hw, webThickness: tw } = section;
const { spacing: a } = stiffeners;

export const flangeRestraint = value(
  "δ",
  "1",
  {
    en: "Restraint of the web by the flange",
    ru: "Степень защемления стенки в поясе",
    ref: "СП 16 (84)",
    mark: "restored",
  },
  (calc) => {
    const width = isBox(calc) ? formula`${bf} / 2` : sectionAtSupport(calc).topWidth;
    return formula`0.8 * (${width} / ${hw}) * (${tf} / ${tw})^3`;
  },
);

const IN_BENDING = { en: "Buckling factor in bending", ru: "Коэффициент критического нормального напряжения" };

const c0 = value("c_0", "1", IN_BENDING, tables.bendingFactors.lookUp("factor", flangeRestraint));

export const criticalStress = value(
  "σ_cr",
  "MPa",
  {
    en: "Critical normal stress",
    ru: "Критическое нормальное напряжение",
    ref: "СП 16 (81)",
    departure: {
      en: "The textbook's critical stress is that of a fully clamped web, up to 21 % above the codes'; theirs is taken.",
      ru: "Критическое напряжение учебника относится к жёстко защемлённой стенке и выше нормативного на величину до 21 %; принято значение норм.",
    },
  },
  formula`${c0} * ${R0} / ${λ}^2`,
);

export const panelSide = value(
  "d",
  "mm",
  { en: "Shorter side of a panel", ru: "Меньшая сторона отсека", internal: true },
  formula`min(${a}, ${hw})`,
);

const μ = value(
  "μ",
  "1",
  { en: "Longer side of a panel over the shorter", ru: "Отношение большей стороны отсека к меньшей" },
  formula`max(${a}, ${hw}) / ${panelSide}`,
);

export const criticalShearStress = value(
  "τ_cr",
  "MPa",
  { en: "Critical shear stress", ru: "Критическое касательное напряжение", mark: "restored" },
  formula`10.3 * (1 + 0.76 / ${μ}^2) * 0.58 * ${material.modulus} * (${tw} / ${panelSide})^2`,
);

const k = value(
  "k",
  "1",
  { en: "Length of a panel over its depth", ru: "Отношение длины отсека к высоте" },
  formula`${a} / ${hw}`,
);

const halfWave = value(
  "k_1",
  "1",
  { en: "Length of a half-wave over the panel's depth", ru: "Отношение длины полуволны к высоте отсека" },
  (calc) => (atMost(calc.get(k), 1.33) ? formula`${k} / 2` : constant(0.67)),
);

function criticalLocalStress(shape: Cell<number>, prime: string): Value<number> {
  const c1 = value(
    `c${prime}_1`,
    "1",
    { en: "Buckling factor under a wheel", ru: "Коэффициент критического местного напряжения" },
    tables.wheelFactors.lookUp(formula`1.04 * ${localLength} / ${hw}`, shape),
  );
  const c2 = value(
    `c${prime}_2`,
    "1",
    { en: "Factor for the flange's restraint", ru: "Коэффициент, учитывающий защемление стенки" },
    tables.restraintFactors.lookUp(flangeRestraint, shape),
  );
  return value(
    `σ${prime}_loc.cr`,
    "MPa",
    { en: "Critical local stress", ru: "Критическое местное напряжение" },
    formula`${c1} * ${c2} * ${R0} / ${λ}^2`,
  );
}

const [inOneWave, inShortWaves] = [criticalLocalStress(k, ""), criticalLocalStress(halfWave, "′")];

const c3 = value("c_3", "1", { ...IN_BENDING, mark: "restored" }, (calc) =>
  below(calc.get(k), 0.9)
    ? formula`${c0} + (37 - ${c0}) * (${k} - 0.8) / 0.1`
    : tables.longPanelFactors.lookUp("factor", k),
);

const ofLongPanel = value(
  "σ_cr.1",
  "MPa",
  { en: "Critical normal stress for one half-wave", ru: "Критическое нормальное напряжение при одной полуволне" },
  formula`${c3} * ${R0} / ${λ}^2`,
);

/** The ways in which a panel may buckle, each with its critical stresses. */
export function bucklingModes(calc: Calc): { readonly normal: Cell<number>; readonly local?: Cell<number> }[] {
  if (!isWheelOverWeb(calc)) return [{ normal: criticalStress }];
  if (atMost(calc.get(k), 0.8)) return [{ normal: criticalStress, local: inOneWave }];
  return [
    { normal: criticalStress, local: inShortWaves },
    { normal: ofLongPanel, local: inOneWave },
  ];
}
