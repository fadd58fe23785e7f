import {
  alike,
  type Calc,
  type Cell,
  cases,
  choice,
  count,
  flag,
  group,
  type NumberInput,
  quantity,
  type Text,
} from "../../calc/index.ts";
import { IN_PLACE_OF_TABLE, TERMS } from "./terms.ts";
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
  const size = (symbol: string, label: Text): NumberInput =>
    quantity(symbol + index, "mm", { ...label, optional: true, plausible: [1, 2000] });
  const limit = (symbol: string, label: Text): NumberInput =>
    quantity(symbol + index, "MPa", { ...label, ...IN_PLACE_OF_TABLE, plausible: [100, 4000] });
  return {
    teeth: count(`z_${index}`, { ...TERMS.teeth, min: 6 }),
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
    caseDepth: quantity(`h_сл${index}`, "mm", {
      en: "Case depth",
      ru: "Глубина упрочнённого слоя",
      optional: true,
      plausible: [0.05, 10],
    }),
    groundFillet: flag({ en: "The fillet is ground", ru: "Шлифованная выкружка", default: false }),
    contactLimit: limit("σ_Hlimb", LIMITS.contact),
    bendingLimit: limit("σ_Flimb", LIMITS.bending),
    peakBendingLimit: limit("σ_FlimM", LIMITS.peak),
    formFactor: quantity(`Y_F${index}`, "1", { ...TERMS.formFactor, ...IN_PLACE_OF_TABLE, plausible: [2, 8] }),
    body: group(
      { en: "Body of the gear", ru: "Конструкция колеса", optional: true },
      {
        type: choice(BODIES, { en: "Make of the body", ru: "Исполнение колеса" }),
        bore: quantity(`d_в${index}`, "mm", { en: "Bore", ru: "Диаметр посадочного отверстия", plausible: [2, 2000] }),
        rimThickness: size("δ_об", { en: "Rim thickness", ru: "Толщина обода" }),
        webThickness: size("c_", { en: "Web thickness", ru: "Толщина диска" }),
        hubThickness: size("δ_ст", { en: "Wall of the hub", ru: "Толщина стенки ступицы" }),
        hubLength: size("l_ст", { en: "Hub length", ru: "Длина ступицы" }),
        keywayToRoot: size("s_", {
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

export function ofMate(calc: Calc, cell: Cell<number>): Cell<number> {
  return cell.at(calc.part === "wheel" ? "pinion" : "wheel");
}
