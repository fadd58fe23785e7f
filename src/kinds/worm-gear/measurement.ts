import { formula, value } from "../../calc/index.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { gridOfGrade } from "../../methods/gears/variants.ts";
import {
  backlashThinnings,
  coarsestGrades,
  errorThinningGrids,
  minBacklashes,
  runouts,
  thicknessTolerances,
} from "./backlash-tables.ts";
import { centerDistance, pitchDiameter, leadAngle as γ } from "./geometry.ts";
import { accuracy, sizes } from "./inputs.ts";

const { module: m } = sizes;
const { grade, backlash } = accuracy;
const d1 = pitchDiameter.at("worm");

export const coarsestGrade = value(
  "[n_ст]",
  "1",
  { ...TERMS.coarsestGrade, internal: true },
  coarsestGrades.lookUp("grade", backlash),
);

export const chordalThickness = value(
  "s_a",
  "mm",
  { en: "Chordal thickness of the thread", ru: "Делительная толщина витка по хорде", ref: "(3.132)" },
  formula`1.571 * ${m} * cos(${γ})`,
);

const s = chordalThickness;

export const chordalHeight = value(
  "h_a",
  "mm",
  { ...TERMS.chordHeight, ref: "(3.133)" },
  formula`${m} + 0.5 * ${s} * tan(0.5 * asin(${s} * sin(${γ})^2 / ${d1}))`,
);

export const minBacklash = value("j_nmin", "um", TERMS.minBacklash, minBacklashes.lookUp(backlash, centerDistance));

const forBacklash = value(
  "E′_s",
  "um",
  { en: "Thinning for the backlash", ru: "Отклонение толщины витка, слагаемое I" },
  backlashThinnings.lookUp(backlash, centerDistance),
);

const forErrors = value(
  "E″_s",
  "um",
  { en: "Thinning for the errors of making", ru: "Отклонение толщины витка, слагаемое II" },
  (calc) => gridOfGrade(calc, errorThinningGrids, grade).lookUp(m, centerDistance),
);

export const requiredThinning = value(
  "E_s",
  "um",
  { en: "Least thinning of the thread", ru: "Наименьшее отклонение толщины витка", ref: "3.12" },
  formula`${forBacklash} + ${forErrors}`,
);

export const runoutTolerance = value("f_r", "um", TERMS.runoutTolerance, runouts.lookUp(grade, d1));

export const thicknessTolerance = value(
  "T_s",
  "um",
  { en: "Tolerance of the thread's thickness", ru: "Допуск на толщину витка" },
  thicknessTolerances.lookUp(backlash, runoutTolerance),
);

export const blankRunoutTolerance = value(
  "F_da",
  "um",
  { en: "Runout tolerance of the blank", ru: "Допуск на биение заготовки червяка", ref: "(3.138)" },
  formula`0.34 * ${thicknessTolerance}`,
);

export const blankDiameterTolerance = value(
  "T_da",
  "um",
  { en: "Tolerance of the blank's diameter", ru: "Допуск на диаметр заготовки червяка", ref: "(3.139)" },
  formula`0.69 * ${thicknessTolerance}`,
);

export const shopThinning = value(
  "E_sпр",
  "um",
  { en: "Thinning, measured from the tip cylinder", ru: "Производственное отклонение толщины витка", ref: "(3.135)" },
  formula`${requiredThinning} + 0.364 * ${blankRunoutTolerance}`,
);

export const shopThicknessTolerance = value(
  "T_sпр",
  "um",
  { en: "Tolerance, measured from the tip cylinder", ru: "Производственный допуск на толщину витка", ref: "(3.136)" },
  formula`${thicknessTolerance} - 0.728 * ${blankRunoutTolerance} - 0.364 * ${blankDiameterTolerance}`,
);

export const drawingThickness = value(
  "s_aч",
  "mm",
  { en: "Thickness of the thread on the drawing", ru: "Толщина витка на чертеже", ref: "(3.134)" },
  formula`${s} - ${shopThinning}`,
);
