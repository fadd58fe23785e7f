import { defineKind } from "../../calc/index.ts";
import { STEEL_DEPARTURES, STEEL_NOT_CHECKED } from "../../materials/structural-steel.ts";
import * as steelTables from "../../materials/structural-steel-tables.ts";
import { FILLET_DEPARTURES, FILLET_TABLES } from "../../methods/welds/fillet.ts";
import * as base from "./base.ts";
import * as branches from "./branches.ts";
import * as cap from "./cap.ts";
import * as inPlane from "./in-plane.ts";
import { inputs } from "./inputs.ts";
import * as material from "./material.ts";
import * as outOfPlane from "./out-of-plane.ts";
import * as plates from "./plates.ts";
import * as shaft from "./shaft.ts";
import * as sketch from "./sketch.ts";
import * as slendernessLimit from "./slenderness-limit.ts";
import * as tables from "./tables.ts";
import * as welds from "./welds.ts";

export const kind = defineKind({
  name: "welded-column",
  en: "Welded column",
  ru: "Сварная колонна",
  scope: {
    en: "One prismatic steel column under one static combination of design loads, by limit states: a welded symmetric I-section or two branches, centrally compressed or with a moment in one plane, or four laced branches or a section given by its properties, centrally compressed. It checks the shaft's strength, stability and slenderness, the plates of an I-section, the branches with their battens or lacing and, where they are described, the base, the cap, the seats for beams and their fillet welds. The method is that of chapter 3 of the textbook on welded structures, filled out with single provisions of СНиП II-23-81*; a pass is not conformity with that code or with СП 16.13330 as a whole.",
    ru: "Стальная колонна постоянного сечения при одном статическом сочетании расчётных нагрузок, по предельным состояниям: сварной симметричный двутавр или две ветви при центральном сжатии либо с моментом в одной плоскости; четыре ветви с решёткой или сечение, заданное характеристиками, — при центральном сжатии. Проверяются прочность, устойчивость и гибкость стержня, стенка и пояса двутавра, ветви с планками или решёткой, а также, если они описаны, база, оголовок, опорные столики и их угловые швы. Методика гл. 3 учебника по сварным конструкциям дополнена отдельными положениями СНиП II-23-81*; положительный результат не означает соответствия этим нормам или СП 16.13330 в целом.",
  },
  inputs,
  sets: { panels: base.panels, welds: welds.welds },
  tables: [tables, steelTables, FILLET_TABLES],
  pictures: [sketch.crossSection, sketch.branches],
  chapters: [
    { en: "Steel", ru: "Сталь", values: [material] },
    { en: "Shaft", ru: "Стержень", values: [shaft] },
    {
      en: "Stability in the moment's plane",
      ru: "Устойчивость в плоскости момента",
      values: [inPlane],
      when: shaft.isBent,
    },
    {
      en: "Stability out of the moment's plane",
      ru: "Устойчивость из плоскости момента",
      values: [outOfPlane],
      when: (calc) => material.isISection(calc) && shaft.isBent(calc),
    },
    { en: "Limit of slenderness", ru: "Предельная гибкость", values: [slendernessLimit] },
    { en: "Web and flanges", ru: "Стенка и пояса", values: [plates], when: material.isISection },
    {
      en: "Branches and their ties",
      ru: "Ветви и соединительные элементы",
      values: [branches],
      when: shaft.hasBranches,
    },
    { en: "Base", ru: "База", values: [base], when: inputs.base },
    { en: "Cap", ru: "Оголовок", values: [cap], when: inputs.cap },
    { en: "Fillet welds", ru: "Угловые швы", values: [welds, welds.limits] },
  ],
  departures: [
    ...STEEL_DEPARTURES,
    ...FILLET_DEPARTURES,
    {
      en: "The textbook has no check out of the moment's plane and no limit of slenderness for the shaft; both are those of СНиП. It waives the check about the free axis where that is the stiffer one; here it is always made.",
      ru: "В учебнике нет проверки из плоскости момента и предельной гибкости стержня; они приняты по СНиП. Проверку относительно свободной оси учебник при меньшей гибкости не требует; здесь она выполняется всегда.",
    },
    {
      en: "The textbook is stricter than СНиП, and is followed, in a diagonal's slenderness (150) and a side weld's working length (50 legs). Its formulas for the cap are garbled, and were restored by statics for two ribs under the whole load.",
      ru: "В гибкости раскоса (150) и расчётной длине флангового шва (50 катетов) учебник строже СНиП, и приняты его значения. Его формулы для оголовка искажены и восстановлены из условий равновесия для двух рёбер под полной нагрузкой.",
    },
    {
      en: "On the safe side, no plastic reserve is taken, the largest moment acts along the whole shaft, and the greatest pressure acts all over the base plate.",
      ru: "В запас не учтён пластический резерв, наибольший момент принят по всей длине стержня, а наибольшее давление — по всей опорной плите.",
    },
  ],
  notChecked: [
    ...STEEL_NOT_CHECKED,
    {
      en: "A base, traverse, cap or seat that is not described, and any panel of the base plate that is not listed.",
      ru: "База, траверсы, оголовок и столики, если они не описаны, и не перечисленные участки опорной плиты.",
    },
    {
      en: "Whether the ends are held as stated, the sway of the frame, fatigue, stepped columns, unequal branches, bending in two planes, holes, splices and diaphragms.",
      ru: "Соответствие закреплений принятым, перемещения рамы, выносливость, ступенчатые колонны, неодинаковые ветви, изгиб в двух плоскостях, ослабление отверстиями, стыки и диафрагмы.",
    },
    {
      en: "The shear strength of the shaft's web, its welds to the flanges, and the size of its stiffeners. A web with longitudinal stiffeners, or one let buckle and counted with a reduced area, fails here.",
      ru: "Прочность стенки стержня на срез, поясные швы и размеры рёбер жёсткости. Стенка с продольными рёбрами или учитываемая редуцированной площадью здесь проверку не проходит.",
    },
    {
      en: "Local buckling of rolled branches and of a section given by its properties, torsional buckling of such a section, local bending of battened branches, the lacing's welds, and the battens' customary spacing, greatest width and lap.",
      ru: "Местная устойчивость прокатных ветвей и сечения, заданного характеристиками, изгибно-крутильная устойчивость такого сечения, местный изгиб ветвей на планках, швы решётки, конструктивные шаг, наибольшая ширина и нахлёстка планок.",
    },
    {
      en: "Anchor bolts, a base that lifts, the foundation itself, the bending of traverses and their welds to the plate, the cap plate, and a seat's own strength.",
      ru: "Анкерные болты, база с отрывом, сам фундамент, изгиб траверс и их швы к плите, плита оголовка и прочность самого столика.",
    },
  ],
});
