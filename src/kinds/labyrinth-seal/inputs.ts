import { choice, count, designation, flag, group, parts, quantity } from "../../calc/index.ts";
import { givenWearFactor } from "../../methods/seal-flow.ts";
import { finMaterials } from "./tables.ts";

const RADIAL = "type in ['straight', 'stepped', 'stepped-multi', 'combined']";
const WITH_STEPS = "type in ['stepped', 'stepped-multi']";

const type = choice(
  {
    straight: { en: "А, straight", ru: "А, прямоточное" },
    stepped: { en: "Б, stepped", ru: "Б, ступенчатое с выступами" },
    "stepped-multi": {
      en: "В, stepped, with several short fins",
      ru: "В, ступенчатое с несколькими короткими гребнями",
    },
    combined: { en: "Г, combined", ru: "Г, комбинированное" },
    "contactless-ckti": { en: "Д, contactless (ЦКТИ)", ru: "Д, гарантированно-бесконтактное ЦКТИ" },
    "contactless-tmz": { en: "Д, contactless (ТМЗ)", ru: "Д, гарантированно-бесконтактное ТМЗ" },
  },
  {
    en: "Type of seal",
    ru: "Тип уплотнения",
    hint: {
      en: "An input that the type does not use is ignored, so that types are easy to compare.",
      ru: "Данные, не нужные для выбранного типа, не учитываются, поэтому типы легко сравнивать.",
    },
  },
);

export const seal = {
  type,
  mounting: choice(
    { flexible: { en: "flexible, on springs", ru: "гибкое, на пружинах" }, rigid: { en: "rigid", ru: "жёсткое" } },
    { en: "Mounting of the stator's parts", ru: "Крепление статорных элементов", requiredWhen: RADIAL },
  ),
  diameter: quantity("d", "mm", {
    en: "Diameter of the annular gap",
    ru: "Диаметр кольцевого зазора",
    plausible: [10, 6000],
    hint: {
      en: "Where it or the clearance varies linearly along the seal, give the geometric mean of the two ends.",
      ru: "Если диаметр или зазор линейно меняется по длине, задайте среднее геометрическое крайних значений.",
    },
  }),
  clearance: quantity("δ", "mm", {
    en: "Radial clearance",
    ru: "Радиальный зазор",
    plausible: [0.05, 100],
    hint: {
      en: "In a contactless seal, from a fin's tip to the floor of the chamber.",
      ru: "В бесконтактном уплотнении — от кромки гребня до дна камеры.",
    },
  }),
  axialRun: quantity("c", "mm", {
    en: "Axial run of the rotor",
    ru: "Осевой разбег ротора",
    plausible: [0.2, 200],
    hint: {
      en: "In the ТМЗ seal, the sum of the two axial gaps.",
      ru: "В уплотнении ТМЗ — сумма двух осевых зазоров.",
    },
  }),
  throttles: count("z", {
    en: "Number of throttles",
    ru: "Число дросселей",
    hint: { en: "In type В, the long fins plus the steps.", ru: "В типе В — число длинных гребней и выступов." },
  }),
  pitch: quantity("t", "mm", {
    en: "Pitch, from one throttle to the next",
    ru: "Шаг гребней",
    plausible: [0.3, 300],
    requiredWhen: "type == 'straight' and throttles > 1",
    hint: {
      en: "By default (c + b)/2 with steps, and (c + b₀)/2 in types Г and Д.",
      ru: "По умолчанию (c + b)/2 при выступах и (c + b₀)/2 в типах Г и Д.",
    },
  }),
};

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

export const fin = group(
  { en: "Fins", ru: "Гребни" },
  {
    height: quantity("h_г", "mm", {
      en: "Fin height",
      ru: "Высота гребня",
      plausible: [0.3, 100],
      hint: { en: "With steps, that of the long fin.", ru: "При выступах — высота длинного гребня." },
    }),
    thickness: quantity("b_0", "mm", {
      en: "Fin thickness at the root",
      ru: "Толщина гребня у основания",
      plausible: [0.05, 30],
    }),
    tipThickness: quantity("b_к", "mm", {
      en: "Thickness of the tip",
      ru: "Толщина кромки",
      plausible: [0.01, 30],
      optional: true,
      hint: { en: "By default that at the root.", ru: "По умолчанию равна толщине у основания." },
    }),
    edgeRadius: quantity("r", "mm", {
      en: "Radius of the tip's edge",
      ru: "Радиус скругления кромки",
      min: 0,
      optional: true,
      hint: { en: "By default half the tip's thickness.", ru: "По умолчанию половина толщины кромки." },
    }),
    inletAngle: quantity("θ_0", "deg", {
      en: "Slope of the inlet side",
      ru: "Угол наклона входной стороны",
      min: 0,
      max: 180,
      default: 90,
      hint: { en: "Above 90° the fin leans against the flow.", ru: "Более 90° — наклон навстречу потоку." },
    }),
    outletAngle: quantity("θ_1", "deg", {
      en: "Slope of the outlet side",
      ru: "Угол наклона выходной стороны",
      max: 90,
      default: 90,
    }),
    location: choice(
      {
        rotor: { en: "on the rotor", ru: "на роторе" },
        stator: { en: "on the stator", ru: "на статоре" },
        both: { en: "on the rotor and the stator", ru: "на роторе и статоре" },
      },
      { en: "Where the fins are", ru: "Расположение гребней", default: "both" },
    ),
    replaceable: flag({
      en: "The fins, or the parts that carry them, are replaceable",
      ru: "Гребни сменные или на сменных деталях",
      requiredWhen: `given(machine) and ${RADIAL}`,
    }),
    last: choice(
      { long: { en: "long", ru: "длинный" }, short: { en: "short", ru: "короткий" } },
      { en: "Last fin of a seal with steps", ru: "Последний гребень ступенчатого уплотнения", default: "long" },
    ),
  },
);

export const step = group(
  { en: "Steps", ru: "Выступы" },
  {
    height: quantity("h", "mm", {
      en: "Step height",
      ru: "Высота выступа",
      plausible: [0.1, 100],
      requiredWhen: WITH_STEPS,
    }),
    width: quantity("b", "mm", {
      en: "Step width",
      ru: "Ширина выступа",
      plausible: [0.3, 200],
      requiredWhen: WITH_STEPS,
    }),
    shortFinPitch: quantity("t_1", "mm", {
      en: "Pitch of the short fins",
      ru: "Шаг коротких гребней",
      optional: true,
      hint: { en: "Type В; by default the step's width.", ru: "Тип В; по умолчанию равен ширине выступа." },
    }),
  },
);

export const material = group(
  { en: "Material of the fins", ru: "Материал гребней" },
  {
    grade: designation(finMaterials.keys, { en: "Grade", ru: "Марка материала", optional: true }),
    maxTemperature: quantity("[T]", "degC", {
      en: "Highest working temperature",
      ru: "Наибольшая рабочая температура",
      optional: true,
      hint: { en: "By default that of the grade in table 6.", ru: "По умолчанию по табл. 6 для заданной марки." },
    }),
    yieldStrength: quantity("σ_т", "MPa", {
      en: "Yield strength at the working temperature",
      ru: "Предел текучести при рабочей температуре",
      optional: true,
      plausible: [20, 2000],
    }),
  },
);

export const rubbing = {
  abradable: flag({
    en: "The rotor's fins run against an abradable lining",
    ru: "Гребни ротора против легкоизнашиваемых вставок или покрытия",
    default: false,
  }),
  thermalCompensation: choice(
    {
      none: { en: "none", ru: "нет" },
      grooves: { en: "thermal grooves", ru: "тепловые канавки" },
      other: { en: "sleeves, shoulders or the like", ru: "втулки, уступы и т. п." },
    },
    { en: "Thermal compensation of the rotor", ru: "Термокомпенсация ротора", default: "none" },
  ),
  grooves: group(
    { en: "Thermal grooves", ru: "Тепловые канавки", optional: true },
    {
      depth: quantity("h_к", "mm", {
        en: "Groove depth, without the steps",
        ru: "Глубина канавок без выступов",
        plausible: [0.5, 200],
      }),
      pitch: quantity("t_к", "mm", { en: "Groove pitch", ru: "Шаг канавок", plausible: [1, 1000] }),
    },
  ),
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
    play: quantity("s", "mm", { en: "Radial play", ru: "Радиальный люфт", min: 0, optional: true }),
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
    overlap: quantity("Δ", "mm", { en: "Overlap", ru: "Перекрыша", signed: true }),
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
