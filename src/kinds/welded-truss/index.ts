import { defineKind } from "../../calc/index.ts";
import { STEEL_DEPARTURES, STEEL_NOT_CHECKED } from "../../materials/structural-steel.ts";
import * as steelTables from "../../materials/structural-steel-tables.ts";
import { FILLET_DEPARTURES, FILLET_TABLES } from "../../methods/welds/fillet.ts";
import * as forces from "./forces.ts";
import { inputs } from "./inputs.ts";
import * as layout from "./layout.ts";
import * as material from "./material.ts";
import * as memberWelds from "./member-welds.ts";
import * as members from "./members.ts";
import * as nodeWelds from "./node-welds.ts";
import { elevation } from "./sketch.ts";
import * as tables from "./tables.ts";
import * as welds from "./welds.ts";

export const kind = defineKind({
  name: "welded-truss",
  en: "Welded truss",
  ru: "Сварная ферма",
  scope: {
    en: "A plane pin-jointed truss of double angles, tubes or other sections under one static combination of design loads at its nodes, by limit states. The forces are solved for from the nodes, or given for each member. It checks the members' strength, stability and slenderness, the walls of compressed tubes, tubular joints against a capacity that the designer gives, the fillet welds of members and of chords to gussets, and bearing under the support plates that are described. The method is that of chapter 4 of the textbook on welded structures, filled out with single provisions of СНиП II-23-81*; a pass is not conformity with that code or with СП 16.13330 as a whole.",
    ru: "Плоская ферма с шарнирными узлами из парных уголков, труб или иных профилей при одном статическом сочетании расчётных узловых нагрузок, по предельным состояниям. Усилия вычисляются по схеме узлов либо задаются для каждого стержня. Проверяются прочность, устойчивость и гибкость стержней, стенки сжатых труб, бесфасоночные узлы по заданной проектировщиком несущей способности, угловые швы стержней и поясов к фасонкам и смятие под описанными опорными плитами. Методика гл. 4 учебника по сварным конструкциям дополнена отдельными положениями СНиП II-23-81*; положительный результат не означает соответствия этим нормам или СП 16.13330 в целом.",
  },
  inputs,
  tables: [tables, steelTables, FILLET_TABLES],
  pictures: [elevation],
  chapters: [
    { en: "Forces", ru: "Усилия", values: [layout, forces] },
    { en: "Members", ru: "Стержни", values: [material, members] },
    { en: "Welds of the members", ru: "Швы прикрепления стержней", values: [welds, memberWelds, memberWelds.limits] },
    { en: "Welds of the chords", ru: "Швы поясов к фасонкам", values: [nodeWelds, nodeWelds.limits] },
  ],
  departures: [
    ...STEEL_DEPARTURES,
    ...FILLET_DEPARTURES,
    {
      en: "The textbook's tables of effective lengths are lost and it sets no limit of slenderness; both follow СНиП. The limit of 400 for ties, which is for static load only, is held in both planes.",
      ru: "Таблицы расчётных длин в учебнике утрачены, а предельной гибкости в нём нет; они приняты по СНиП. Предел 400 для растянутых стержней, относящийся только к статической нагрузке, применён в обеих плоскостях.",
    },
    {
      en: "The textbook gives service factors of 0.85 and 0.95 for closed sections; 0.95 is taken for the others too.",
      ru: "Коэффициенты условий работы 0,85 и 0,95 даны в учебнике для замкнутых профилей; 0,95 принят и для остальных.",
    },
  ],
  notChecked: [
    ...STEEL_NOT_CHECKED,
    {
      en: "Deflection, fatigue, moving loads, and other load cases: describe each as a component of its own. The truss's own weight counts only as far as the node loads include it.",
      ru: "Прогиб, выносливость, подвижные нагрузки и другие загружения: каждое опишите отдельным компонентом. Собственный вес фермы учтён лишь постольку, поскольку он включён в узловые нагрузки.",
    },
    {
      en: "Secondary moments of rigid joints, single angles, holes, and local buckling of any section but a tube. Two angles are taken to act as one bar: the pitch of their spacers is not checked.",
      ru: "Моменты от жёсткости узлов, одиночные уголки, ослабление отверстиями и местная устойчивость любых сечений, кроме труб. Два уголка считаются единым стержнем: шаг прокладок не проверяется.",
    },
    {
      en: "The capacity of a tubular joint and the moment from loads between nodes are the designer's figures, and so, without nodes, are the forces.",
      ru: "Несущую способность бесфасоночного узла и момент от внеузловой нагрузки задаёт проектировщик, а без схемы узлов — и усилия.",
    },
    {
      en: "The strength and outline of gussets, gaps between welds, chord splices, a member's moment in its welds, and, without nodes, the welds of chords to gussets.",
      ru: "Прочность и очертание фасонок, зазоры между швами, стыки поясов, действие момента стержня на его швы, а без схемы узлов — швы поясов к фасонкам.",
    },
    {
      en: "Bending of support plates, anchors, uplift, horizontal reactions, and the bracing that holds the truss out of its plane.",
      ru: "Изгиб опорных плит, анкеры, отрыв, горизонтальные реакции и связи, раскрепляющие ферму из плоскости.",
    },
  ],
});
