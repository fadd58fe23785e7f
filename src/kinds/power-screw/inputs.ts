import { choice, count, flag, group, quantity } from "../../calc/index.ts";
import { LOWER_END, material, nut, screw, thread } from "./screw-inputs.ts";

const OF_A_JACK = { optional: true, onlyWhen: "application == 'jack'" };

export const thrust = group(
  { en: "Thrust face or bearing", ru: "Пята или упорный подшипник", optional: true },
  {
    type: choice(
      {
        ring: { en: "a ring", ru: "кольцевая" },
        solid: { en: "solid", ru: "сплошная" },
        rolling: { en: "a rolling bearing", ru: "с трением качения" },
      },
      { en: "Type of thrust face", ru: "Вид пяты" },
    ),
    outerDiameter: quantity("D_0", "mm", {
      en: "Outer diameter of the thrust face",
      ru: "Наружный диаметр пяты или подшипника",
      plausible: [3, 1500],
    }),
    innerDiameter: quantity("d_0", "mm", {
      en: "Inner diameter of the thrust face",
      ru: "Внутренний диаметр пяты или подшипника",
      requiredWhen: "type != 'solid'",
      onlyWhen: "type != 'solid'",
    }),
    friction: quantity("f_оп", "1", {
      en: "Friction in the thrust face",
      ru: "Коэффициент трения в опоре",
      max: 0.3,
      optional: true,
      hint: {
        en: "By default 0.15, or 0.03 for a rolling bearing.",
        ru: "По умолчанию 0,15, для подшипника качения — 0,03.",
      },
    }),
    allowablePressure: quantity("[p]_оп", "MPa", {
      en: "Allowable pressure on a ring face",
      ru: "Допускаемое давление на кольцевой пяте",
      plausible: [0.5, 200],
      default: 15,
      onlyWhen: "type == 'ring'",
      tolerated: true,
      standsIn: true,
    }),
  },
);

export const handle = group(
  { en: "Handle or handwheel", ru: "Рукоятка или штурвал", optional: true },
  {
    length: quantity("L", "mm", {
      en: "Length from the screw's axis, or the wheel's radius",
      ru: "Длина рукоятки от оси винта или радиус штурвала",
      plausible: [10, 5000],
    }),
    diameter: quantity("d_р", "mm", {
      en: "Diameter of the handle",
      ru: "Диаметр рукоятки",
      plausible: [3, 150],
      optional: true,
      hint: { en: "Leave it out for a handwheel.", ru: "Для штурвала не задаётся." },
    }),
    headDiameter: quantity("D_г", "mm", {
      en: "Diameter of the head that holds the handle",
      ru: "Диаметр головки винта",
      min: 0,
      default: 0,
    }),
    workers: count("n_р", { en: "Number of workers", ru: "Число рабочих", default: 1 }),
    force: quantity("F_р", "N", {
      en: "Force of one worker",
      ru: "Усилие одного рабочего",
      default: 300,
      plausible: [5, 1000],
    }),
    allowableStress: quantity("[σ_и]", "MPa", {
      en: "Allowable bending stress of the handle",
      ru: "Допускаемое напряжение изгиба рукоятки",
      plausible: [20, 1000],
      ...LOWER_END,
      standsIn: true,
    }),
  },
);

export const drive = group(
  { en: "Drive", ru: "Привод", optional: true },
  {
    power: quantity("N_дв", "kW", { en: "Power of the motor", ru: "Мощность двигателя", plausible: [0.001, 1000] }),
    efficiency: quantity("η_р", "1", { en: "Efficiency of the reducer", ru: "КПД редуктора", max: 1, default: 1 }),
  },
);

export const body = group(
  { en: "Body of the jack, at its narrowest", ru: "Корпус домкрата в самом узком сечении", ...OF_A_JACK },
  {
    innerDiameter: quantity("D_3", "mm", {
      en: "Inner diameter of the body",
      ru: "Внутренний диаметр корпуса",
      plausible: [5, 1500],
    }),
    thickness: quantity("δ", "mm", { en: "Wall of the body", ru: "Толщина стенки корпуса", plausible: [1, 150] }),
    allowableStress: quantity("[σ_сж]", "MPa", {
      en: "Allowable compression of the body",
      ru: "Допускаемое напряжение сжатия корпуса",
      plausible: [5, 500],
      ...LOWER_END,
      standsIn: true,
    }),
  },
);

export const base = group(
  { en: "Base of the jack", ru: "Опорная поверхность домкрата", ...OF_A_JACK },
  {
    outerDiameter: quantity("D_4", "mm", {
      en: "Outer diameter of the base",
      ru: "Наружный диаметр опорной поверхности",
      plausible: [20, 3000],
    }),
    innerDiameter: quantity("D_5", "mm", {
      en: "Inner diameter of the base",
      ru: "Внутренний диаметр опорной поверхности",
      min: 0,
    }),
    allowablePressure: quantity("[p]", "MPa", {
      en: "Allowable pressure under the base",
      ru: "Допускаемое давление на подкладку",
      plausible: [0.05, 200],
      default: 4,
      hint: { en: "The default is for timber.", ru: "По умолчанию — для дерева." },
      standsIn: true,
    }),
  },
);

export const inputs = {
  application: choice(
    {
      jack: { en: "a jack", ru: "домкрат" },
      press: { en: "a press, puller or clamp", ru: "пресс, съёмник или струбцина" },
      "lead-screw": { en: "a lead screw", ru: "ходовой винт" },
    },
    { en: "Application", ru: "Назначение" },
  ),
  axialLoad: quantity("Q", "N", { en: "Axial load", ru: "Осевая нагрузка", plausible: [50, 2e7] }),
  compressed: flag({
    en: "The screw is compressed",
    ru: "Винт работает на сжатие",
    default: true,
    hint: { en: "False only if it is never pushed.", ru: "Нет — только если винт всегда растянут." },
  }),
  reversing: flag({ en: "The axial load reverses", ru: "Осевая нагрузка реверсивная", default: false }),
  duty: choice(
    {
      general: { en: "general", ru: "общего назначения" },
      occasional: { en: "occasional use, or a low nut", ru: "редкая работа или низкая гайка" },
      precision: { en: "precise movement", ru: "точные перемещения" },
    },
    { en: "Duty", ru: "Режим работы", default: "general" },
  ),
  selfLocking: flag({
    en: "The screw must lock itself",
    ru: "Требуется самоторможение",
    optional: true,
    hint: { en: "By default, only a jack must.", ru: "По умолчанию требуется только для домкрата." },
  }),
  backDriven: flag({
    en: "The axial force must turn the screw or the nut",
    ru: "Осевая сила должна вращать винт или гайку",
    default: false,
  }),
  speed: quantity("n", "rpm", {
    en: "Speed of the screw or the nut",
    ru: "Частота вращения винта или гайки",
    plausible: [0.01, 1e4],
    requiredWhen: "given(drive)",
  }),
  thread,
  material,
  screw,
  nut,
  thrust,
  handle,
  drive,
  body,
  base,
};
