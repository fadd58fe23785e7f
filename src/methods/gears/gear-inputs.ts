import { alike, cases, choice, count, flag, group, quantity, type Text, type Unit } from "../../calc/index.ts";
import { TERMS } from "./terms.ts";
import { TREATMENTS } from "./treatments.ts";

export const PINION = { en: "Pinion", ru: "Шестерня" };
export const WHEEL = { en: "Wheel", ru: "Колесо" };

export const gears = cases(
  { en: "Gears", ru: "Зубчатые колёса" },
  { pinion: { ...PINION, subscript: "1" }, wheel: { ...WHEEL, subscript: "2" } },
);

export const LIMITS = {
  contact: { en: "Contact endurance limit", ru: "Предел контактной выносливости" },
  bending: { en: "Bending endurance limit", ru: "Предел выносливости при изгибе" },
  peak: { en: "Bending limit under a single load", ru: "Предельное напряжение изгиба при однократной нагрузке" },
};

export const IN_PLACE_OF_TABLE = {
  optional: true,
  hint: {
    en: "Replaces the method's own figure, and lifts its range.",
    ru: "Заменяет значение по методике и снимает ограничения его таблицы.",
  },
};

export const ABRASIONS = {
  none: { en: "none", ru: "нет" },
  light: { en: "light", ru: "слабый" },
  heavy: { en: "heavy", ru: "сильный" },
};

const BLANKS = {
  forged: { en: "forged or stamped", ru: "поковка или штамповка" },
  rolled: { en: "rolled", ru: "прокат" },
  cast: { en: "cast", ru: "отливка" },
};

const BODIES = {
  forged: { en: "forged", ru: "кованое" },
  cast: { en: "cast", ru: "литое" },
  "cast-ribbed": { en: "cast, with ribs", ru: "литое с рёбрами" },
};

// The type is that of the fields below, which an annotation would only repeat.
function gearFields(index: 1 | 2) {
  const optional = (symbol: string, unit: Unit, label: Text): ReturnType<typeof quantity> =>
    quantity(symbol + index, unit, { ...label, optional: true });
  return {
    teeth: count(`z_${index}`, { en: "Number of teeth", ru: "Число зубьев", min: 6 }),
    treatment: choice(TREATMENTS, { en: "Heat treatment", ru: "Термообработка" }),
    hardness: quantity(`H_${index}`, "HB", {
      en: "Surface hardness",
      ru: "Твёрдость поверхности",
      scales: ["HRC", "HV"],
      hint: {
        en: "The middle of the drawing's range: HB if normalized or quenched and tempered, HV if nitrided, else HRC.",
        ru: "Середина диапазона по чертежу: HB при нормализации и улучшении, HV при азотировании, иначе HRC.",
      },
    }),
    blank: choice(BLANKS, { en: "Blank", ru: "Заготовка" }),
    material: group(
      { en: "Steel", ru: "Сталь" },
      {
        nickel: flag({ en: "Chromium-nickel steel", ru: "Хромоникелевая сталь", default: false }),
        yieldStrength: quantity(`σ_т${index}`, "MPa", {
          ...TERMS.yieldStrength,
          optional: true,
          plausible: [150, 2500],
        }),
        tensileStrength: quantity(`σ_в${index}`, "MPa", {
          ...TERMS.tensileStrength,
          optional: true,
          plausible: [250, 3000],
        }),
      },
    ),
    coreHardness: quantity(`H_c${index}`, "HRC", {
      en: "Core hardness",
      ru: "Твёрдость сердцевины",
      scales: ["HB"],
      optional: true,
      hint: { en: "In HRC; in HB for induction-flank.", ru: "В HRC; для induction-flank — в HB." },
    }),
    caseDepth: optional("h_сл", "mm", { en: "Case depth", ru: "Глубина упрочнённого слоя" }),
    groundFillet: flag({ en: "The fillet is ground", ru: "Шлифованная выкружка", default: false }),
    contactLimit: quantity(`σ_Hlimb${index}`, "MPa", { ...LIMITS.contact, ...IN_PLACE_OF_TABLE }),
    bendingLimit: quantity(`σ_Flimb${index}`, "MPa", { ...LIMITS.bending, ...IN_PLACE_OF_TABLE }),
    peakBendingLimit: quantity(`σ_FlimM${index}`, "MPa", { ...LIMITS.peak, ...IN_PLACE_OF_TABLE }),
    formFactor: quantity(`Y_F${index}`, "1", { ...TERMS.formFactor, ...IN_PLACE_OF_TABLE }),
    body: group(
      { en: "Body of the gear", ru: "Конструкция колеса", optional: true },
      {
        type: choice(BODIES, { en: "Make of the body", ru: "Исполнение колеса" }),
        bore: quantity(`d_в${index}`, "mm", { en: "Bore", ru: "Диаметр посадочного отверстия" }),
        rimThickness: optional("δ_об", "mm", { en: "Rim thickness", ru: "Толщина обода" }),
        webThickness: optional("c_", "mm", { en: "Web thickness", ru: "Толщина диска" }),
        hubThickness: optional("δ_ст", "mm", { en: "Wall of the hub", ru: "Толщина стенки ступицы" }),
        hubLength: optional("l_ст", "mm", { en: "Hub length", ru: "Длина ступицы" }),
        keywayToRoot: optional("s_", "mm", {
          en: "Least distance from the keyway to the tooth root",
          ru: "Наименьшее расстояние от впадины зуба до шпоночного паза",
        }),
      },
    ),
  };
}

export const pinionFields = gearFields(1);
export const wheelFields = gearFields(2);

/** The inputs of the gear being calculated. */
export const gear = alike({ pinion: pinionFields, wheel: wheelFields });
