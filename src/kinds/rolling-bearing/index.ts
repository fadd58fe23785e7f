import { defineKind } from "../../calc/index.ts";
import * as loadSpectrum from "../../methods/load-spectrum.ts";
import * as axialLoad from "./axial-load.ts";
import * as bearing from "./bearing.ts";
import * as catalogueTables from "./catalogue-tables.ts";
import * as equivalentLoad from "./equivalent-load.ts";
import { inputs } from "./inputs.ts";
import * as life from "./life.ts";
import * as service from "./service.ts";
import { forces } from "./sketch.ts";
import * as staticLoad from "./static-load.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "rolling-bearing",
  en: "Rolling bearing",
  ru: "Подшипник качения",
  scope: {
    en: "One support of a shaft, with one rolling bearing or two alike side by side, up to 250 °C, after Kirkach and Balasanyan, ch. 6 (ГОСТ 18855-73 and 18854-73): rated life, static capacity, speed, misalignment and lubrication. A shaft needs a component for each support.",
    ru: "Одна опора вала с одним подшипником качения или двумя одинаковыми, стоящими рядом, при температуре до 250 °C, по Киркачу и Баласаняну, гл. 6 (ГОСТ 18855-73 и 18854-73): долговечность, статическая грузоподъёмность, быстроходность, перекос и смазка. Каждую опору вала описывают отдельным компонентом.",
  },
  inputs,
  tables: [tables, catalogueTables],
  pictures: [forces],
  chapters: [
    { en: "The bearing", ru: "Параметры подшипника", values: [bearing] },
    { en: "Axial load", ru: "Осевая нагрузка", values: [axialLoad] },
    { en: "Equivalent load", ru: "Эквивалентная нагрузка", values: [loadSpectrum, equivalentLoad] },
    { en: "Life", ru: "Долговечность", values: [life] },
    { en: "Static capacity", ru: "Статическая грузоподъёмность", values: [staticLoad] },
    { en: "Misalignment, speed and lubrication", ru: "Перекос, быстроходность и смазка", values: [service] },
  ],
  departures: [
    {
      en: "The source checks the static capacity only of slow, oscillating or briefly overloaded bearings. Here it is always checked, at the overload of table 6.3.",
      ru: "В источнике статическую грузоподъёмность проверяют лишь при медленном вращении, качании или кратковременных перегрузках. Здесь она проверяется всегда, при перегрузке по табл. 6.3.",
    },
    {
      en: "Clause 6.1 limits the axial load of a radial ball bearing to 70 % of its unused radial capacity. The source's own example 1 breaks that limit, so it is a warning here.",
      ru: "П. 6.1 ограничивает осевую нагрузку радиального шарикоподшипника 70 % неиспользованной радиальной. Пример 1 самого источника это нарушает, поэтому здесь выдаётся лишь предупреждение.",
    },
    {
      en: "Table 6.11 allows the solidols 65 °C, ЦИАТИМ-201 120 °C and ЦИАТИМ-202 150 °C; 60, 90 and 120 °C are used. ЯНЗ-2 is taken to resist water, since the source bars only sodium greases from wet service.",
      ru: "Табл. 6.11 допускает для солидолов 65 °C, для ЦИАТИМ-201 120 °C и для ЦИАТИМ-202 150 °C. Здесь приняты меньшие значения: 60, 90 и 120 °C. Смазка ЯНЗ-2 принята водостойкой, так как для влажной среды источник запрещает только натриевые.",
    },
  ],
  notChecked: [
    { en: "The shaft's other support.", ru: "Вторая опора вала." },
    {
      en: "Angular thrust bearings, single-row self-aligning bearings and tandem sets.",
      ru: "Упорно-радиальные и однорядные сферические подшипники, комплекты по схеме «тандем».",
    },
    {
      en: "Fits, fastening, adjustment, seals and the amount of grease.",
      ru: "Посадки, крепление, регулировка, уплотнения и количество смазки.",
    },
    {
      en: "The change of viscosity with temperature, the upper speed of splash lubrication, and ЦИАТИМ-221 under heavy load.",
      ru: "Зависимость вязкости от температуры, верхний предел скорости при смазке разбрызгиванием и работа ЦИАТИМ-221 при тяжёлой нагрузке.",
    },
  ],
});
