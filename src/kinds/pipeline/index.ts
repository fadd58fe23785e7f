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
    en: "One straight run under static load in one thermal state, after chapter 5 of the textbook on welded structures; describe the hottest and the coldest state as two components. Process piping up to 10 MPa is checked by allowable stresses: the wall, the longitudinal stress, buckling under external pressure, the limits of carbon steel and the type of support. A buried trunk line is checked by limit states: the wall, the axial stress and plastic strain. For both, the welds of branches, the offset of seams and the velocity of the flow are checked. Nothing else is: this is no flexibility analysis, and a pass is not conformity with ГОСТ 32388, СП 36.13330 or any other code as a whole.",
    ru: "Один прямой участок при статической нагрузке в одном температурном состоянии, по гл. 5 учебника по сварным конструкциям; самое горячее и самое холодное состояния описывают двумя компонентами. У технологического трубопровода до 10 МПа по допускаемым напряжениям проверяются стенка, продольные напряжения, устойчивость при наружном давлении, применимость углеродистой стали и тип опор. У подземного магистрального по предельным состояниям проверяются стенка, осевые напряжения и пластические деформации. У обоих проверяются швы штуцеров, смещение продольных швов и скорость потока. Других проверок нет: это не расчёт на самокомпенсацию, и положительный результат не означает соответствия ГОСТ 32388, СП 36.13330 или иным нормам в целом.",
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
      en: "Conformity with ГОСТ 32388, СП 36.13330 or any other code as a whole, or with the safety rules for pipelines: a pass covers the listed checks only.",
      ru: "Соответствие ГОСТ 32388, СП 36.13330 и иным нормам в целом, а также правилам безопасности для трубопроводов: положительный результат относится только к перечисленным проверкам.",
    },
    {
      en: "A branch's own wall under pressure and the reinforcement of its opening (a nozzle of a pressure-vessel can stand in); bends, tees, reducers, flanges, valves and girth welds.",
      ru: "Стенка штуцера под давлением и укрепление отверстия под него (их можно проверить как штуцер pressure-vessel); отводы, тройники, переходы, фланцы, арматура и кольцевые швы.",
    },
    {
      en: "Whether the steel suits the medium and the temperature, but for the temperature of Ст3, 10, 15К, 20 and 20К in process piping. A trunk line's factors m, k1 and kн are taken as given.",
      ru: "Пригодность стали по среде и температуре, кроме температуры для Ст3, 10, 15К, 20 и 20К в технологическом трубопроводе. Коэффициенты m, k1 и kн магистрального трубопровода принимаются такими, как заданы.",
    },
    {
      en: "Self-compensation, fatigue, vibration, water hammer, wind, earthquake, the pressure test, sag, the supports and anchors themselves, and local stresses at them.",
      ru: "Самокомпенсация, усталость, вибрация, гидравлический удар, ветер, сейсмика, испытание давлением, провисание, сами опоры и анкеры и местные напряжения на них.",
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
