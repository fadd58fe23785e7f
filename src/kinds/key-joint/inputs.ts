import { choice, flag, group, quantity } from "../../calc/index.ts";
import { CAST_IRON, STEEL_TYPES } from "../../materials/metal-types.ts";

export const torque = quantity("T", "N*m", { en: "Torque", ru: "Крутящий момент", plausible: [0.5, 1e6] });

export const shaftDiameter = quantity("d", "mm", {
  en: "Shaft diameter",
  ru: "Диаметр вала",
  plausible: [5, 1000],
  hint: {
    en: "On a tapered end give the seat's mean diameter and the key's own sizes.",
    ru: "Для конического конца вала задайте средний диаметр и собственные размеры шпонки.",
  },
});

export const duty = choice(
  {
    general: { en: "general machinery, fixed hub", ru: "общее машиностроение, неподвижная ступица" },
    "reducer-continuous": {
      en: "reducer at full load round the clock",
      ru: "редуктор при непрерывной работе с полной нагрузкой",
    },
    "reducer-medium": { en: "reducer on medium duty", ru: "редуктор при среднем режиме работы" },
    sliding: { en: "unhardened hub that slides under load", ru: "незакалённая ступица, подвижная под нагрузкой" },
  },
  {
    en: "Duty",
    ru: "Режим работы",
    hint: {
      en: "An ordinary reducer takes reducer-medium, for the keys on its shaft ends too. Both reducer duties assume a key of steel 45.",
      ru: "Для обычного редуктора, в том числе для шпонок на концах валов, принимают reducer-medium. Оба режима редуктора предполагают шпонку из стали 45.",
    },
  },
);

const OF_THE_WIDTH = {
  requiredWhen: "given(width) and not isStandardWidth",
  plausible: [0.5, 100],
  hint: {
    en: "By default, that of the standard key of this width.",
    ru: "По умолчанию — как у стандартной шпонки этой ширины.",
  },
} as const;

export const key = group(
  { en: "Key", ru: "Шпонка" },
  {
    length: quantity("l", "mm", { en: "Key length", ru: "Длина шпонки", plausible: [4, 1000] }),
    series: choice(
      { normal: { en: "normal", ru: "обыкновенная" }, high: { en: "high", ru: "высокая" } },
      { en: "Series of the key", ru: "Тип шпонки", default: "normal" },
    ),
    ends: choice(
      {
        round: { en: "both rounded (form A)", ru: "скруглённые (исполнение 1)" },
        flat: { en: "both flat (form B)", ru: "плоские (исполнение 2)" },
        "one-round": { en: "one rounded (form C)", ru: "один скруглённый (исполнение 3)" },
      },
      { en: "Ends of the key", ru: "Торцы шпонки", default: "round" },
    ),
    width: quantity("b", "mm", {
      en: "Key width",
      ru: "Ширина шпонки",
      optional: true,
      plausible: [1, 200],
      hint: { en: "By default, the standard one for the shaft.", ru: "По умолчанию — стандартная для этого вала." },
    }),
    height: quantity("h", "mm", { en: "Key height", ru: "Высота шпонки", ...OF_THE_WIDTH }),
    shaftDepth: quantity("t_1", "mm", { en: "Depth of the shaft's groove", ru: "Глубина паза вала", ...OF_THE_WIDTH }),
    material: group(
      { en: "Material of the key", ru: "Материал шпонки" },
      {
        tensileStrength: quantity("σ_в", "MPa", {
          en: "Tensile strength of the key",
          ru: "Временное сопротивление материала шпонки",
          optional: true,
          plausible: [100, 2500],
        }),
      },
    ),
  },
);

export const hub = group(
  { en: "Hub", ru: "Ступица" },
  {
    length: quantity("l_ст", "mm", { en: "Hub length", ru: "Длина ступицы", optional: true, plausible: [4, 2000] }),
    material: group(
      { en: "Material of the hub", ru: "Материал ступицы" },
      {
        type: choice(
          {
            ...CAST_IRON,
            ...STEEL_TYPES,
            "cast-steel": { en: "cast steel", ru: "стальное литьё" },
            "welded-steel": { en: "welded steel", ru: "стальная сварная" },
          },
          { en: "Material of the hub", ru: "Материал ступицы", default: "carbon-steel" },
        ),
      },
    ),
  },
);

const shaftEnd = flag({
  en: "The key is on a cylindrical shaft end",
  ru: "Шпонка на цилиндрическом выходном конце вала",
  default: false,
});

export const peakFactor = quantity("K_п", "1", {
  en: "Peak load over the stated one",
  ru: "Коэффициент перегрузки",
  min: 1,
  optional: true,
});

export const allowableStress = quantity("[σ_см]", "MPa", {
  en: "Allowable crushing stress",
  ru: "Допускаемое напряжение смятия",
  optional: true,
  plausible: [2, 1000],
  hint: {
    en: "By default, the lower end of the duty's range, and at most 80 MPa for a cast-iron hub.",
    ru: "По умолчанию — нижняя граница для режима работы; для чугунной ступицы не более 80 МПа.",
  },
  standsIn: true,
});

export const allowablePeakStress = quantity("[σ_см]_max", "MPa", {
  en: "Allowable crushing stress at the peak",
  ru: "Допускаемое напряжение смятия при предельной перегрузке",
  optional: true,
  plausible: [2, 1500],
  hint: {
    en: "By default 260 MPa for a steel hub, and 80/150 of that for cast iron.",
    ru: "По умолчанию 260 МПа для стальной ступицы и 80/150 от этого для чугунной.",
  },
  standsIn: true,
});

export const inputs = {
  torque,
  shaftDiameter,
  duty,
  key,
  hub,
  shaftEnd,
  peakFactor,
  allowableStress,
  allowablePeakStress,
};
