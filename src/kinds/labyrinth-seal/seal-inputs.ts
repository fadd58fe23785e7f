import { choice, count, designation, flag, group, quantity } from "../../calc/index.ts";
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
      plausible: [0.001, 5],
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
