import { type Calc, constant, formula, noted, type Value, value } from "../../calc/index.ts";
import { endWall, shell } from "./inputs.ts";
import { axialLoad } from "./material.ts";
import { nominalStress, radius as R } from "./shell.ts";
import { plateFactors, ropeGapFactors } from "./tables.ts";

const { thickness: δ } = shell;

export const hubRatio = value(
  "k_2",
  "1",
  { en: "Ratio of the hub's diameter to the wall's", ru: "Отношение диаметров ступицы и торцевой стенки" },
  formula`${endWall.hubDiameter} / ${endWall.outerDiameter}`,
);

function plateFactor(index: 1 | 2 | 3 | 4): Value<number> {
  return value(
    `C_${index}`,
    "1",
    { en: "Factor of the annular plate", ru: "Коэффициент кольцевой пластины" },
    plateFactors.lookUp(`c${index}`, hubRatio),
  );
}

export const c1 = plateFactor(1);
export const c2 = plateFactor(2);
export const c3 = plateFactor(3);
export const c4 = plateFactor(4);

const overhangs = (calc: Calc): boolean => calc.is(endWall.joint, "overhang");

// The source's formulas for the wall hold only as far as its table of plate factors goes.
const RESTORED_WITHIN_TABLE = { mark: "restored", when: c1 } as const;

export const endWallStiffness = value(
  "θ",
  "1",
  {
    en: "Relative stiffness of the end wall",
    ru: "Относительная жёсткость торцевой стенки",
    ref: "(11)",
    ...RESTORED_WITHIN_TABLE,
  },
  formula`0.39 * (1.3 + 0.7 * ${hubRatio}^2) / (1 - ${hubRatio}^2) * sqrt(${δ} / ${R}) * (${endWall.thickness} / ${δ})^3`,
);

const θ = endWallStiffness;

const g = value(
  "g",
  "1",
  { en: "Effect of the rope-free length", ru: "Коэффициент влияния участка без каната" },
  ropeGapFactors.lookUp("factor", formula`${endWall.ropeGap} / sqrt(${R} * ${δ})`),
);

const SHELL_FACTORS = {
  en: "For an overhanging shell the source puts the shell's ε and ρ into the end wall's formulas. That is on the safe side only while H < 1.26·T·δ/t.",
  ru: "При консольной стенке в формулы для торцевой стенки источник подставляет ε и ρ цилиндрической. Это идёт в запас прочности лишь при H < 1,26·T·δ/t.",
};

export const radialMomentFactor = value(
  "ε",
  "1",
  {
    en: "Factor of the moment from the rope's pressure",
    ru: "Коэффициент момента от давления каната",
    ref: "(12), (14)",
    ...RESTORED_WITHIN_TABLE,
  },
  (calc) =>
    overhangs(calc)
      ? noted("remark", SHELL_FACTORS, formula`1.82 * (1 + ${θ}) / (2 + ${θ})`)
      : formula`1.82 * ${g} * ${θ} / (1 + ${θ})`,
);

export const axialMomentFactor = value(
  "ρ",
  "1",
  {
    en: "Factor of the moment from the axial load",
    ru: "Коэффициент момента от осевой нагрузки",
    ref: "(13), (15)",
    ...RESTORED_WITHIN_TABLE,
  },
  (calc) => (overhangs(calc) ? formula`${c1} / (2 + ${θ})` : formula`${c1} / (1 + ${θ})`),
);

export const shearFactor = value(
  "U",
  "1",
  { en: "Factor of the shear force", ru: "Коэффициент поперечной силы", ref: "(22)", ...RESTORED_WITHIN_TABLE },
  (calc) => (overhangs(calc) ? constant(0.78) : formula`0.39 * (1 + 2 * ${θ}) / (1 + ${θ})`),
);

export const shellEndStress = value(
  "σ_с",
  "MPa",
  {
    en: "Stress in the shell at the end wall",
    ru: "Напряжение в стенке у стыка с торцевой стенкой",
    ref: "(10)",
    mark: "restored",
  },
  formula`0.89 * (${radialMomentFactor} * ${nominalStress} + ${axialMomentFactor} * ${axialLoad} / ${δ}^2)`,
);
