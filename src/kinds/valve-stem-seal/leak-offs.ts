import { formula, noted, omitted, value } from "../../calc/index.ts";
import { sections, stem } from "./inputs.ts";
import { downstream, neighbour } from "./order.ts";
import { slotOf } from "./slot.ts";
import { pressure, specificVolume, viscosity } from "./steam.ts";

const n = stem.valves;

export const slot = slotOf(
  sections,
  { p0: pressure, pz: sections.outletPressure, v0: specificVolume, ν: viscosity },
  sections,
);

export const leakage = value(
  "G_Σ",
  "kg/h",
  { en: "Leakage of all the valves", ru: "Протечка по штокам всех клапанов" },
  (calc) => {
    const [first] = downstream(calc);
    return first === undefined ? omitted() : formula`${n} * ${slot.flow.at(first)}`;
  },
);

const onwardFlow = value(
  "G_след",
  "kg/h",
  { en: "Flow along the next section", ru: "Расход через следующий участок", per: sections },
  (calc) => {
    const behind = neighbour(calc, "behind");
    return behind === undefined ? omitted() : slot.flow.at(behind);
  },
);

const FED_BY_LINE = {
  en: "The flow is negative: the line feeds steam to the stem. Give the next section the line's specificVolume and viscosity.",
  ru: "Расход отрицателен: пар поступает к штоку из линии отсоса. Задайте для следующего участка specificVolume и viscosity пара в линии.",
};

export const leakOff = value(
  "G_отс",
  "kg/h",
  { en: "Steam to the leak-off behind the section", ru: "Расход пара в отсос за участком", per: sections },
  (calc) => {
    if (!calc.has(onwardFlow)) return formula`${n} * ${slot.flow}`;
    const balance = formula`${n} * (${slot.flow} - ${onwardFlow})`;
    return calc.get(balance) < 0 ? noted("remark", FED_BY_LINE, balance) : balance;
  },
);
