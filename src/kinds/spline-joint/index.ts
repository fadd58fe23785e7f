import { defineKind } from "../../calc/index.ts";
import * as crushing from "./crushing.ts";
import * as geometry from "./geometry.ts";
import { inputs } from "./inputs.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "spline-joint",
  en: "Straight-sided spline joint",
  ru: "Прямобочное шлицевое соединение",
  scope: {
    en: "Straight-sided splines between a steel shaft and a steel hub, after Kirkach and Balasanyan, clause 5.3: the simplified check of the flanks in crushing, and the choice of size, series and centring.",
    ru: "Прямобочное шлицевое соединение стального вала со стальной ступицей по п. 5.3 книги Киркача и Баласаняна: упрощённый расчёт на смятие, выбор размера, серии и способа центрирования.",
  },
  inputs,
  tables: [tables],
  chapters: [
    { en: "Size of the splines", ru: "Размеры соединения", values: [geometry] },
    { en: "Crushing of the flanks", ru: "Смятие боковых граней", values: [crushing] },
  ],
  notChecked: [
    {
      en: "Wear, and the uneven load from a gear's radial force and tilting moment: they need ГОСТ 21425-75.",
      ru: "Износ и неравномерность нагрузки от радиальной силы и опрокидывающего момента зубчатого колеса: для них нужен расчёт по ГОСТ 21425-75.",
    },
    {
      en: "The tolerance of the chamfers, which lowers the flanks of the light series by a third or more. Give the real chamfers where that matters.",
      ru: "Допуск на фаски, который уменьшает высоту контакта в лёгкой серии на треть и более. Если это существенно, задайте действительные фаски.",
    },
    {
      en: "Fits, and the strength of the splined shaft itself (see shaft).",
      ru: "Посадки и прочность самого шлицевого вала (см. shaft).",
    },
  ],
});
