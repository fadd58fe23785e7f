import { defineKind } from "../../calc/index.ts";
import { pulleys } from "../../methods/belts/inputs.ts";
import * as load from "../../methods/belts/load.ts";
import * as pulleyBodies from "../../methods/belts/pulleys.ts";
import { sideViewOf } from "../../methods/belts/sketch.ts";
import * as beltTables from "../../methods/belts/tables.ts";
import { CHAPTERS, DEPARTURES, NOT_CHECKED } from "../../methods/belts/terms.ts";
import { FOR_THE_DRAWING } from "../../methods/open-drive/terms.ts";
import * as belt from "./belt.ts";
import * as capacity from "./capacity.ts";
import { inputs } from "./inputs.ts";
import * as rims from "./rims.ts";
import * as tables from "./tables.ts";
import * as tension from "./tension.ts";

export const kind = defineKind({
  name: "flat-belt",
  en: "Flat belt drive",
  ru: "Плоскоременная передача",
  scope: {
    en: "An open drive of two pulleys without an idler, the small one driving, with a spliced belt of rubberised fabric at up to 30 m/s, after Kirkach and Balasanyan, §2.2. The belt is rated for traction; limits on the diameter and on the number of runs cover its life.",
    ru: "Открытая двухшкивная передача без натяжного ролика, с ведущим меньшим шкивом и конечным прорезиненным ремнём при скорости до 30 м/с, по Киркачу и Баласаняну, § 2.2. Ремень рассчитывается по тяговой способности; долговечность обеспечивают ограничения диаметра и числа пробегов.",
  },
  inputs,
  oneOf: [
    ["power", "torque"],
    ["centerDistance", "length"],
  ],
  sets: { pulleys },
  pictures: [sideViewOf(belt.layout, inputs.inclination)],
  tables: [tables, beltTables],
  chapters: [
    { ...CHAPTERS.load, values: [load] },
    { ...CHAPTERS.layout, values: [belt.layout] },
    { ...CHAPTERS.limits, values: [belt, belt.limits] },
    { ...CHAPTERS.tension, values: [tension] },
    { ...CHAPTERS.capacity, values: [capacity] },
    { ...CHAPTERS.pulleys, values: [rims, pulleyBodies] },
  ],
  summaries: [
    {
      ...FOR_THE_DRAWING,
      cells: [
        inputs.belt.fabric,
        inputs.belt.width,
        inputs.belt.plies,
        belt.beltThickness,
        belt.layout.length,
        belt.layout.centerDistance,
        tension.initialTension,
      ],
    },
  ],
  departures: [
    ...DEPARTURES,
    {
      en: "Table 2.5 is headed for БКНЛ-65 and Б-820, and is used for all four fabrics.",
      ru: "Табл. 2.5 дана для тканей БКНЛ-65 и Б-820 и применяется для всех четырёх тканей.",
    },
  ],
  notChecked: [
    ...NOT_CHECKED,
    {
      en: "The height of the crown, the allowance for the splice, shocks and chemical resistance.",
      ru: "Высота выпуклости обода, припуск на соединение, удары и химическая стойкость.",
    },
    {
      en: "Belts of leather, cotton, wool and synthetics: the source has no data.",
      ru: "Кожаные, хлопчатобумажные, шерстяные и синтетические ремни: в источнике нет данных.",
    },
  ],
});
