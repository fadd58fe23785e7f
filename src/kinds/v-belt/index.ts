import { defineKind } from "../../calc/index.ts";
import { pulleys } from "../../methods/belts/inputs.ts";
import * as load from "../../methods/belts/load.ts";
import * as pulleyBodies from "../../methods/belts/pulleys.ts";
import { sideViewOf } from "../../methods/belts/sketch.ts";
import * as beltTables from "../../methods/belts/tables.ts";
import { CHAPTERS, WEDGE_DEPARTURES, WEDGE_NOT_CHECKED } from "../../methods/belts/terms.ts";
import * as wedgeTables from "../../methods/belts/wedge-tables.ts";
import { FOR_THE_DRAWING } from "../../methods/open-drive/terms.ts";
import { family, layout, limits, rating } from "./belt.ts";
import * as capacity from "./capacity.ts";
import * as grooves from "./grooves.ts";
import { belts, inputs, section } from "./inputs.ts";
import * as tables from "./tables.ts";
import * as tension from "./tension.ts";

export const kind = defineKind({
  name: "v-belt",
  en: "V-belt drive",
  ru: "Клиноременная передача",
  scope: {
    en: "An open drive of two pulleys without an idler, the small one driving, with V-belts of normal (ГОСТ 1284-80) or narrow (ТУ 38-40534-75) section, after Kirkach and Balasanyan, §2.3. The ratings cover traction and life together, and are not to be mixed with the factors of ГОСТ 1284.3-96.",
    ru: "Открытая двухшкивная передача без натяжного ролика, с ведущим меньшим шкивом и клиновыми ремнями нормальных (ГОСТ 1284-80) или узких (ТУ 38-40534-75) сечений, по Киркачу и Баласаняну, § 2.3. Допускаемые мощности учитывают тяговую способность и долговечность; смешивать их с коэффициентами ГОСТ 1284.3-96 нельзя.",
  },
  inputs,
  oneOf: [["power", "torque"]],
  sets: { pulleys },
  pictures: [sideViewOf(layout)],
  tables: [tables, wedgeTables, beltTables],
  chapters: [
    { ...CHAPTERS.load, values: [load] },
    { ...CHAPTERS.layout, values: [layout] },
    { ...CHAPTERS.limits, values: [{ family }, limits] },
    { ...CHAPTERS.capacity, values: [rating, capacity] },
    { ...CHAPTERS.tension, values: [tension] },
    { ...CHAPTERS.pulleys, values: [grooves, pulleyBodies] },
  ],
  summaries: [
    {
      ...FOR_THE_DRAWING,
      cells: [
        section,
        inputs.length,
        belts,
        layout.centerDistance,
        tension.initialTension,
        grooves.rimWidth,
        grooves.outerDiameter,
        grooves.grooveAngle,
      ],
    },
  ],
  departures: [
    ...WEDGE_DEPARTURES,
    {
      en: "Example 1 prints [N] = 0.96 kW and Q = 1206 N, where its own figures give 0.906 kW and 1261 N. The formulas are followed.",
      ru: "В примере 1 напечатано [N] = 0,96 кВт и Q = 1206 Н, тогда как его же данные дают 0,906 кВт и 1261 Н. Расчёт ведётся по формулам.",
    },
  ],
  notChecked: [
    ...WEDGE_NOT_CHECKED,
    {
      en: "Sections Д and Е: the source has no tables for them.",
      ru: "Сечения Д и Е: в источнике для них нет таблиц.",
    },
  ],
});
