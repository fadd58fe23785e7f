import { choice, designation, flag, group, quantity } from "../../calc/index.ts";
import { BEARING_LUBRICATION } from "../../materials/bearing-types.ts";
import { greases } from "./tables.ts";

export const speed = quantity("n", "rpm", {
  en: "Speed",
  ru: "Частота вращения",
  min: 0,
  hint: {
    en: "0 rpm for a still or oscillating bearing.",
    ru: "0 об/мин для неподвижного или качающегося подшипника.",
  },
});

export const rotatingRing = choice(
  { inner: { en: "inner", ru: "внутреннее" }, outer: { en: "outer", ru: "наружное" } },
  { en: "Ring that turns against the load", ru: "Кольцо, вращающееся относительно нагрузки", default: "inner" },
);

export const duty = choice(
  {
    calm: {
      en: "no shocks: conveyor rollers, low-power drives",
      ru: "спокойная: ролики конвейеров, маломощные приводы",
    },
    "light-shocks": {
      en: "light shocks: precision gears, machine tools, small motors, light fans",
      ru: "лёгкие толчки: точные передачи, станки, небольшие двигатели, лёгкие вентиляторы",
    },
    moderate: {
      en: "moderate shocks: reducers, gears of grades 7 and 8, axle boxes",
      ru: "умеренные толчки: редукторы, передачи 7-й и 8-й степеней точности, буксы",
    },
    "moderate-reliable": {
      en: "moderate shocks, raised reliability: centrifuges, large electric machines",
      ru: "умеренные толчки при повышенной надёжности: центрифуги, мощные электрические машины",
    },
    heavy: {
      en: "strong shocks: gears of grade 9, crushers, crank drives, mill rolls",
      ru: "значительные толчки: передачи 9-й степени точности, дробилки, кривошипные механизмы, валки",
    },
    impact: {
      en: "blows: forging machines, saw frames, roller tables",
      ru: "сильные удары: ковочные машины, лесопильные рамы, рольганги",
    },
  },
  { en: "Character of the load", ru: "Характер нагрузки" },
);

export const loadFactor = quantity("K_б", "1", {
  en: "Load factor",
  ru: "Коэффициент безопасности",
  min: 1,
  optional: true,
  hint: { en: "By default the upper end of table 6.3.", ru: "По умолчанию верхнее значение по табл. 6.3." },
  standsIn: true,
});

export const peakFactor = quantity("K_п", "1", {
  en: "Peak load over the stated one",
  ru: "Коэффициент перегрузки",
  min: 1,
  optional: true,
  hint: {
    en: "By default the short overload of table 6.3.",
    ru: "По умолчанию кратковременная перегрузка по табл. 6.3.",
  },
});

export const temperature = quantity("t", "degC", {
  en: "Working temperature",
  ru: "Рабочая температура",
  optional: true,
  hint: { en: "Without it, at most 100 °C is assumed.", ru: "Если не задана, принимается не выше 100 °C." },
});

export const requiredLife = quantity("[L_h]", "h", {
  en: "Required life",
  ru: "Требуемая долговечность",
  plausible: [1, 2e6],
  requiredWhen: "speed >= 1 rpm and not given(application)",
});

export const application = choice(
  {
    occasional: {
      en: "occasional use: instruments, doors, household machines",
      ru: "периодическое использование: приборы, двери, бытовые машины",
    },
    "short-periods": {
      en: "short periods: hand drives, farm machines, assembly cranes",
      ru: "кратковременная работа: ручные приводы, сельхозмашины, сборочные краны",
    },
    intermittent: {
      en: "intermittent: lifts, flow-line conveyors, plant auxiliaries",
      ru: "работа с перерывами: лифты, поточные конвейеры, вспомогательные механизмы",
    },
    "one-shift-partial": {
      en: "one shift, part load: general reducers, motors, machine tools",
      ru: "одна смена с неполной нагрузкой: редукторы, двигатели, станки",
    },
    "one-shift-full": {
      en: "one shift, full load: general machinery, heavy-duty cranes, fans",
      ru: "одна смена с полной нагрузкой: машины общего назначения, краны, вентиляторы",
    },
    "round-the-clock": {
      en: "round the clock: compressors, pumps, mine hoists",
      ru: "круглосуточная работа: компрессоры, насосы, шахтные подъёмники",
    },
    "continuous-heavy": {
      en: "continuous, heavy: paper mills, power plant, ships",
      ru: "непрерывная работа с высокой нагрузкой: бумажные фабрики, энергоустановки, суда",
    },
  },
  { en: "Kind of machine", ru: "Тип машины", optional: true },
);

export const reliability = quantity("R", "%", {
  en: "Reliability",
  ru: "Вероятность безотказной работы",
  min: 90,
  max: 99.9,
  default: 90,
});

export const minLoadRatio = quantity("P_min/P_max", "1", {
  en: "Least load over the largest, for a load that varies linearly",
  ru: "Отношение наименьшей нагрузки к наибольшей при линейном изменении",
  min: 0,
  max: 1,
  optional: true,
  onlyWhen: "not given(spectrum)",
});

export const lubrication = group(
  { en: "Lubrication", ru: "Смазка" },
  {
    type: choice(BEARING_LUBRICATION, { en: "Method of lubrication", ru: "Способ смазки", default: "grease" }),
    grease: designation(greases.keys, {
      en: "Grade of grease",
      ru: "Марка смазки",
      optional: true,
      onlyWhen: "type == 'grease'",
    }),
    lowestTemperature: quantity("t_min", "degC", {
      en: "Lowest temperature",
      ru: "Наименьшая температура",
      optional: true,
      hint: { en: "By default the working temperature.", ru: "По умолчанию равна рабочей." },
    }),
    wet: flag({ en: "Wet surroundings", ru: "Влажная среда", default: false }),
    workingViscosity: quantity("ν", "mm2/s", {
      en: "Viscosity at the working temperature",
      ru: "Вязкость при рабочей температуре",
      plausible: [0.3, 5e4],
      optional: true,
      onlyWhen: "type in ['bath', 'forced']",
    }),
    pitchLineSpeed: quantity("v", "m/s", {
      en: "Pitch line speed of the gear or worm that dips in the oil",
      ru: "Окружная скорость колеса или червяка, погружённого в масло",
      optional: true,
      onlyWhen: "type == 'splash'",
    }),
  },
);
