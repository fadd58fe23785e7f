import { defineKind } from "../../calc/index.ts";
import * as keyTables from "../../materials/key-tables.ts";
import * as allowables from "./allowables.ts";
import * as crushing from "./crushing.ts";
import { inputs } from "./inputs.ts";
import * as section from "./section.ts";
import { crossSection } from "./sketch.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "key-joint",
  en: "Parallel key",
  ru: "Соединение призматической шпонкой",
  scope: {
    en: "One unstressed parallel key under torque, after Kirkach and Balasanyan, § 5.2: crushing of the key and its grooves, and the standard sizes. Keys to ГОСТ 23360-78 on shafts over 12 up to 130 mm, high keys to ГОСТ 10748-79 over 30 up to 130 mm.",
    ru: "Ненапряжённое соединение одной призматической шпонкой по Киркачу и Баласаняну, § 5.2: смятие шпонки и пазов крутящим моментом и стандартные размеры. Шпонки по ГОСТ 23360-78 для валов свыше 12 до 130 мм, высокие по ГОСТ 10748-79 — свыше 30 до 130 мм.",
  },
  inputs,
  tables: [keyTables, tables],
  pictures: [crossSection],
  chapters: [
    { en: "Sizes of the key", ru: "Размеры шпонки", values: [section] },
    { en: "Allowable stresses", ru: "Допускаемые напряжения", values: [allowables] },
    { en: "Crushing", ru: "Расчёт на смятие", values: [crushing] },
  ],
  departures: [
    {
      en: "The source's shortcut σ = 4T/(d·h·l) understates the stress by up to 29 % and is not used.",
      ru: "Упрощённая формула источника σ = 4T/(d·h·l) занижает напряжение до 29 % и не применяется.",
    },
    {
      en: "The working length is held to the hub's length, and the bearing height to the depth of the shaft's groove; the source states neither limit.",
      ru: "Рабочая длина ограничена длиной ступицы, а рабочая высота — глубиной паза вала; в источнике этих ограничений нет.",
    },
  ],
  notChecked: [
    { en: "Shear of the key.", ru: "Срез шпонки." },
    {
      en: "Two keys in one hub, Woodruff keys and taper keys.",
      ru: "Две шпонки в одной ступице, сегментные и клиновые шпонки.",
    },
    { en: "Fits, tolerances and chamfers.", ru: "Посадки, допуски и фаски." },
  ],
});
