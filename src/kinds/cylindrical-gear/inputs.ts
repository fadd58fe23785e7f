import { alike, choice, count, flag, group, type NumberInput, quantity } from "../../calc/index.ts";
import { accuracyInputs } from "../../methods/gears/accuracy.ts";
import { PINION, pinionFields, WHEEL, wheelFields } from "../../methods/gears/gear-inputs.ts";
import { duty, factors, service } from "../../methods/gears/inputs.ts";
import { OVERHUNG, TERMS } from "../../methods/gears/terms.ts";

export const LABELS = {
  helixAngle: { en: "Helix angle", ru: "Угол наклона зуба" },
  pinionWidth: { en: "Width of the pinion", ru: "Ширина венца шестерни" },
  spanTeeth: { en: "Teeth in the span", ru: "Число зубьев в длине общей нормали" },
};

export const toothType = choice(
  {
    spur: { en: "spur", ru: "прямые" },
    helical: { en: "helical", ru: "косые" },
    herringbone: { en: "herringbone", ru: "шевронные" },
  },
  TERMS.toothType,
);

export const layout = choice(
  {
    ...OVERHUNG,
    "asymmetric-flexible": {
      en: "close to one bearing on a slender shaft, as in the fast stage of a two-stage reducer",
      ru: "вблизи одной опоры на нежёстком валу, как в быстроходной ступени двухступенчатого редуктора",
    },
    asymmetric: { en: "off centre on a stiffer shaft", ru: "несимметрично, на более жёстком валу" },
    "asymmetric-rigid": {
      en: "off centre on a rigid shaft, as in the slow stage of a two-stage reducer",
      ru: "несимметрично, на жёстком валу, как в тихоходной ступени двухступенчатого редуктора",
    },
    symmetric: {
      en: "midway between bearings, as in a single-stage reducer",
      ru: "симметрично, как в одноступенчатом редукторе",
    },
    "symmetric-rigid": {
      en: "midway between bearings, on the stiffest shafts",
      ru: "симметрично, на наиболее жёстких валах",
    },
  },
  { en: "Place of the gears between the bearings", ru: "Расположение колёс относительно опор" },
);

export const sizes = {
  module: quantity("m", "mm", { en: "Normal module", ru: "Нормальный модуль", min: 1, max: 25 }),
  helixAngle: quantity("β", "deg", {
    ...LABELS.helixAngle,
    max: 45,
    onlyWhen: "toothType != 'spur'",
    requiredWhen: "toothType != 'spur' and (not given(centerDistance) or pinion.shift != -wheel.shift)",
    hint: {
      en: "It follows from centerDistance, if that is given and the shifts add up to 0.",
      ru: "Находится по centerDistance, если оно задано и сумма смещений равна 0.",
    },
  }),
  centerDistance: quantity("a_черт", "mm", {
    en: "Centre distance on the drawing",
    ru: "Межосевое расстояние по чертежу",
    plausible: [5, 4000],
    optional: true,
  }),
  faceWidth: quantity("b", "mm", {
    en: "Working face width",
    ru: "Рабочая ширина венца",
    plausible: [2, 2000],
    hint: {
      en: "For herringbone teeth, both halves without the groove.",
      ru: "Для шевронных зубьев — оба полушеврона без канавки.",
    },
  }),
  pinionWidth: quantity("b_1", "mm", {
    ...LABELS.pinionWidth,
    plausible: [2, 2000],
    optional: true,
    hint: { en: "By default the face width.", ru: "По умолчанию равна рабочей ширине венца." },
  }),
};

export const tipRelief = flag({ en: "The tips are relieved", ru: "Модификация головки зуба (фланк)", default: false });

export const fluctuating = flag({ en: "The load changes sharply", ru: "Резко изменяющаяся нагрузка", default: false });

export const accuracy = accuracyInputs({ min: 3, max: 10 }, ["x", "y", "z", "a", "b", "c", "d", "h"]);

function cutting(index: 1 | 2): Record<"shift" | "spanTeeth", NumberInput> {
  return {
    shift: quantity(`x_${index}`, "1", { ...TERMS.shift, default: 0, min: -1, max: 1 }),
    spanTeeth: count(`z_n${index}`, {
      ...LABELS.spanTeeth,
      optional: true,
      min: 2,
      hint: {
        en: "By default the number that touches the flanks at mid-height.",
        ru: "По умолчанию такое, при котором касание приходится на середину высоты зуба.",
      },
    }),
  };
}

export const pinion = group(PINION, { ...pinionFields, ...cutting(1) });
export const wheel = group(WHEEL, { ...wheelFields, ...cutting(2) });

/** The inputs of the gear being calculated. */
export const gear = alike({ pinion, wheel });

export const inputs = {
  toothType,
  ...sizes,
  layout,
  tipRelief,
  accuracy,
  ...duty,
  fluctuating,
  ...service,
  pinion,
  wheel,
  factors,
};
