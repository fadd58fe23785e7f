import { formula, value } from "../../calc/index.ts";
import { gravity } from "../../methods/gravity.ts";
import {
  allowableStress,
  modulus as E,
  interaction,
  designPressure as p,
  stabilityMargin,
  underVacuum,
} from "./design-basis.ts";
import { externalPressure, liquid, shell, supports } from "./inputs.ts";
import { allowableExternalPressure, bucklingLength } from "./shell.ts";
import { shellWall as e, lengthWithHeads } from "./walls.ts";

const D = shell.innerDiameter;
const l0 = supports.spacing;

export const equivalentLength = value(
  "l_р",
  "mm",
  { en: "Length of a cylinder of the same volume", ru: "Приведённая длина сосуда" },
  (calc) => lengthWithHeads(calc, (H) => formula`2 * ${H} / 3`),
);

export const optimalSupportSpacing = value(
  "l_опт",
  "mm",
  { en: "Best distance between the supports", ru: "Наивыгоднейшее расстояние между опорами" },
  formula`0.586 * ${equivalentLength}`,
);

export const reaction = value(
  "R_A",
  "N",
  { en: "Reaction of a support, with the vessel full", ru: "Реакция опоры заполненного сосуда" },
  (calc) =>
    calc.has(liquid)
      ? formula`${gravity} * (${supports.emptyMass} + ${liquid.density} * pi * ${D}^2 * ${equivalentLength} / 4) / 2`
      : formula`${gravity} * ${supports.emptyMass} / 2`,
);

const q = value(
  "q",
  "N/mm",
  { en: "Weight per length", ru: "Погонная нагрузка" },
  formula`2 * ${reaction} / ${equivalentLength}`,
);

const a = value("a", "mm", { en: "Overhang", ru: "Вылет консоли" }, formula`(${equivalentLength} - ${l0}) / 2`);

export const bendingMoment = value(
  "M",
  "N*m",
  { en: "Largest bending moment", ru: "Наибольший изгибающий момент", ref: "(5.27)", mark: "restored" },
  formula`max(${q} * ${a}^2 / 2, abs(${q} * ${l0}^2 / 8 - ${q} * ${a}^2 / 2))`,
);

export const longitudinalStress = value(
  "σ_1",
  "MPa",
  { en: "Longitudinal stress", ru: "Продольное напряжение", ref: "(5.26), (5.27)" },
  formula`${p} * ${D} / (4 * ${e}) + 4 * ${bendingMoment} / (pi * ${D}^2 * ${e})`,
);

const plasticMoment = value(
  "[M]_п",
  "N*m",
  { en: "Moment that strength allows", ru: "Допускаемый момент из условия прочности", mark: "restored" },
  formula`pi * ${D} * (${D} + ${e}) * ${e} * ${allowableStress} / 4`,
);

const elasticMoment = value(
  "[M]_E",
  "N*m",
  {
    en: "Moment that elastic stability allows",
    ru: "Допускаемый момент из условия устойчивости в пределах упругости",
    mark: "restored",
  },
  formula`8.9e-5 * ${E} / ${stabilityMargin} * ${D}^3 * (100 * ${e} / ${D})^2.5`,
);

export const allowableMoment = value(
  "[M]",
  "N*m",
  { en: "Allowable bending moment", ru: "Допускаемый изгибающий момент", mark: "restored" },
  interaction(plasticMoment, elasticMoment),
);

export const stabilityRatio = value(
  "k_у",
  "1",
  { en: "Share of the shell's stability in use", ru: "Степень использования устойчивости корпуса", mark: "restored" },
  (calc) => {
    const bending = formula`${bendingMoment} / ${allowableMoment}`;
    return underVacuum(calc) ? formula`${bending} + ${externalPressure} / ${allowableExternalPressure}` : bending;
  },
);

const criticalPressure = value(
  "p_кр",
  "MPa",
  { en: "Critical external pressure", ru: "Критическое наружное давление", ref: "(6.2)", mark: "restored" },
  formula`max(2.6 * ${E} * (${D} / ${bucklingLength}) * (${e} / ${D})^2.5, 2.2 * ${E} * (${e} / ${D})^3)`,
);

export const bucklingMargin = value(
  "n",
  "1",
  { en: "Margin on the external pressure", ru: "Запас устойчивости по наружному давлению", when: underVacuum },
  formula`${criticalPressure} / ${externalPressure}`,
);

const ringLoad = value(
  "q_к",
  "N/mm",
  { en: "Radial load of a support on its ring", ru: "Радиальная нагрузка опоры на кольцо", mark: "restored" },
  formula`${reaction} / (${D} * sin(${supports.wrapAngle} / 2))`,
);

const criticalRingLoad = value(
  "q_кр",
  "N/mm",
  { en: "Critical load of the ring", ru: "Критическая нагрузка кольца" },
  (calc) => formula`8 * ${calc.get(supports.braced) ? 8 : 3} * ${E} * ${supports.ringInertia} / ${D}^3`,
);

export const ringMargin = value(
  "n_к",
  "1",
  { en: "Margin of the ring against buckling", ru: "Запас устойчивости опорного кольца" },
  formula`${criticalRingLoad} / ${ringLoad}`,
);
