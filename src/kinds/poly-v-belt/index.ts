import { defineKind } from "../../calc/index.ts";
import { pulleys } from "../../methods/belts/inputs.ts";
import * as load from "../../methods/belts/load.ts";
import * as pulleyBodies from "../../methods/belts/pulleys.ts";
import { sideViewOf } from "../../methods/belts/sketch.ts";
import * as beltTables from "../../methods/belts/tables.ts";
import { CHAPTERS, WEDGE_DEPARTURES, WEDGE_NOT_CHECKED } from "../../methods/belts/terms.ts";
import * as wedgeTables from "../../methods/belts/wedge-tables.ts";
import { FOR_THE_DRAWING } from "../../methods/open-drive/terms.ts";
import { layout, limits, rating } from "./belt.ts";
import * as capacity from "./capacity.ts";
import * as grooves from "./grooves.ts";
import { inputs, ribs, section } from "./inputs.ts";
import * as tables from "./tables.ts";
import * as tension from "./tension.ts";

export const kind = defineKind({
  name: "poly-v-belt",
  en: "Poly-V belt drive",
  ru: "Передача поликлиновым ремнём",
  scope: {
    en: "An open drive of two pulleys without an idler, the small one driving, with one ribbed belt to ТУ 38-105763-84, after Kirkach and Balasanyan, §2.3. The ratings are those of ten ribs, and cover traction and life together.",
    ru: "Открытая двухшкивная передача без натяжного ролика, с ведущим меньшим шкивом и одним поликлиновым ремнём по ТУ 38-105763-84, по Киркачу и Баласаняну, § 2.3. Допускаемые мощности даны для десяти рёбер и учитывают тяговую способность и долговечность.",
  },
  inputs,
  oneOf: [["power", "torque"]],
  sets: { pulleys },
  pictures: [sideViewOf(layout)],
  tables: [tables, wedgeTables, beltTables],
  chapters: [
    { ...CHAPTERS.load, values: [load] },
    { ...CHAPTERS.layout, values: [layout] },
    { ...CHAPTERS.limits, values: [limits] },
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
        ribs,
        layout.centerDistance,
        tension.initialTension,
        grooves.rimWidth,
        grooves.outerDiameter,
      ],
    },
  ],
  departures: [
    ...WEDGE_DEPARTURES,
    {
      en: "Example 2 takes 10 ribs where its own figures ask for 10.14. The required number is never rounded down here.",
      ru: "В примере 2 принято 10 рёбер, хотя по его же данным нужно 10,14. Здесь требуемое число рёбер в меньшую сторону не округляется.",
    },
  ],
  notChecked: [
    ...WEDGE_NOT_CHECKED,
    { en: "The radii and tolerances of the grooves.", ru: "Радиусы скруглений и допуски канавок." },
  ],
});
