import { defineKind } from "../../calc/index.ts";
import * as air from "./air.ts";
import { airSection, inputs } from "./inputs.ts";
import * as leakOffs from "./leak-offs.ts";
import * as steam from "./steam.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "valve-stem-seal",
  en: "Seal of a steam valve's stem",
  ru: "Уплотнение штока парового клапана",
  scope: {
    en: "Leakage along a stem that runs in smooth or grooved bushes between leak-off chambers, and the air drawn in behind the last one, after РТМ 108.020.33-86, clause 5.4. The slot is concentric. The source sets no limit, so the flows are held against the designer's own.",
    ru: "Протечки вдоль штока в гладких втулках или втулках с канавками между камерами отсоса и присос воздуха за последней камерой по РТМ 108.020.33-86, п. 5.4. Щель концентрична. Источник расходы не нормирует, поэтому они сравниваются с заданными конструктором.",
  },
  inputs,
  tables: [tables],
  chapters: [
    { en: "Steam sections", ru: "Паровые участки", values: [steam, leakOffs.slot] },
    { en: "Leakage and leak-offs", ru: "Протечка и отсосы", values: [leakOffs] },
    { en: "Inleakage of air", ru: "Присос воздуха", values: [air], when: airSection },
  ],
  departures: [
    {
      en: "The source takes the state before each section as given. The constant enthalpy of the steam, the balance of the chambers and the gas law for air are added to it.",
      ru: "Источник считает состояние перед каждым участком заданным. Постоянство энтальпии пара, баланс камер и уравнение состояния воздуха добавлены к нему.",
    },
  ],
  notChecked: [
    {
      en: "Wear and eccentricity: the source has no figures for slots, so give the clearance that is expected.",
      ru: "Износ и эксцентриситет: для щелей источник данных не приводит, поэтому следует задавать ожидаемый зазор.",
    },
    {
      en: "Choking, and the entry and exit losses of a grooved section. Without them a section's flow is overstated, and the leak-off before it understated.",
      ru: "Запирание потока, а также потери входа и выхода участка с канавками. Без них расход через участок завышен, а отсос перед ним занижен.",
    },
    {
      en: "For a groove wider than it is deep the source has l = 2t + h, though clause 5.2.1.4 has 2t − h for a like chamber. If the plus is a misprint, such a section passes up to 15 % more.",
      ru: "Для канавки при t > h в источнике l = 2t + h, хотя в п. 5.2.1.4 для такой же камеры 2t − h. Если плюс — опечатка, расход через такой участок больше на величину до 15 %.",
    },
    { en: "Sticking of the stem, and its thermal clearance.", ru: "Заедание штока и его тепловой зазор." },
  ],
});
