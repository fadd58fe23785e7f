import { formula, override, value } from "../../calc/index.ts";
import {
  modulus as E,
  interaction,
  designPressure as p,
  stabilityMargin,
  underVacuum,
  wallFor,
  allowableStress as σ,
  weldFactor as φ,
} from "./design-basis.ts";
import { shell } from "./inputs.ts";
import { shellAllowance as c, shellWall as e, lengthWithHeads } from "./walls.ts";

const D = shell.innerDiameter;
const IN_VACUUM = { mark: "restored", when: underVacuum } as const;

export const requiredThickness = value(
  "[s]",
  "mm",
  { en: "Required shell thickness", ru: "Требуемая толщина обечайки", ref: "(5.11)", mark: "restored" },
  (calc) => formula`${wallFor(calc, formula`${p} * ${D}`, formula`2 * ${φ} * ${σ} - ${p}`)} + ${c}`,
);

export const allowablePressure = value(
  "[p]",
  "MPa",
  {
    en: "Allowable internal pressure",
    ru: "Допускаемое внутреннее давление",
    ref: "(5.12)",
    mark: "restored",
    departure: {
      en: "The textbook's (5.11)–(5.13) have 2.3·φ·[σ], which gives a wall 13 % thinner. The 2·φ·[σ] of ГОСТ 14249 is used.",
      ru: "В формулах (5.11)–(5.13) учебника стоит 2,3·φ·[σ], что даёт стенку на 13 % тоньше. Принято 2·φ·[σ] по ГОСТ 14249.",
    },
  },
  formula`2 * ${φ} * ${σ} * ${e} / (${D} + ${e})`,
);

export const bucklingLength = value(
  "l",
  "mm",
  { en: "Buckling length", ru: "Расчётная длина обечайки", ...IN_VACUUM },
  override(shell.bucklingLength, (calc) => lengthWithHeads(calc, (H) => formula`${H} / 3`)),
);

const B = value(
  "B_1",
  "1",
  { en: "Factor of a long shell", ru: "Коэффициент для длинной обечайки", ...IN_VACUUM },
  formula`min(1, 9.45 * (${D} / ${bucklingLength}) * sqrt(${D} / (100 * ${e})))`,
);

export const elasticPressure = value(
  "[p]_E",
  "MPa",
  {
    en: "External pressure that elastic stability allows",
    ru: "Допускаемое давление из условия устойчивости в пределах упругости",
    ...IN_VACUUM,
  },
  formula`2.08e-5 * ${E} / (${stabilityMargin} * ${B}) * (${D} / ${bucklingLength}) * (100 * ${e} / ${D})^2.5`,
);

const plasticPressure = value(
  "[p]_п",
  "MPa",
  {
    en: "External pressure that strength allows",
    ru: "Допускаемое наружное давление из условия прочности",
    ...IN_VACUUM,
  },
  formula`2 * ${σ} * ${e} / (${D} + ${e})`,
);

export const allowableExternalPressure = value(
  "[p]_н",
  "MPa",
  { en: "Allowable external pressure", ru: "Допускаемое наружное давление", ...IN_VACUUM },
  interaction(plasticPressure, elasticPressure),
);
