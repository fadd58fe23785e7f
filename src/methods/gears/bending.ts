import {
  below,
  type Calc,
  type Cell,
  constant,
  type Definition,
  formula,
  largest,
  type Missing,
  noted,
  numberOf,
  outOfRange,
  override,
  product,
  type Values,
  value,
} from "../../calc/index.ts";
import { reversing } from "./duty.ts";
import { gear, gears, LIMITS } from "./gear-inputs.ts";
import { FACTORS, factors, service } from "./inputs.ts";
import { fatigueCycles } from "./load.ts";
import { abrasion, beyond, isSoft, treatmentClass, treatmentOf } from "./material.ts";
import type { Mesh } from "./mesh.ts";
import { bendingLimits, blankFactors, reversalFactors } from "./tables.ts";
import { inFigure, inTable, TERMS } from "./terms.ts";

const { hardness: H, coreHardness: Hc } = gear;

const HALF_LEGIBLE = {
  en: "The least core hardness of a carburized gear in table 3.19, 27 HRC",
  ru: "Наименьшая твёрдость сердцевины цементованного колеса в табл. 3.19, 27 HRC",
};

/** Says so if table 3.19 does not cover the gear's surface or its core. */
export function beyondBendingTable(calc: Calc): Missing | undefined {
  const { hardness, leastCore } = treatmentOf(calc);
  const surface = beyond(calc, H, hardness, "3.19");
  if (surface || leastCore === undefined || !calc.has(Hc)) return surface;
  if (calc.is(treatmentClass, "carburized")) calc.note("unconfirmed", HALF_LEGIBLE);
  if (!below(calc.get(Hc), leastCore)) return undefined;
  return outOfRange({
    en: `for this treatment table 3.19 needs a core of at least ${leastCore} HRC`,
    ru: `для этой термообработки табл. 3.19 требует твёрдости сердцевины не менее ${leastCore} HRC`,
  });
}

const FOR_NICKEL = { en: "For chromium-nickel steel.", ru: "Для хромоникелевой стали." };

/** A limit of table 3.19, from the column for the gear's steel. */
export function tabulatedLimit(load: "fatigue" | "peak"): Definition<number> {
  return (calc) =>
    calc.get(gear.material.nickel)
      ? noted("remark", FOR_NICKEL, bendingLimits.lookUp(`${load}Nickel`, gear.treatment))
      : bendingLimits.lookUp(load, gear.treatment);
}

export const bendingLimit = value(
  "σ_Flimb",
  "MPa",
  { ...LIMITS.bending, per: gears, ref: inTable("3.19") },
  override(gear.bendingLimit, (calc) => {
    const uncovered = beyondBendingTable(calc);
    if (uncovered) return uncovered;
    if (isSoft(calc)) return formula`1.8 * ${numberOf("HB", H)}`.gives("MPa");
    if (calc.is(treatmentClass, "nitrided")) {
      return beyond(calc, Hc, [24, 40], "3.19") ?? formula`300 + 12 * ${numberOf("HRC", Hc)}`.gives("MPa");
    }
    return tabulatedLimit("fatigue");
  }),
);

const exponent = value(
  "m_F",
  "1",
  { en: "Exponent of the fatigue curve", ru: "Показатель кривой усталости", per: gears, ref: "3.6.5" },
  (calc) => constant(isSoft(calc) || calc.get(gear.groundFillet) ? 6 : 9),
);

export const bendingCycles = value("N_FE", "1", { ...TERMS.bendingCycles, per: gears, ref: "(3.55)" }, (calc) =>
  fatigueCycles(calc, exponent),
);

export const bendingLifeFactor = value(
  "K_FL",
  "1",
  { ...TERMS.bendingLifeFactor, per: gears, ref: "(3.53)" },
  (calc) => formula`min(max((4e6 / ${bendingCycles})^(1 / ${exponent}), 1), ${calc.get(exponent) === 6 ? 2.08 : 1.63})`,
);

export const reversalFactor = value(
  "K_Fc",
  "1",
  { en: "Factor for a reversing load", ru: "Коэффициент двустороннего приложения нагрузки", per: gears },
  (calc) => (calc.get(reversing) ? reversalFactors.lookUp("factor", treatmentClass) : constant(1)),
);

const GROUND_FILLET = {
  en: "The source says that a ground fillet loses 30–35 % of its strength, but leaves that out of its formula.",
  ru: "Источник указывает, что шлифование выкружки снижает прочность на 30–35 %, но в формуле этого не учитывает.",
};

export const grindingFactor = value(
  "K_Fg",
  "1",
  { en: "Factor for a ground fillet", ru: "Коэффициент шлифования выкружки", per: gears },
  (calc) =>
    calc.get(gear.groundFillet) && !isSoft(calc) ? noted("departure", GROUND_FILLET, constant(0.65)) : constant(1),
);

export const bendingEndurance = value(
  "σ_Flim",
  "MPa",
  {
    en: "Bending endurance for the required life",
    ru: "Предел выносливости при изгибе для заданного ресурса",
    per: gears,
    ref: "(3.52)",
  },
  product([bendingLimit, reversalFactor, grindingFactor, bendingLifeFactor]),
);

const scatterSafety = value(
  "S′_F",
  "1",
  { en: "Margin for the scatter of properties", ru: "Коэффициент нестабильности свойств материала", per: gears },
  bendingLimits.lookUp("safety", gear.treatment),
);

export const blankSafety = value(
  "S″_F",
  "1",
  {
    en: "Margin for the blank and for wear",
    ru: "Коэффициент способа получения заготовки и износа",
    per: gears,
    internal: true,
  },
  blankFactors.lookUp(gear.blank, abrasion),
);

export const requiredBendingSafety = value(
  "S_F",
  "1",
  { en: "Safety factor in bending", ru: "Коэффициент безопасности по изгибу", per: gears, ref: "(3.56)" },
  (calc) => product([scatterSafety, blankSafety, ...(calc.get(service.critical) ? [1.3] : [])]),
);

const SIZE_FACTOR = {
  en: "The source drops the bending size factor of ГОСТ 21354. It acts above 400 mm.",
  ru: "В источнике опущен коэффициент размера по изгибу из ГОСТ 21354. Он сказывается при диаметре более 400 мм.",
};

export type BendingAllowables = Values<"sensitivityFactor" | "bendingSizeFactor" | "allowableBendingStress">;

export function allowablesOf({ module, diameter }: Mesh): BendingAllowables {
  const YS = value(
    "Y_S",
    "1",
    { ...FACTORS.sensitivity, ref: inFigure("3.19") },
    override(
      factors.sensitivityFactor,
      noted("restored", undefined, formula`1.082 - 0.172 * lg(${numberOf("mm", module)})`),
    ),
  );
  const YX = value(
    "Y_X",
    "1",
    { en: "Size factor in bending", ru: "Коэффициент размера колеса по изгибу", per: gears, departure: SIZE_FACTOR },
    formula`min(1, 1.05 - 1.25e-4 * ${numberOf("mm", diameter)})`,
  );
  return {
    sensitivityFactor: YS,
    bendingSizeFactor: YX,
    allowableBendingStress: value(
      "[σ_F]",
      "MPa",
      { ...TERMS.allowableBendingStress, per: gears, ref: "(3.51)" },
      formula`${bendingEndurance} * ${YS} * ${YX} / ${requiredBendingSafety}`,
    ),
  };
}

export function sizingOf(
  module: Cell<number>,
  stress: Cell<number>,
  allowable: Cell<number>,
): Values<"requiredModule"> {
  const usage = largest(["pinion", "wheel"].map((name) => formula`${stress.at(name)} / ${allowable.at(name)}`));
  return {
    requiredModule: value(
      "[m]",
      "mm",
      { en: "Module required at the same proportions", ru: "Требуемый модуль при тех же пропорциях", ref: "(3.18)" },
      formula`${module} * cbrt(${usage})`,
    ),
  };
}
