import { type Calc, choice, flag, group, parts, quantity } from "../../calc/index.ts";
import { vesselSteelFields } from "../../materials/vessel-steel.ts";

const PROCESS = "type == 'process'";
const TRUNK = "type == 'trunk'";
const OF_PROCESS = { requiredWhen: PROCESS, onlyWhen: PROCESS };
const OF_TRUNK = { requiredWhen: TRUNK, onlyWhen: TRUNK };

const type = choice(
  {
    process: { en: "process piping, by allowable stresses", ru: "технологический, по допускаемым напряжениям" },
    trunk: { en: "buried trunk line, by limit states", ru: "подземный магистральный, по предельным состояниям" },
  },
  { en: "Type of pipeline", ru: "Тип трубопровода" },
);

export const isTrunk = (calc: Calc): boolean => calc.get(type) === "trunk";

export const pipe = group(
  { en: "Pipe", ru: "Труба" },
  {
    outerDiameter: quantity("D", "mm", { en: "Outer diameter", ru: "Наружный диаметр", plausible: [4, 5000] }),
    thickness: quantity("δ", "mm", {
      en: "Nominal wall thickness",
      ru: "Номинальная толщина стенки",
      plausible: [0.3, 200],
    }),
    minusAllowance: quantity("c_2", "mm", { en: "Minus tolerance", ru: "Минусовой допуск", min: 0, default: 0 }),
    seamOffset: quantity("a", "mm", {
      en: "Offset of the longitudinal seams at a butt",
      ru: "Смещение продольных швов в стыке",
      plausible: [0, 8000],
      min: 0,
      optional: true,
      hint: { en: "Only a pipe with longitudinal seams has it.", ru: "Задают только для прямошовных труб." },
    }),
  },
);

export const corrosionAllowance = quantity("c_1", "mm", {
  en: "Allowance for corrosion and wear",
  ru: "Прибавка на коррозию и износ",
  min: 0,
  default: 0,
  requiredWhen: PROCESS,
});

export const pressure = quantity("p", "MPa", {
  en: "Design pressure (working pressure of a trunk line)",
  ru: "Расчётное давление (для магистрального — рабочее)",
  plausible: [1e-5, 1000],
  min: 0,
});

export const temperature = quantity("t", "degC", { en: "Temperature of the wall", ru: "Температура стенки", min: -70 });

export const installationTemperature = quantity("t_0", "degC", {
  en: "Temperature when the run was closed",
  ru: "Температура замыкания",
  requiredWhen: "isRestrained",
});

export const material = group(
  { en: "Steel", ru: "Сталь" },
  {
    ...vesselSteelFields(PROCESS),
    expansion: quantity("α", "1/K", {
      en: "Coefficient of expansion",
      ru: "Коэффициент линейного расширения",
      default: 1.2e-5,
      plausible: [5e-6, 3e-5],
      requiredWhen: `${PROCESS} and restrained and not hasUsualExpansion`,
      hint: {
        en: "A restrained run of a stainless or unlisted steel needs it given.",
        ru: "Для защемлённого участка из нержавеющей или не указанной в таблицах стали обязателен.",
      },
    }),
    yieldStrength: quantity("σ_т", "MPa", {
      en: "Yield strength",
      ru: "Предел текучести",
      requiredWhen: TRUNK,
      plausible: [50, 1000],
      hint: {
        en: "For process piping it is at the wall's temperature, and by default 1.5·[σ].",
        ru: "Для технологического трубопровода — при температуре стенки, по умолчанию 1,5·[σ].",
      },
    }),
    tensileStrength: quantity("σ_в", "MPa", {
      en: "Tensile strength",
      ru: "Временное сопротивление",
      plausible: [200, 1200],
      ...OF_TRUNK,
    }),
    materialFactor: quantity("k_1", "1", {
      en: "Material factor",
      ru: "Коэффициент надёжности по материалу",
      min: 1.34,
      max: 1.55,
      ...OF_TRUNK,
    }),
  },
);

export const flow = group(
  { en: "Flow", ru: "Поток", optional: true },
  {
    rate: quantity("Q", "l/min", { en: "Flow rate at working conditions", ru: "Расход при рабочих условиях" }),
    medium: choice(
      { liquid: { en: "liquid", ru: "жидкость" }, gas: { en: "gas", ru: "газ" } },
      { en: "Medium", ru: "Среда" },
    ),
  },
);

export const branches = parts(
  { en: "Branches", ru: "Штуцеры", optional: true },
  {
    outerDiameter: quantity("d_ш", "mm", {
      en: "Outer diameter of the branch",
      ru: "Наружный диаметр штуцера",
      plausible: [4, 5000],
    }),
    thickness: quantity("δ_ш", "mm", {
      en: "Wall thickness of the branch",
      ru: "Толщина стенки штуцера",
      plausible: [0.3, 200],
    }),
    weld: group(
      { en: "Weld", ru: "Шов приварки" },
      { leg: quantity("K", "mm", { en: "Leg", ru: "Катет шва", plausible: [0.5, 300] }) },
    ),
    bevelled: flag({ en: "The edge is bevelled", ru: "Кромка разделана", default: false }),
  },
);

export const welding = group(
  { en: "Longitudinal seam", ru: "Продольный шов", ...OF_PROCESS },
  {
    factor: quantity("φ", "1", {
      en: "Weld factor",
      ru: "Коэффициент прочности продольного шва",
      min: 0.5,
      max: 1,
      hint: {
        en: "1 for a seamless pipe; else as for a pressure-vessel, by table 5.1.",
        ru: "1 для бесшовной трубы; иначе как для pressure-vessel, по табл. 5.1.",
      },
    }),
  },
);

export const restrained = flag({
  en: "The run is held between anchors, with no expansion joint",
  ru: "Участок защемлён между анкерами без компенсатора",
  ...OF_PROCESS,
});

export const externalPressure = quantity("p_н", "MPa", {
  en: "Net external pressure or vacuum",
  ru: "Наружное давление (вакуум)",
  plausible: [1e-5, 200],
  min: 0,
  default: 0,
  onlyWhen: PROCESS,
});

export const rings = group(
  { en: "Stiffening rings", ru: "Кольца жёсткости", optional: true, onlyWhen: PROCESS },
  {
    spacing: quantity("l", "mm", { en: "Spacing of the rings", ru: "Шаг колец", plausible: [20, 1e5] }),
    inertia: quantity("J", "mm4", {
      en: "Second moment of a ring",
      ru: "Момент инерции кольца",
      plausible: [10, 1e11],
      hint: { en: "With a strip of the wall 1.6·√(r·δ) wide.", ru: "Вместе с полосой стенки шириной 1,6·√(r·δ)." },
    }),
  },
);

export const bendingMoment = quantity("M_0", "N*m", {
  en: "Bending moment from other loads",
  ru: "Изгибающий момент от прочих нагрузок",
  min: 0,
  default: 0,
  onlyWhen: PROCESS,
});

export const span = group(
  { en: "Span", ru: "Пролёт", optional: true, onlyWhen: PROCESS },
  {
    length: quantity("L", "mm", {
      en: "Distance between the supports",
      ru: "Расстояние между опорами",
      plausible: [200, 1e5],
    }),
    fluidDensity: quantity("ρ", "kg/m3", {
      en: "Density of the contents",
      ru: "Плотность среды",
      min: 0,
      hint: {
        en: "That of water, if the line is tested with it.",
        ru: "При гидравлическом испытании — плотность воды.",
      },
    }),
    extraLoad: quantity("q_0", "N/mm", {
      en: "Weight of insulation, snow and ice",
      ru: "Вес изоляции, снега и гололёда",
      min: 0,
      default: 0,
    }),
    support: choice(
      {
        sliding: { en: "sliding", ru: "скользящая" },
        saddle: { en: "saddle", ru: "седловая" },
        roller: { en: "roller or rocker", ru: "катковая или качающаяся" },
        direct: { en: "straight on the pier's head", ru: "непосредственно на оголовок" },
      },
      { en: "Type of support", ru: "Тип опоры", optional: true },
    ),
  },
);

export const serviceFactor = quantity("m", "1", {
  en: "Service factor of the section's category",
  ru: "Коэффициент условий работы по категории участка",
  min: 0.6,
  max: 0.99,
  ...OF_TRUNK,
});

export const importanceFactor = quantity("k_н", "1", {
  en: "Importance factor",
  ru: "Коэффициент надёжности по назначению",
  min: 1,
  max: 1.3,
  ...OF_TRUNK,
  hint: {
    en: "From the same edition of the code as serviceFactor.",
    ru: "Из той же редакции норм, что и serviceFactor.",
  },
});

export const pressureFactor = quantity("n", "1", {
  en: "Load factor on the pressure",
  ru: "Коэффициент надёжности по нагрузке",
  min: 1.05,
  max: 1.2,
  default: 1.15,
  onlyWhen: TRUNK,
});

export const bendRadius = quantity("ρ_и", "m", {
  en: "Least radius of an elastic bend",
  ru: "Наименьший радиус упругого изгиба",
  plausible: [5, 1e5],
  optional: true,
  onlyWhen: TRUNK,
  hint: { en: "Without it the line is straight.", ru: "Если не задан, участок считается прямым." },
});

export const inputs = {
  type,
  pipe,
  corrosionAllowance,
  pressure,
  temperature,
  installationTemperature,
  material,
  flow,
  branches,
  welding,
  restrained,
  externalPressure,
  rings,
  bendingMoment,
  span,
  serviceFactor,
  importanceFactor,
  pressureFactor,
  bendRadius,
};
