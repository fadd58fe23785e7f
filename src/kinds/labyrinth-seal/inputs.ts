import { choice, count, flag, group, parts, quantity } from "../../calc/index.ts";
import { givenWearFactor } from "../../methods/seal-flow.ts";
import { fin, material, rubbing, seal, step } from "./seal-inputs.ts";

const ABSOLUTE = { en: "Absolute.", ru: "Абсолютное." };

export const flow = {
  medium: choice(
    { steam: { en: "steam", ru: "пар" }, air: { en: "air", ru: "воздух" } },
    {
      en: "Medium",
      ru: "Рабочая среда",
      default: "steam",
      hint: {
        en: "For another gas give air with specificVolume.",
        ru: "Для другого газа задайте air и specificVolume.",
      },
    },
  ),
  inletPressure: quantity("p_0", "MPa", {
    en: "Pressure before the seal",
    ru: "Давление перед уплотнением",
    plausible: [0.001, 100],
    hint: ABSOLUTE,
  }),
  outletPressure: quantity("p_z", "MPa", {
    en: "Pressure behind the seal",
    ru: "Давление за уплотнением",
    plausible: [0.0001, 100],
    hint: ABSOLUTE,
  }),
  inletTemperature: quantity("T_0", "degC", { en: "Temperature before the seal", ru: "Температура перед уплотнением" }),
  specificVolume: quantity("v_0", "m3/kg", {
    en: "Specific volume before the seal",
    ru: "Начальный удельный объём",
    plausible: [0.001, 500],
    optional: true,
    hint: {
      en: "Calculated by default; give it for saturated or wet steam.",
      ru: "По умолчанию рассчитывается; для насыщенного и влажного пара его нужно задать.",
    },
  }),
};

const SPAN = { plausible: [100, 2e4] } as const;
const DISTANCE = { plausible: [10, 1e4] } as const;
const EXPANSION = { plausible: [1e-6, 4e-5] } as const;

export const machine = group(
  { en: "Machine", ru: "Турбомашина", optional: true },
  {
    expansion: quantity("α", "1/K", {
      en: "Largest coefficient of expansion of the rotor and the stator",
      ru: "Наибольший коэффициент расширения материалов ротора и статора",
      ...EXPANSION,
    }),
    maxTemperature: quantity("T", "degC", {
      en: "Highest temperature of the medium in the casing",
      ru: "Наибольшая температура среды в корпусе",
    }),
    rotorSpan: quantity("L_р", "mm", { en: "Span of the rotor", ru: "Пролёт ротора", ...SPAN }),
    casingSpan: quantity("L_ц", "mm", {
      en: "Span of the casing",
      ru: "Пролёт корпуса",
      ...SPAN,
      requiredWhen: "given(casingDistance)",
      hint: { en: "By default that of the rotor.", ru: "По умолчанию равен пролёту ротора." },
    }),
    rotorDistance: quantity("x_р", "mm", {
      en: "Distance to the rotor's nearest support",
      ru: "Расстояние до ближайшей опоры ротора",
      ...DISTANCE,
      min: 0,
      hint: { en: "Of the fin that is farthest from it.", ru: "Для наиболее удалённого от неё гребня." },
    }),
    casingDistance: quantity("x_ц", "mm", {
      en: "Distance to the casing's nearest support",
      ru: "Расстояние до ближайшей опоры корпуса",
      ...DISTANCE,
      min: 0,
      requiredWhen: "given(casingSpan)",
      hint: { en: "By default that to the rotor's.", ru: "По умолчанию равно расстоянию до опоры ротора." },
    }),
    casingDiameter: quantity("D", "mm", {
      en: "Diameter of the outer casing at mid-span",
      ru: "Диаметр наружного корпуса в середине пролёта",
      plausible: [100, 1.5e4],
    }),
    flexibleRotor: flag({ en: "The rotor runs above its critical speed", ru: "Гибкий вал" }),
    manoeuvring: flag({ en: "The turbine is built for frequent starts", ru: "Маневренная турбина", default: false }),
    extraClearance: quantity("Δδ", "mm", {
      en: "Allowance for the casing's bow and the supports' heating",
      ru: "Поправка на прогиб корпуса и нагрев опор",
      min: 0,
      default: 0,
      plausible: [0.005, 10],
    }),
  },
);

export const carrier = group(
  { en: "Split diaphragm or carrier", ru: "Диафрагма или обойма с горизонтальным разъёмом", optional: true },
  {
    outerDiameter: quantity("D_1", "mm", { en: "Diameter of the rim", ru: "Диаметр обода", plausible: [30, 1.5e4] }),
    boreDiameter: quantity("D_2", "mm", { en: "Diameter of the bore", ru: "Диаметр расточки", plausible: [10, 6000] }),
    rimTemperature: quantity("T_1", "degC", { en: "Temperature of the rim", ru: "Температура обода" }),
    boreTemperature: quantity("T_2", "degC", { en: "Temperature of the bore", ru: "Температура расточки" }),
    expansion: quantity("α_д", "1/K", {
      en: "Coefficient of expansion",
      ru: "Коэффициент линейного расширения",
      ...EXPANSION,
    }),
  },
);

export const segment = group(
  { en: "Segment of the last ring", ru: "Сегмент последнего уплотнительного кольца", optional: true },
  {
    throttles: count("z_с", { en: "Throttles in the segment", ru: "Число дросселей в сегменте" }),
    width: quantity("B", "mm", { en: "Segment width", ru: "Ширина сегмента", plausible: [3, 500] }),
    thickness: quantity("A", "mm", {
      en: "Segment thickness, with the fins' mean height",
      ru: "Толщина сегмента со средней высотой гребней",
      plausible: [1, 200],
    }),
    overhang: quantity("C", "mm", { en: "Overhang of the outlet shelf", ru: "Вылет выходной полочки", min: 0 }),
    chord: quantity("l_с", "mm", { en: "Chord of the segment", ru: "Хорда сегмента", plausible: [10, 2000] }),
    friction: quantity("f", "1", { en: "Coefficient of static friction", ru: "Коэффициент трения покоя", default: 1 }),
    play: quantity("s", "mm", {
      en: "Radial play",
      ru: "Радиальный люфт",
      min: 0,
      optional: true,
      plausible: [0.05, 50],
    }),
    mass: quantity("m", "kg", {
      en: "Mass of a segment",
      ru: "Масса сегмента",
      plausible: [0.01, 200],
      optional: true,
    }),
    springForce: quantity("P_пр", "N", {
      en: "Force of one segment's springs",
      ru: "Усилие пружин одного сегмента",
      plausible: [0.1, 5000],
      optional: true,
    }),
  },
);

export const overlaps = parts(
  { en: "Overlaps of the blade rows", ru: "Перекрыши лопаточных венцов", optional: true },
  {
    position: choice(
      {
        root: {
          en: "at the root, with a positive reaction there",
          ru: "прикорневая, при положительной корневой реакции",
        },
        tip: { en: "at the tip", ru: "периферийная" },
      },
      { en: "Position", ru: "Положение" },
    ),
    overlap: quantity("Δ", "mm", { en: "Overlap", ru: "Перекрыша", signed: true, plausible: [0.01, 100] }),
    axialGap: quantity("δ_ос", "mm", { en: "Open axial gap", ru: "Открытый осевой зазор", plausible: [0.1, 300] }),
    diameter: quantity("d_о", "mm", {
      en: "Diameter of the flow path's wall",
      ru: "Диаметр меридианного обвода",
      plausible: [20, 8000],
    }),
    flowAngle: quantity("α_1", "deg", {
      en: "Angle of the flow leaving the row before",
      ru: "Угол выхода потока из предыдущего венца",
      below: 90,
    }),
    tolerance: quantity("Δ_3", "mm", {
      en: "Worst loss of overlap from the two rows' radial tolerances",
      ru: "Технологические отклонения",
      min: 0,
      plausible: [0.005, 20],
    }),
  },
);

const CALCULATED = { en: "Calculated by default.", ru: "По умолчанию рассчитывается." };

export const coefficients = {
  dischargeCoefficient: quantity("α_0", "1", {
    en: "Discharge coefficient",
    ru: "Коэффициент расхода",
    optional: true,
    hint: CALCULATED,
  }),
  thicknessFactor: quantity("β", "1", {
    en: "Correction for the tip's thickness, in types А to Г",
    ru: "Поправка на толщину кромки в типах А–Г",
    min: 1,
    optional: true,
    hint: CALCULATED,
  }),
  wearFactor: givenWearFactor,
};

export const inputs = {
  ...seal,
  ...flow,
  fin,
  step,
  material,
  ...rubbing,
  machine,
  carrier,
  segment,
  overlaps,
  highPressureRotor: flag({ en: "High-pressure rotor", ru: "Ротор высокого давления", default: false }),
  ...coefficients,
  permittedLeakage: quantity("[G]", "kg/s", {
    en: "Permitted leakage of the new seal",
    ru: "Допускаемая протечка нового уплотнения",
    optional: true,
  }),
  permittedWornLeakage: quantity("[G]^изн", "kg/s", {
    en: "Permitted leakage of the worn seal",
    ru: "Допускаемая протечка изношенного уплотнения",
    optional: true,
  }),
};
