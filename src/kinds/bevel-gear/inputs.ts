import { choice, group, quantity } from "../../calc/index.ts";
import { accuracyInputs } from "../../methods/gears/accuracy.ts";
import { PINION, pinionFields, WHEEL, wheelFields } from "../../methods/gears/gear-inputs.ts";
import { duty, factors, service } from "../../methods/gears/inputs.ts";
import { OVERHUNG, TERMS } from "../../methods/gears/terms.ts";

const CIRCULAR = "toothType == 'circular'";

export const LABELS = {
  outerModule: { en: "Outer transverse module", ru: "Внешний окружной модуль" },
  meanNormalModule: { en: "Mean normal module", ru: "Средний нормальный модуль" },
  spiralAngle: { en: "Mean spiral angle", ru: "Средний угол наклона зуба" },
};

export const toothType = choice(
  { straight: { en: "straight", ru: "прямые" }, circular: { en: "circular", ru: "круговые" } },
  TERMS.toothType,
);

export const sizes = {
  outerModule: quantity("m_te", "mm", { ...LABELS.outerModule, optional: true, min: 1, max: 30 }),
  meanNormalModule: quantity("m_n", "mm", { ...LABELS.meanNormalModule, optional: true }),
  faceWidth: quantity("b", "mm", { en: "Face width", ru: "Ширина венца", plausible: [2, 600] }),
  shift: quantity("x", "1", {
    en: "Profile shift coefficient of the pinion",
    ru: "Коэффициент смещения шестерни",
    default: 0,
    min: -0.8,
    max: 0.8,
    hint: { en: "The wheel's is equal and opposite.", ru: "У колеса он такой же, с обратным знаком." },
  }),
  tangentialShift: quantity("x_τ", "1", {
    en: "Tangential shift coefficient of the pinion",
    ru: "Коэффициент тангенциального смещения шестерни",
    default: 0,
    min: 0,
    max: 0.25,
  }),
};

export const spiral = {
  spiralAngle: quantity("β", "deg", {
    ...LABELS.spiralAngle,
    min: 0,
    max: 45,
    requiredWhen: CIRCULAR,
    onlyWhen: CIRCULAR,
  }),
  spiralSense: choice(
    { same: { en: "the same", ru: "совпадают" }, opposite: { en: "opposite", ru: "противоположны" } },
    {
      en: "Directions of rotation and of the spiral",
      ru: "Направления вращения и спирали",
      requiredWhen: `${CIRCULAR} and spiralAngle > 0 deg`,
      hint: {
        en: "They are the same if, seen from the apex, a driving pinion turns clockwise with a right-hand spiral, or anticlockwise with a left-hand one. If the wheel drives, state the other word.",
        ru: "Совпадают, если со стороны вершины конуса ведущая шестерня с правой спиралью вращается по часовой стрелке, а с левой — против. Если ведёт колесо, укажите противоположное слово.",
      },
    },
  ),
  toothForm: choice(
    {
      "form-1": {
        en: "I: the pitch and root cones share their apex",
        ru: "I: вершины делительного конуса и конуса впадин совпадают",
      },
      "form-2": { en: "II: the tooth space has a constant bottom width", ru: "II: ширина дна впадины постоянна" },
    },
    { en: "Axial form of the tooth", ru: "Осевая форма зуба", default: "form-2", onlyWhen: CIRCULAR },
  ),
  cutterDiameter: quantity("d_0", "mm", {
    en: "Cutter diameter",
    ru: "Диаметр резцовой головки",
    plausible: [10, 1500],
    optional: true,
    hint: {
      en: "Form II with a spiral angle needs it for its cone angles.",
      ru: "Нужен для углов конусов при форме II и ненулевом угле наклона.",
    },
  }),
};

export const layout = choice(
  {
    ...OVERHUNG,
    straddle: { en: "between its bearings", ru: "между опорами" },
  },
  { en: "Mounting of the pinion", ru: "Расположение шестерни" },
);

export const accuracy = accuracyInputs({ min: 4, max: 9 }, ["a", "b", "c", "d", "h"]);

export const pinion = group(PINION, pinionFields);
export const wheel = group(WHEEL, wheelFields);

export const inputs = { toothType, ...sizes, ...spiral, layout, accuracy, ...duty, ...service, pinion, wheel, factors };
