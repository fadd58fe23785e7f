import { type Calc, choice, flag, group, quantity } from "../../calc/index.ts";
import { spectrum } from "../load-spectrum.ts";
import { reversing } from "./duty.ts";
import { ABRASIONS } from "./gear-inputs.ts";
import { IN_PLACE_OF_TABLE, TERMS } from "./terms.ts";

const USE = { default: 1, max: 1, onlyWhen: "given(calendarLife)" };

export const DUTY_ALTERNATIVES = [
  ["torque", "power"],
  ["requiredLife", "calendarLife"],
];

export const duty = {
  torque: quantity("T_1", "N*m", {
    en: "Torque on the pinion",
    ru: "Расчётный момент на шестерне",
    optional: true,
    plausible: [0.05, 1e7],
    hint: { en: "The largest that acts for long.", ru: "Наибольший из длительно действующих." },
  }),
  power: quantity("N_1", "kW", {
    en: "Power on the pinion",
    ru: "Мощность на шестерне",
    optional: true,
    plausible: [0.005, 5e4],
  }),
  speed: quantity("n_1", "rpm", { en: "Speed of the pinion", ru: "Частота вращения шестерни", plausible: [0.01, 1e5] }),
  nominalRatio: quantity("u_н", "1", { ...TERMS.nominalRatio, optional: true, min: 1 }),
  requiredLife: quantity("t_Σ", "h", { ...TERMS.requiredLife, optional: true }),
  calendarLife: quantity("L", "h", { en: "Calendar life", ru: "Календарный срок службы", optional: true }),
  dailyUse: quantity("K_сут", "1", { en: "Share of the day in use", ru: "Коэффициент использования в сутки", ...USE }),
  yearlyUse: quantity("K_год", "1", { en: "Share of the year in use", ru: "Коэффициент использования в году", ...USE }),
  peakFactor: quantity("T_М/T_1", "1", { ...TERMS.peakFactor, optional: true, min: 1 }),
  reversing,
  spectrum,
};

export const service = {
  enclosure: choice(
    { closed: { en: "closed, in oil", ru: "закрытая" }, open: { en: "open", ru: "открытая" } },
    { en: "Enclosure", ru: "Исполнение передачи", default: "closed" },
  ),
  abrasion: choice(ABRASIONS, {
    en: "Abrasive wear",
    ru: "Абразивный износ",
    optional: true,
    hint: {
      en: "By default none if closed, and heavy if open.",
      ru: "По умолчанию none для закрытой передачи и heavy для открытой.",
    },
  }),
  lubrication: group(
    { en: "Lubrication", ru: "Смазывание" },
    {
      type: choice(
        {
          bath: { en: "oil bath", ru: "окунанием" },
          forced: { en: "jet or circulation", ru: "струйное, циркуляционное" },
        },
        { en: "Method of lubrication", ru: "Способ смазывания", default: "bath" },
      ),
      viscosity50: quantity("ν_50", "mm2/s", { ...TERMS.viscosity50, optional: true, plausible: [2, 5000] }),
    },
  ),
  critical: flag({
    en: "Critical drive",
    ru: "Ответственная передача",
    default: false,
    hint: {
      en: "A failure is grave, or the probability of survival must exceed 0.98.",
      ru: "Отказ имеет тяжёлые последствия, или вероятность безотказной работы должна превышать 0,98.",
    },
  }),
  roughness: quantity("Ra", "um", {
    en: "Roughness of the rougher gear's teeth",
    ru: "Шероховатость зубьев более грубого колеса",
    default: 10,
    max: 10,
  }),
  allowedOverstress: quantity("[Δσ_H]", "%", {
    en: "Allowed excess of contact stress",
    ru: "Допускаемая перегрузка по контактным напряжениям",
    default: 0,
    min: 0,
    max: 3,
  }),
};

export const isClosed = (calc: Calc): boolean => calc.is(service.enclosure, "closed");

export const FACTORS = {
  transverseContact: {
    en: "Transverse load factor in contact",
    ru: "Коэффициент распределения нагрузки между зубьями по контакту",
  },
  transverseBending: {
    en: "Transverse load factor in bending",
    ru: "Коэффициент распределения нагрузки между зубьями по изгибу",
  },
  faceContact: { en: "Face load factor in contact", ru: "Коэффициент распределения нагрузки по ширине по контакту" },
  faceBending: { en: "Face load factor in bending", ru: "Коэффициент распределения нагрузки по ширине по изгибу" },
  dynamicContact: { en: "Dynamic factor in contact", ru: "Коэффициент динамической нагрузки по контакту" },
  dynamicBending: { en: "Dynamic factor in bending", ru: "Коэффициент динамической нагрузки по изгибу" },
  sensitivity: { en: "Notch sensitivity factor", ru: "Коэффициент чувствительности к концентрации напряжений" },
};

const LOAD_FACTOR = { ...IN_PLACE_OF_TABLE, min: 1, plausible: [1, 10] } as const;

export const factors = group(
  { en: "The designer's own factors", ru: "Коэффициенты, заданные конструктором" },
  {
    transverseFactorContact: quantity("K_Hα", "1", { ...FACTORS.transverseContact, ...LOAD_FACTOR }),
    faceFactorContact: quantity("K_Hβ", "1", { ...FACTORS.faceContact, ...LOAD_FACTOR }),
    faceFactorBending: quantity("K_Fβ", "1", { ...FACTORS.faceBending, ...LOAD_FACTOR }),
    dynamicFactorContact: quantity("K_Hv", "1", { ...FACTORS.dynamicContact, ...LOAD_FACTOR }),
    dynamicFactorBending: quantity("K_Fv", "1", { ...FACTORS.dynamicBending, ...LOAD_FACTOR }),
    sensitivityFactor: quantity("Y_S", "1", { ...FACTORS.sensitivity, ...IN_PLACE_OF_TABLE, min: 0.8, max: 1.1 }),
  },
);
