import { defineKind } from "../../calc/index.ts";
import * as allowables from "./allowables.ts";
import * as body from "./body.ts";
import * as drive from "./drive.ts";
import { inputs } from "./inputs.ts";
import * as nut from "./nut.ts";
import * as screw from "./screw.ts";
import { section } from "./sketch.ts";
import * as tables from "./tables.ts";
import * as thread from "./thread.ts";
import * as torques from "./torques.ts";

export const kind = defineKind({
  name: "power-screw",
  en: "Power screw",
  ru: "Передача винт — гайка",
  scope: {
    en: "The sliding screw and nut of a jack, a press or a lead screw, after Kirkach and Balasanyan, chapter 9: wear, self-locking, strength and buckling of the screw, the nut and its flange, the thrust face, the handle or drive, and a jack's body and base. The screw is of solid steel, the nut of lubricated bronze or iron, and the load steady and along the axis.",
    ru: "Передача винт — гайка скольжения домкрата, пресса или ходового винта по гл. 9 книги Киркача и Баласаняна: износостойкость, самоторможение, прочность и устойчивость винта, гайка и её фланец, пята, рукоятка или привод, корпус и опора домкрата. Винт стальной сплошной, гайка бронзовая или чугунная со смазкой, нагрузка постоянная и направлена по оси.",
  },
  inputs,
  tables: [tables],
  pictures: [section],
  chapters: [
    { en: "The thread and its wear", ru: "Резьба и её износостойкость", values: [thread] },
    { en: "Torques and efficiency", ru: "Моменты и КПД", values: [torques] },
    { en: "Strength and buckling of the screw", ru: "Прочность и устойчивость винта", values: [screw] },
    {
      en: "Allowable stresses of the other parts",
      ru: "Допускаемые напряжения остальных деталей",
      values: [allowables],
    },
    { en: "The nut", ru: "Гайка", values: [nut] },
    { en: "Handle or drive", ru: "Рукоятка или привод", values: [drive] },
    { en: "Body and base of the jack", ru: "Корпус и опора домкрата", values: [body] },
  ],
  departures: [
    {
      en: "Table 9.5 does not say which steels are of higher quality. Its lower row is used for a hardened screw, and above the example's yield strength of 360 MPa.",
      ru: "В табл. 9.5 не сказано, какие стали относятся к сталям повышенного качества. Строка с меньшими значениями принята для закалённого винта и при пределе текучести выше 360 МПа, как в примере.",
    },
    {
      en: "The source names no torque for the strength of a lead screw. The whole torque is taken, as for a press.",
      ru: "Для прочности ходового винта момент в источнике не указан. Принят полный момент, как для пресса.",
    },
    {
      en: "The friction of tin-phosphor bronze serves for all tin bronzes, and the limit of 2 m/s for an iron nut is read as a sliding speed.",
      ru: "Коэффициент трения оловянно-фосфористой бронзы принят для всех оловянных бронз, а предел 2 м/с для чугунной гайки отнесён к скорости скольжения.",
    },
  ],
  notChecked: [
    { en: "Whether the diameter and the pitch are a standard pair.", ru: "Соответствие диаметра и шага стандарту." },
    {
      en: "Shear and bending of the turns, fatigue, side loads, the critical speed and the nut's locking screw.",
      ru: "Срез и изгиб витков, выносливость, боковые нагрузки, критическая частота вращения и стопорный винт гайки.",
    },
    {
      en: "The pressure on a solid thrust face, and the capacity of a thrust bearing.",
      ru: "Давление на сплошной пяте и грузоподъёмность упорного подшипника.",
    },
  ],
});
