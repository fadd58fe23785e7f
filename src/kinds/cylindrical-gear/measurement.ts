import { atLeast, constant, formula, noted, override, value } from "../../calc/index.ts";
import { gears } from "../../methods/gears/gear-inputs.ts";
import { α } from "../../methods/gears/mesh.ts";
import { inTable, TERMS } from "../../methods/gears/terms.ts";
import { gridOfGrade } from "../../methods/gears/variants.ts";
import { norms } from "./accuracy.ts";
import { rackShiftDeviations, rackShiftTolerances, runoutGrids } from "./backlash-tables.ts";
import {
  baseHelixAngle,
  helixAngle,
  involute,
  transverseInvolute as invαt,
  pitchDiameter,
  tipDiameter,
  transversePressureAngle,
} from "./geometry.ts";
import { accuracy, gear, LABELS, sizes } from "./inputs.ts";

const { module: m } = sizes;
const { teeth: z, shift: x } = gear;
const per = gears;

const invα = value(
  "invα",
  "1",
  { en: "Involute of the rack's angle", ru: "Инволюта угла исходного контура" },
  involute(α),
);

const cosαx = value(
  "cosα_x",
  "1",
  { en: "Cosine of the pressure angle at mid-height", ru: "Косинус угла профиля на середине высоты зуба", per },
  formula`${z} * cos(${transversePressureAngle}) / (${z} + 2 * ${x} * cos(${helixAngle}))`,
);

const SHIFTED = {
  en: "Table 3.38 is for gears without shift, so this number follows ГОСТ 16532-70.",
  ru: "Табл. 3.38 составлена для колёс без смещения, поэтому число найдено по ГОСТ 16532-70.",
};

const zConditional = value(
  "z_усл",
  "1",
  { en: "Conditional number of teeth", ru: "Условное число зубьев", per, ref: inTable("3.42") },
  formula`floor(${z} * ${invαt} / ${invα})`,
);

export const spanTeeth = value(
  "z_n",
  "1",
  { ...LABELS.spanTeeth, per, ref: inTable("3.38") },
  override(gear.spanTeeth, (calc) => {
    if (calc.get(x) === 0) return formula`max(floor((${zConditional} + 1) / 9) + 1, 2)`;
    if (atLeast(calc.get(cosαx), 1)) return noted("departure", SHIFTED, constant(3));
    const roll = formula`tan(acos(${cosαx})) / cos(${baseHelixAngle})^2 - 2 * ${x} * tan(${α}) / ${z} - ${invαt}`;
    return noted("departure", SHIFTED, formula`max(floor(${z} / pi * ${roll} + 1), 2)`);
  }),
);

export const span = value(
  "W",
  "mm",
  { en: "Span (base tangent length)", ru: "Длина общей нормали", per, ref: "(3.101), (3.107)", mark: "restored" },
  formula`${m} * cos(${α}) * (pi * (${spanTeeth} - 0.5) + 2 * ${x} * tan(${α}) + ${z} * ${invαt})`,
);

export const spanCurvature = value(
  "ρ_W",
  "mm",
  {
    en: "Radius of curvature where the span is measured",
    ru: "Радиус кривизны профиля в точках замера общей нормали",
    per,
    internal: true,
  },
  formula`0.5 * ${span} * cos(${baseHelixAngle})`,
);

export const chord = value(
  "s_c",
  "mm",
  { ...TERMS.chord, per, ref: "(3.109)" },
  formula`(1.387 + 0.643 * ${x}) * ${m}`,
);

export const chordHeight = value(
  "h_c",
  "mm",
  { ...TERMS.chordHeight, per, ref: "(3.110)" },
  formula`0.5 * (${tipDiameter} - ${pitchDiameter} - 0.364 * ${chord})`,
);

export const rackShiftDeviation = value(
  "E_Hs",
  "um",
  { en: "Least additional shift of the rack", ru: "Наименьшее дополнительное смещение исходного контура", per },
  (calc) =>
    rackShiftDeviations.lookUp(`${Math.round(calc.get(accuracy.grade))}-${calc.get(accuracy.backlash)}`, pitchDiameter),
);

export const runoutTolerance = value("F_r", "um", { ...TERMS.runoutTolerance, per }, (calc) =>
  gridOfGrade(calc, runoutGrids, norms.kinematicGrade).lookUp(m, pitchDiameter),
);

export const rackShiftTolerance = value(
  "T_H",
  "um",
  { en: "Tolerance of the rack's shift", ru: "Допуск на смещение исходного контура", per },
  rackShiftTolerances.lookUp(norms.backlashTolerance, runoutTolerance),
);

export const spanDeviation = value(
  "E_Wms",
  "um",
  {
    en: "Least deviation of the mean span",
    ru: "Наименьшее отклонение средней длины общей нормали",
    per,
    ref: "(3.103)",
  },
  formula`0.684 * (${rackShiftDeviation} + 0.35 * ${runoutTolerance})`,
);

export const spanTolerance = value(
  "T_Wm",
  "um",
  { en: "Tolerance of the mean span", ru: "Допуск на среднюю длину общей нормали", per, ref: "(3.104)" },
  formula`0.684 * (${rackShiftTolerance} - 0.7 * ${runoutTolerance})`,
);

export const chordDeviation = value(
  "E_cs",
  "um",
  { ...TERMS.chordDeviation, per, ref: "(3.113)" },
  formula`0.728 * ${rackShiftDeviation}`,
);

export const chordTolerance = value(
  "T_c",
  "um",
  { ...TERMS.chordTolerance, per, ref: "(3.114)" },
  formula`0.728 * ${rackShiftTolerance}`,
);

export const drawingSpan = value(
  "W_ч",
  "mm",
  { en: "Span on the drawing", ru: "Длина общей нормали на чертеже", per, ref: "(3.102)" },
  formula`${span} - ${spanDeviation}`,
);

export const drawingChord = value(
  "s_cч",
  "mm",
  { ...TERMS.drawingChord, per, ref: "(3.112)" },
  formula`${chord} - ${chordDeviation}`,
);
