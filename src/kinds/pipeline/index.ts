import { defineKind } from "../../calc/index.ts";
import { vesselSteelFacts } from "../../materials/vessel-steel.ts";
import * as steelTables from "../../materials/vessel-steel-tables.ts";
import * as details from "./details.ts";
import { inputs, isTrunk, material } from "./inputs.ts";
import * as pipe from "./pipe.ts";
import * as processPiping from "./process.ts";
import { section } from "./sketch.ts";
import * as tables from "./tables.ts";
import * as trunk from "./trunk.ts";
import * as wall from "./wall.ts";

export const kind = defineKind({
  name: "pipeline",
  en: "Straight run of steel pipe",
  ru: "Прямой участок стального трубопровода",
  scope: {
    en: "One straight run under static load in one thermal state, after chapter 5 of the textbook on welded structures: process piping up to 10 MPa by allowable stresses, or a buried trunk line by limit states. It checks the wall, the longitudinal stresses, external pressure, the welds of branches and a few rules of practice. Describe the hottest and the coldest state as two components. It is no flexibility analysis, and a pass is not conformity with ГОСТ 32388 or СП 36.13330 as a whole.",
    ru: "Один прямой участок при статической нагрузке в одном температурном состоянии, по гл. 5 учебника по сварным конструкциям: технологический трубопровод до 10 МПа по допускаемым напряжениям или подземный магистральный по предельным состояниям. Проверяются стенка, продольные напряжения, наружное давление, швы штуцеров и ряд конструктивных требований. Самое горячее и самое холодное состояния описывают двумя компонентами. Это не расчёт на самокомпенсацию, и положительный результат не означает соответствия ГОСТ 32388 или СП 36.13330 в целом.",
  },
  inputs,
  tables: [tables, steelTables],
  pictures: [section],
  chapters: [
    { en: "The pipe and its steel", ru: "Труба и материал", values: [vesselSteelFacts(material), pipe] },
    {
      en: "Stresses in process piping",
      ru: "Напряжения в технологическом трубопроводе",
      values: [processPiping],
      when: (calc) => !isTrunk(calc),
    },
    { en: "Stresses in a trunk line", ru: "Напряжения в магистральном трубопроводе", values: [trunk], when: isTrunk },
    { en: "Wall thickness", ru: "Толщина стенки", values: [wall] },
    { en: "Branches, flow and supports", ru: "Штуцеры, скорость потока и опоры", values: [details] },
  ],
  departures: [
    {
      en: "Formulas marked as restored were held against published transcriptions of ГОСТ 32388-2013 and СНиП 2.05.06-85*, not the official texts. The textbook iterates on a trunk line's wall; here ψ1 is taken once, at the actual wall.",
      ru: "Формулы, отмеченные как восстановленные, сверены с опубликованными переложениями ГОСТ 32388-2013 и СНиП 2.05.06-85*, а не с официальными текстами. В учебнике толщину стенки магистрального трубопровода находят итерациями; здесь ψ1 определён один раз, по фактической толщине.",
    },
    {
      en: "Allowable stresses come from the standard for vessels, not one for piping. For a given pipe specification, give material.allowableStress.",
      ru: "Допускаемые напряжения взяты из стандарта на сосуды, а не на трубопроводы. Для труб по конкретным техническим условиям задайте material.allowableStress.",
    },
  ],
  notChecked: [
    {
      en: "Conformity with ГОСТ 32388 or СП 36.13330 as a whole: a pass covers the listed checks only.",
      ru: "Соответствие ГОСТ 32388 и СП 36.13330 в целом: положительный результат относится только к перечисленным проверкам.",
    },
    {
      en: "The reinforcement of a branch's opening (a nozzle of a pressure-vessel can stand in), bends, tees and reducers.",
      ru: "Укрепление отверстия под штуцер (его можно проверить как штуцер pressure-vessel), отводы, тройники и переходы.",
    },
    {
      en: "Self-compensation, fatigue, the pressure test, sag and local stresses at supports.",
      ru: "Самокомпенсация, усталость, испытание давлением, провисание и местные напряжения на опорах.",
    },
    {
      en: "Local buckling in axial compression, and overall buckling of a restrained or buried run.",
      ru: "Местная устойчивость при осевом сжатии и общая устойчивость защемлённого или подземного участка.",
    },
    {
      en: "Soil and traffic loads, flotation, and trunk lines above ground.",
      ru: "Нагрузки от грунта и транспорта, всплытие и надземные магистральные трубопроводы.",
    },
    {
      en: "That no seam or branch lies on a bend, and no branch on a seam; the general limits on the leg of a branch's weld.",
      ru: "Отсутствие швов и штуцеров на гнутых участках и штуцеров на швах; общие ограничения катета для шва приварки штуцера.",
    },
  ],
});
