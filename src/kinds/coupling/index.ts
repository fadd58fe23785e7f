import { defineKind } from "../../calc/index.ts";
import { inputs } from "./inputs.ts";
import * as running from "./running.ts";
import * as size from "./size.ts";
import * as tables from "./tables.ts";
import * as torque from "./torque.ts";

export const kind = defineKind({
  name: "coupling",
  en: "Shaft coupling",
  ru: "Муфта",
  scope: {
    en: "Whether a standard or bought permanent coupling suits its place, after Kirkach and Balasanyan, chapter 7: torque, speed, bore, misalignment and the character of the load. The tables are extracts from the standards of 1955 and 1975; a catalogue's figures can stand in for them.",
    ru: "Соответствие стандартной или покупной постоянной муфты условиям работы по гл. 7 книги Киркача и Баласаняна: момент, частота вращения, расточка, смещения валов и характер нагрузки. Таблицы — выдержки из стандартов 1955 и 1975 годов; вместо них можно задать данные каталога.",
  },
  inputs,
  tables: [tables],
  chapters: [
    { en: "Load", ru: "Нагрузка", values: [torque] },
    { en: "The size and its limits", ru: "Типоразмер и его параметры", values: [size] },
    { en: "Running conditions and loads on the shafts", ru: "Условия работы и нагрузки на валы", values: [running] },
  ],
  notChecked: [
    {
      en: "The coupling's own parts (pins, bushes, tyre, teeth and jaws): the source gives no formulas for them.",
      ru: "Детали самой муфты (пальцы, втулки, оболочка, зубья и кулачки): источник не даёт для них формул.",
    },
    {
      en: "Materials. The ratings hold for steel 40 or 45Л in a gear coupling, steel 45 or 45Л at 40–45 HRC in a chain coupling, and halves of СЧ20 with pins of steel 45 in a pin coupling, or better.",
      ru: "Материалы. Номинальные моменты даны для стали 40 или 45Л в зубчатой муфте, стали 45 или 45Л твёрдостью 40–45 HRC в цепной, полумуфт из СЧ20 и пальцев из стали 45 в МУВП либо для более прочных материалов.",
    },
    {
      en: "Misalignments acting together, except in a gear coupling: each is held to its own limit. A tyre runs hot at large misalignment.",
      ru: "Совместное действие смещений, кроме зубчатой муфты: каждое сравнивается со своим пределом. При больших смещениях упругая оболочка нагревается.",
    },
    {
      en: "The least bore, the series of bores, and the keys in the hubs (see key-joint).",
      ru: "Наименьшая расточка, ряд диаметров расточек и шпонки полумуфт (см. key-joint).",
    },
  ],
});
