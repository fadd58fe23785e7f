import { choice, count, flag, group, quantity } from "../../calc/index.ts";

export const LOWER_END = {
  optional: true,
  hint: {
    en: "By default, the lower end of the source's range.",
    ru: "По умолчанию — нижняя граница рекомендуемого интервала.",
  },
};
const OF_PROFILE = {
  optional: true,
  hint: { en: "By default, that of the standard profile.", ru: "По умолчанию — по стандартному профилю." },
};

export const thread = group(
  { en: "Thread", ru: "Резьба" },
  {
    profile: choice(
      {
        trapezoidal: { en: "trapezoidal", ru: "трапецеидальная" },
        buttress: { en: "buttress", ru: "упорная" },
        metric: { en: "metric", ru: "метрическая" },
        square: { en: "square", ru: "прямоугольная" },
      },
      { en: "Profile", ru: "Профиль резьбы" },
    ),
    diameter: quantity("d", "mm", {
      en: "Outer diameter of the thread",
      ru: "Наружный диаметр резьбы",
      plausible: [3, 700],
    }),
    pitch: quantity("P", "mm", {
      en: "Pitch",
      ru: "Шаг резьбы",
      plausible: [0.3, 50],
      hint: { en: "Between neighbouring turns; not the lead.", ru: "Между соседними витками; не ход." },
    }),
    starts: count("z_р", { en: "Number of starts", ru: "Число заходов", default: 1 }),
    meanDiameter: quantity("d_2", "mm", { en: "Mean diameter", ru: "Средний диаметр резьбы", ...OF_PROFILE }),
    rootDiameter: quantity("d_3", "mm", {
      en: "Root diameter of the screw",
      ru: "Внутренний диаметр винта",
      ...OF_PROFILE,
    }),
    friction: quantity("f", "1", {
      en: "Friction in the thread",
      ru: "Коэффициент трения в резьбе",
      plausible: [0.01, 0.3],
      max: 0.3,
      requiredWhen: "nut.material.type == 'cast-iron'",
      hint: { en: "By default, from table 9.3.", ru: "По умолчанию — по табл. 9.3." },
    }),
    allowablePressure: quantity("[q]", "MPa", {
      en: "Allowable pressure in the thread",
      ru: "Допускаемое давление в резьбе",
      plausible: [0.5, 100],
      optional: true,
      hint: {
        en: "By default, from table 9.4 and the duty. A figure given here is final.",
        ru: "По умолчанию — по табл. 9.4 с учётом режима. Заданное значение окончательно.",
      },
      standsIn: true,
    }),
  },
);

export const material = group(
  { en: "Steel of the screw", ru: "Сталь винта" },
  { yieldStrength: quantity("σ_т", "MPa", { en: "Yield strength", ru: "Предел текучести", plausible: [150, 2000] }) },
);

export const screw = group(
  { en: "Screw", ru: "Винт" },
  {
    hardened: flag({ en: "The screw is hardened", ru: "Винт закалён", default: false }),
    length: quantity("l", "mm", {
      en: "Largest compressed length",
      ru: "Наибольшая длина сжатой части",
      optional: true,
      onlyWhen: "not given(lift)",
      plausible: [10, 2e4],
      hint: {
        en: "From the thrust face, or the middle of the bearing, to the middle of the nut.",
        ru: "От пяты или середины подшипника до середины гайки.",
      },
    }),
    lift: quantity("l_0", "mm", {
      en: "Lift",
      ru: "Высота подъёма (ход)",
      requiredWhen: "given(headHeight)",
      plausible: [5, 2e4],
    }),
    headHeight: quantity("h_1", "mm", {
      en: "Height of the head",
      ru: "Высота головки винта",
      min: 0,
      requiredWhen: "given(lift)",
      plausible: [3, 1000],
    }),
    lengthFactor: quantity("μ", "1", {
      en: "Effective length factor",
      ru: "Коэффициент приведения длины",
      min: 0.5,
      max: 2.5,
      requiredWhen: "compressed and application == 'jack' and nut.type == 'split'",
      hint: {
        en: "By default 2 for a jack, 0.7 for a press with a whole nut, else 1.",
        ru: "По умолчанию 2 для домкрата, 0,7 для пресса с неразъёмной гайкой, иначе 1.",
      },
    }),
    bucklingFactor: quantity("φ", "1", {
      en: "Reduction of the allowable stress",
      ru: "Коэффициент понижения допускаемого напряжения",
      max: 1,
      optional: true,
      hint: {
        en: "By default from table 9.5, which ends at a slenderness of 150.",
        ru: "По умолчанию — по табл. 9.5, которая кончается при гибкости 150.",
      },
    }),
  },
);

export const nut = group(
  { en: "Nut", ru: "Гайка" },
  {
    material: group(
      { en: "Material", ru: "Материал" },
      {
        type: choice(
          {
            "tin-bronze": {
              en: "tin bronze (БрОФ10-1, БрОЦС6-6-3, БрОФН)",
              ru: "оловянная бронза (БрОФ10-1, БрОЦС6-6-3, БрОФН)",
            },
            "tin-free-bronze": { en: "tin-free bronze", ru: "безоловянная бронза" },
            "antifriction-iron-1": { en: "antifriction iron АВЧ-1, АКЧ-1", ru: "антифрикционный чугун АВЧ-1, АКЧ-1" },
            "antifriction-iron-2": { en: "antifriction iron АВЧ-2, АКЧ-2", ru: "антифрикционный чугун АВЧ-2, АКЧ-2" },
            "cast-iron": { en: "grey iron СЧ20", ru: "серый чугун СЧ20" },
          },
          { en: "Material of the nut", ru: "Материал гайки" },
        ),
      },
    ),
    type: choice(
      {
        solid: { en: "solid", ru: "цельная" },
        split: { en: "split", ru: "разъёмная" },
        double: { en: "double", ru: "сдвоенная" },
      },
      { en: "Make of the nut", ru: "Исполнение гайки", default: "solid" },
    ),
    height: quantity("H_г", "mm", {
      en: "Height of the nut",
      ru: "Высота гайки",
      plausible: [3, 2000],
      hint: { en: "The threaded length that carries the load.", ru: "Длина резьбы, несущей нагрузку." },
    }),
    outerDiameter: quantity("D", "mm", {
      en: "Outer diameter of the nut",
      ru: "Наружный диаметр гайки",
      plausible: [5, 1500],
      requiredWhen: "given(flange)",
    }),
    flange: group(
      { en: "Flange of the nut", ru: "Фланец гайки", optional: true },
      {
        diameter: quantity("D_1", "mm", {
          en: "Diameter of the flange",
          ru: "Диаметр фланца гайки",
          plausible: [5, 2000],
        }),
        height: quantity("a", "mm", { en: "Height of the flange", ru: "Высота фланца гайки", plausible: [1, 600] }),
      },
    ),
    allowableTension: quantity("[σ_р]", "MPa", {
      en: "Allowable tension of the nut",
      ru: "Допускаемое напряжение растяжения гайки",
      plausible: [5, 500],
      ...LOWER_END,
      standsIn: true,
    }),
    allowableCrushing: quantity("[σ_см]", "MPa", {
      en: "Allowable crushing of the flange",
      ru: "Допускаемое напряжение смятия фланца",
      plausible: [5, 500],
      ...LOWER_END,
      standsIn: true,
    }),
    allowableShear: quantity("[τ_ср]", "MPa", {
      en: "Allowable shear of the flange",
      ru: "Допускаемое напряжение среза фланца",
      plausible: [5, 500],
      ...LOWER_END,
      standsIn: true,
    }),
  },
);
