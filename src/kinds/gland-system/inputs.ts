import { choice, count, flag, group, parts, quantity } from "../../calc/index.ts";
import { givenWearFactor, STANDARD_ATMOSPHERE_KPA } from "../../methods/seal-flow.ts";

export const gland = {
  mode: choice(
    {
      external: { en: "sealed by supplied steam", ru: "подвод постороннего пара" },
      "self-sealing": { en: "sealed by its own steam", ru: "самоуплотнение" },
    },
    { en: "Mode", ru: "Режим уплотнения" },
  ),
  sealType: choice(
    {
      straight: { en: "straight (type А)", ru: "прямоточное (тип А)" },
      stepped: { en: "stepped (any type but А)", ru: "ступенчатое (любой тип, кроме А)" },
    },
    { en: "Type of seal", ru: "Тип уплотнения" },
  ),
  diameter: quantity("d", "mm", {
    en: "Diameter of the annular gap",
    ru: "Диаметр кольцевого зазора",
    plausible: [20, 2000],
  }),
  clearance: quantity("δ", "mm", {
    en: "Design clearance of the outer compartments, unworn",
    ru: "Расчётный зазор наружных отсеков без износа",
    plausible: [0.05, 20],
  }),
  wearFactor: givenWearFactor,
  ambientPressure: quantity("p_0", "kPa", {
    en: "Atmospheric pressure",
    ru: "Атмосферное давление",
    default: STANDARD_ATMOSPHERE_KPA,
    plausible: [50, 120],
  }),
  cylinderPressure: quantity("p_n+1", "MPa", {
    en: "Absolute pressure in the cylinder, before the gland",
    ru: "Абсолютное давление в цилиндре перед уплотнением",
    plausible: [0.0005, 50],
  }),
  innerThrottles: count("z_n+1", {
    en: "Fins between the cylinder and the nearest chamber",
    ru: "Число гребней между цилиндром и ближайшей камерой",
  }),
  individualValves: flag({
    en: "The lines of chambers 1 and 2 have their own regulating valves",
    ru: "Вентили индивидуальной регулировки на линиях камер 1 и 2",
  }),
  atmosphericVent: flag({
    en: "Chamber 1 is open to the atmosphere through a stack",
    ru: "Камера 1 соединена с атмосферой вестовой трубой",
    default: false,
  }),
  temperaturesMatched: flag({
    en: "The sealing steam's temperature matches the metal's",
    ru: "Температура уплотняющего пара соответствует температуре металла",
    default: false,
  }),
  drained: flag({
    en: "The pipes slope away from the turbine, drain all the time and have orificed bypasses",
    ru: "Уклон труб от турбины, постоянный дренаж, шайбированные байпасы",
    optional: true,
  }),
  permittedUnevenness: quantity("Δp", "Pa", {
    en: "Permitted unevenness of pressure round a chamber",
    ru: "Допускаемая окружная неравномерность давления",
    plausible: [5, 1e4],
    default: 300,
  }),
};

export const chambers = parts(
  { en: "Chambers", ru: "Камеры" },
  {
    position: count("i", {
      en: "Number of the chamber, from the hall inwards",
      ru: "Номер камеры, начиная от внешней",
      hint: {
        en: "Chamber 1 draws off steam and air, chamber 2 is held just above the atmosphere, and the rest are leak-offs.",
        ru: "Из камеры 1 отсасывается паровоздушная смесь, в камере 2 давление чуть выше атмосферного, остальные — камеры отсосов.",
      },
    }),
    pressure: quantity("p_i", "kPa", {
      en: "Absolute pressure in the chamber",
      ru: "Абсолютное давление в камере",
      plausible: [0.5, 5e4],
      hint: {
        en: "For a leak-off: with worn seals, and its pipe at designFlow.",
        ru: "Для камеры отсоса — при изношенных уплотнениях и расходе designFlow в её трубопроводе.",
      },
    }),
    throttles: count("z_i", {
      en: "Fins of the compartment on the hall's side",
      ru: "Число гребней отсека со стороны машинного зала",
    }),
    nozzles: count("m", { en: "Number of nozzles", ru: "Количество патрубков", default: 1 }),
    area: quantity("F_к", "cm2", {
      en: "Cross-section of the chamber at a nozzle",
      ru: "Проходное сечение камеры у патрубка",
      optional: true,
      plausible: [1, 5000],
    }),
    pipe: group(
      { en: "Pipe", ru: "Трубопровод" },
      {
        nominalFlow: quantity("G", "kg/s", {
          en: "Flow at the design clearances",
          ru: "Расход при расчётных зазорах",
          optional: true,
        }),
        designFlow: quantity("G_тр", "kg/s", {
          en: "Flow for which the pipe is sized",
          ru: "Расход, на который рассчитан трубопровод",
          optional: true,
        }),
        loss: quantity("Δp_тр", "Pa", {
          en: "Loss between the chamber and the header, at that flow",
          ru: "Потери давления между камерой и коллектором при этом расходе",
          min: 0,
          optional: true,
        }),
        lossSpread: quantity("δp_тр", "Pa", {
          en: "Difference of that loss between glands, with wear",
          ru: "Различие этих потерь между уплотнениями с учётом износа",
          min: 0,
          optional: true,
        }),
      },
    ),
  },
);

export const inputs = { ...gland, chambers };
