import { count, group, type NumberInput, parts, quantity } from "../../calc/index.ts";
import { STANDARD_ATMOSPHERE_KPA } from "../../methods/seal-flow.ts";

const ALL_VALVES = { en: "For all the valves together.", ru: "Для всех клапанов вместе." };
const CLEARANCE = { plausible: [0.01, 3] } as const;
const ABSOLUTE = { en: "Absolute.", ru: "Абсолютное." };

export const stem = {
  valves: count("n", { en: "Number of like valves", ru: "Число одинаковых клапанов", default: 1 }),
  diameter: quantity("d", "mm", { en: "Stem diameter", ru: "Диаметр штока", plausible: [5, 500] }),
  clearance: quantity("δ", "mm", {
    en: "Radial clearance",
    ru: "Радиальный зазор",
    ...CLEARANCE,
    hint: {
      en: "Half the diametral one, with the wear expected.",
      ru: "Половина диаметрального, с ожидаемым износом.",
    },
  }),
  edgeRadius: quantity("r", "mm", {
    en: "Radius of the slot's inlet edge",
    ru: "Радиус скругления входной кромки щели",
    min: 0,
    plausible: [0.001, 50],
  }),
  inletPressure: quantity("p_кл", "MPa", {
    en: "Steam pressure in the valve",
    ru: "Давление пара в клапане",
    plausible: [0.01, 100],
    hint: ABSOLUTE,
  }),
  inletTemperature: quantity("T_кл", "degC", {
    en: "Steam temperature in the valve",
    ru: "Температура пара в клапане",
  }),
  permittedLeakage: quantity("[G]", "kg/h", {
    en: "Permitted leakage",
    ru: "Допускаемая протечка",
    optional: true,
    hint: ALL_VALVES,
  }),
};

export type Bush = {
  readonly length: NumberInput;
  readonly clearance: NumberInput;
  readonly grooves: ReturnType<typeof group<Record<"slots" | "width" | "depth", NumberInput>>>;
};

function bush(): Bush {
  return {
    length: quantity("s", "mm", { en: "Length of the section", ru: "Длина участка", plausible: [2, 3000] }),
    clearance: quantity("δ", "mm", {
      en: "Radial clearance of the section",
      ru: "Радиальный зазор участка",
      optional: true,
      ...CLEARANCE,
      hint: { en: "By default that of the stem.", ru: "По умолчанию равен общему зазору штока." },
    }),
    grooves: group(
      {
        en: "Grooves",
        ru: "Канавки",
        optional: true,
        hint: { en: "Without them the slot is smooth.", ru: "Без них щель гладкая." },
      },
      {
        slots: count("z", { en: "Number of slots between the grooves", ru: "Количество щелей", min: 2 }),
        width: quantity("t", "mm", {
          en: "Groove width, along the stem",
          ru: "Длина канавки вдоль штока",
          plausible: [0.1, 200],
        }),
        depth: quantity("h", "mm", { en: "Groove depth", ru: "Глубина канавки", plausible: [0.05, 50] }),
      },
    ),
  };
}

const FOR_WET_STEAM = {
  en: "Calculated by default; for wet steam give both specificVolume and viscosity.",
  ru: "По умолчанию рассчитывается; для влажного пара задайте и specificVolume, и viscosity.",
};

export const sections = parts(
  {
    en: "Steam sections of the stem",
    ru: "Паровые участки штока",
    hint: {
      en: "The steam passes them in the order of falling outletPressure.",
      ru: "Пар проходит их в порядке убывания outletPressure.",
    },
  },
  {
    ...bush(),
    outletPressure: quantity("p_z", "MPa", {
      en: "Pressure in the leak-off chamber behind the section",
      ru: "Давление в камере отсоса за участком",
      plausible: [0.0001, 100],
      hint: ABSOLUTE,
    }),
    specificVolume: quantity("v_0", "m3/kg", {
      en: "Specific volume before the section",
      ru: "Удельный объём перед участком",
      plausible: [0.001, 500],
      requiredWhen: "given(viscosity)",
      hint: FOR_WET_STEAM,
    }),
    viscosity: quantity("ν", "mm2/s", {
      en: "Kinematic viscosity before the section",
      ru: "Кинематическая вязкость перед участком",
      plausible: [0.02, 1e4],
      requiredWhen: "given(specificVolume)",
      hint: FOR_WET_STEAM,
    }),
    permittedLeakOff: quantity("[G_отс]", "kg/h", {
      en: "Permitted flow to the leak-off behind the section",
      ru: "Допускаемый расход пара в отсос за участком",
      optional: true,
      hint: ALL_VALVES,
    }),
  },
);

export const airSection = group(
  { en: "Outer section, which draws in air", ru: "Наружный (воздушный) участок", optional: true },
  {
    ...bush(),
    temperature: quantity("t_в", "degC", { en: "Air temperature", ru: "Температура воздуха", above: -100 }),
    pressure: quantity("p_а", "kPa", {
      en: "Atmospheric pressure",
      ru: "Атмосферное давление",
      default: STANDARD_ATMOSPHERE_KPA,
      plausible: [50, 120],
    }),
    permittedInleakage: quantity("[G_в]", "kg/h", {
      en: "Permitted inleakage of air",
      ru: "Допускаемый присос воздуха",
      optional: true,
      hint: ALL_VALVES,
    }),
  },
);

export const inputs = { ...stem, sections, airSection };
