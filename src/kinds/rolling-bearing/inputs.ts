import { choice, designation, flag, freeText, group, quantity } from "../../calc/index.ts";
import { BEARING_LUBRICATION, BEARING_TYPES } from "../../materials/bearing-types.ts";
import { spectrum } from "../../methods/load-spectrum.ts";
import { greases } from "./tables.ts";

export const TYPES = {
  ...BEARING_TYPES,
  "thrust-ball": { en: "thrust ball", ru: "шариковый упорный" },
  "thrust-roller": { en: "thrust roller", ru: "роликовый упорный" },
};

const UNLISTED = "not inCatalogue";
const CONICAL = "bearingType in ['tapered-roller', 'self-aligning-ball', 'spherical-roller']";

export const bearing = group(
  { en: "Bearing", ru: "Подшипник" },
  {
    designation: freeText({
      en: "Designation",
      ru: "Условное обозначение",
      optional: true,
      hint: {
        en: "A ГОСТ designation from the source's catalogue fills in what is not given; any other is only a label. ISO numbers 22xx, 23xx and 73xx mean other bearings, so write those in full: 7308 BEP.",
        ru: "По обозначению ГОСТ из каталога источника подставляются незаданные параметры; любое другое служит лишь подписью. Номера ISO 22xx, 23xx и 73xx означают другие подшипники, поэтому пишите их полностью: 7308 BEP.",
      },
    }),
    type: choice(TYPES, { en: "Type of bearing", ru: "Тип подшипника", requiredWhen: UNLISTED }),
    dynamicRating: quantity("C", "N", {
      en: "Dynamic load rating of one bearing",
      ru: "Динамическая грузоподъёмность одного подшипника",
      requiredWhen: UNLISTED,
      plausible: [200, 5e7],
    }),
    staticRating: quantity("C_0", "N", {
      en: "Static load rating of one bearing",
      ru: "Статическая грузоподъёмность одного подшипника",
      requiredWhen: UNLISTED,
      plausible: [100, 1e8],
    }),
    bore: quantity("d", "mm", { en: "Bore", ru: "Диаметр отверстия", optional: true, plausible: [1, 3000] }),
    outerDiameter: quantity("D", "mm", {
      en: "Outer diameter",
      ru: "Наружный диаметр",
      plausible: [2, 5000],
      optional: true,
    }),
    width: quantity("B", "mm", {
      en: "Overall width of one bearing",
      ru: "Ширина одного подшипника",
      plausible: [0.5, 1500],
      optional: true,
    }),
    limitingSpeed: quantity("n_пр", "rpm", {
      en: "Limiting speed with the lubricant in use",
      ru: "Предельная частота вращения при принятой смазке",
      optional: true,
    }),
    contactAngle: quantity("α", "deg", {
      en: "Contact angle",
      ru: "Угол контакта",
      max: 45,
      requiredWhen: `${UNLISTED} and (bearingType == 'angular-ball' or ${CONICAL} and not given(axialParameter))`,
    }),
    axialParameter: quantity("e", "1", {
      en: "Axial load parameter",
      ru: "Параметр осевого нагружения",
      optional: true,
      onlyWhen: CONICAL,
    }),
    axialFactor: quantity("Y′", "1", {
      en: "Axial factor above e",
      ru: "Коэффициент осевой нагрузки при отношении нагрузок более e",
      optional: true,
      onlyWhen: CONICAL,
    }),
  },
);

export const doubled = flag({
  en: "Two bearings in this support, back to back or face to face",
  ru: "Сдвоенные подшипники в одной опоре",
  default: false,
});

const shaftDiameter = quantity("d_в", "mm", {
  en: "Diameter of the shaft's journal",
  ru: "Диаметр шейки вала",
  plausible: [1, 3000],
  optional: true,
  hint: {
    en: "Leave it out for a bearing on an adapter sleeve.",
    ru: "Для подшипника на закрепительной втулке не задают.",
  },
});

export const radialLoad = quantity("F_r", "N", { en: "Radial load", ru: "Радиальная нагрузка", min: 0 });

export const axialLoad = quantity("F_aв", "N", {
  en: "External axial force that this support takes",
  ru: "Внешняя осевая сила, воспринимаемая этой опорой",
  min: 0,
  hint: {
    en: "0 N for a floating support, or where the other one takes the thrust.",
    ru: "0 Н для плавающей опоры и в случае, когда осевую силу воспринимает вторая опора.",
  },
});

export const inducedFactor = quantity("k_s", "1", {
  en: "Induced axial force over the radial load",
  ru: "Коэффициент осевой составляющей",
  optional: true,
  onlyWhen: "isOpposed",
});

export const mate = group(
  { en: "The shaft's other support", ru: "Вторая опора вала", requiredWhen: "isOpposed" },
  {
    radialLoad: quantity("F″_r", "N", {
      en: "Radial load of the other support",
      ru: "Радиальная нагрузка второй опоры",
      min: 0,
      requiredWhen: "isOpposed",
      hint: {
        en: "0 N if that support induces no axial force, or if axialLoad is this bearing's whole axial load already.",
        ru: "0 Н, если вторая опора не создаёт осевой составляющей или axialLoad уже равна полной осевой нагрузке этого подшипника.",
      },
    }),
    axialLoad: quantity("F″_aв", "N", {
      en: "External axial force that the other support takes",
      ru: "Внешняя осевая сила, воспринимаемая второй опорой",
      min: 0,
      default: 0,
    }),
    inducedFactor: quantity("k″_s", "1", {
      en: "Induced axial force of the other support over its radial load",
      ru: "Коэффициент осевой составляющей второй опоры",
      optional: true,
      onlyWhen: "isOpposed",
      hint: {
        en: "By default the other support holds the same bearing.",
        ru: "По умолчанию во второй опоре стоит такой же подшипник.",
      },
    }),
  },
);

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
});

export const peakFactor = quantity("K_п", "1", {
  en: "Peak factor",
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

const misalignment = quantity("θ", "rad", {
  en: "Misalignment of the rings",
  ru: "Перекос колец",
  plausible: [0, 0.2],
  min: 0,
  optional: true,
  hint: {
    en: "The shaft's slope, plus whatever bores out of line add.",
    ru: "Угол наклона вала в сумме с перекосом от несоосности отверстий.",
  },
});

export const allowableMisalignment = quantity("[θ]", "rad", {
  en: "Allowable misalignment",
  ru: "Допускаемый перекос",
  plausible: [1e-5, 0.2],
  optional: true,
  hint: {
    en: "By default 10′ for radial balls and 3° for self-aligning ones; for other types give the maker's.",
    ru: "По умолчанию 10′ для радиальных и 3° для сферических шарикоподшипников; для других типов задайте по данным изготовителя.",
  },
});

const span = quantity("l", "mm", {
  en: "Distance between the supports",
  ru: "Расстояние между опорами",
  plausible: [5, 5e4],
  optional: true,
});

export const lubrication = group(
  { en: "Lubrication", ru: "Смазка" },
  {
    type: choice(BEARING_LUBRICATION, { en: "Way of lubrication", ru: "Способ смазки", default: "grease" }),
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

export const inputs = {
  bearing,
  doubled,
  shaftDiameter,
  radialLoad,
  axialLoad,
  inducedFactor,
  mate,
  speed,
  rotatingRing,
  duty,
  loadFactor,
  peakFactor,
  temperature,
  requiredLife,
  application,
  reliability,
  spectrum,
  minLoadRatio,
  misalignment,
  allowableMisalignment,
  span,
  lubrication,
};
