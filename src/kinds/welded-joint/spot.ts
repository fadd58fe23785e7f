import { atMost, formula, value } from "../../calc/index.ts";
import { force as N, shear as Q, spots, thickness as t } from "./inputs.ts";
import { strengths } from "./material.ts";

const { diameter: d, count: n, shearPlanes: i } = spots;

export const spotStressLimit = value(
  "[τ]_т",
  "MPa",
  {
    en: "Limit of stress in a spot",
    ru: "Предельное напряжение в точке",
    departure: {
      en: "For shear the textbook gives both 0.65·R and 0.5·R; the lower is taken. Its one figure for tearing off serves for tension too, where it may be generous.",
      ru: "Для среза учебник даёт и 0,65·R, и 0,5·R; принято меньшее. Единственное значение для отрыва принято и для растяжения, где оно может быть завышенным.",
    },
  },
  formula`0.5 * ${strengths.normalStressLimit}`,
);

export const spotShearStress = value(
  "τ",
  "MPa",
  { en: "Shear stress in a spot", ru: "Напряжение среза в точке" },
  formula`4 * ${Q} / (${n} * ${i} * pi * ${d}^2)`,
);

export const spotTensileStress = value(
  "σ",
  "MPa",
  { en: "Tensile stress in a spot", ru: "Напряжение отрыва в точке" },
  formula`4 * ${N} / (${n} * pi * ${d}^2)`,
);

export const tearOutStress = value(
  "τ_в",
  "MPa",
  { en: "Stress that tears a spot out of the sheet", ru: "Напряжение вырыва точки из листа" },
  formula`sqrt(${Q}^2 + ${N}^2) / (${n} * pi * ${d} * ${t})`,
);

export const requiredSpotDiameter = value(
  "[d]",
  "mm",
  { en: "Recommended spot diameter", ru: "Рекомендуемый диаметр точки", mark: "unconfirmed" },
  (calc) => (atMost(calc.get(t), 3) ? formula`1.25 * ${t} + 4 mm` : formula`1.55 * ${t} + 5 mm`),
);
