import { defineKind } from "../../calc/index.ts";
import { STEEL_DEPARTURES, STEEL_NOT_CHECKED } from "../../materials/structural-steel.ts";
import * as steelTables from "../../materials/structural-steel-tables.ts";
import * as fatigueTables from "../../methods/welds/fatigue-tables.ts";
import { FILLET_DEPARTURES } from "../../methods/welds/fillet.ts";
import * as weldTables from "../../methods/welds/tables.ts";
import * as butt from "./butt.ts";
import * as endurance from "./fatigue.ts";
import * as fillet from "./fillet.ts";
import { fatigue, inputs, type } from "./inputs.ts";
import * as material from "./material.ts";
import { buttJoint, spotRow, weldGroup } from "./sketch.ts";
import * as spot from "./spot.ts";
import * as geometry from "./weld-group.ts";

export const kind = defineKind({
  name: "welded-joint",
  en: "Welded joint",
  ru: "Сварное соединение",
  scope: {
    en: "One steel joint under one combination of loads, by limit states or by allowable stresses: a full-penetration butt weld across a plate, a plane group of straight and ring fillet welds, or spots that share the load equally. It checks the welds' static strength and sizes, the plate beside a butt weld and, on request, constant-amplitude fatigue. The method is a textbook's, filled out with single provisions of СНиП II-23-81* and СП 16.13330; a pass is not conformity with either code as a whole.",
    ru: "Одно стальное соединение при одном сочетании нагрузок, по предельным состояниям или по допускаемым напряжениям: стыковой шов с полным проваром, плоская группа прямых и кольцевых угловых швов либо равномерно нагруженные сварные точки. Проверяются статическая прочность и размеры швов, лист у стыка и, по запросу, выносливость при постоянной амплитуде. Методика учебника дополнена отдельными положениями СНиП II-23-81* и СП 16.13330; положительный результат не означает соответствия этим нормам в целом.",
  },
  inputs,
  tables: [steelTables, weldTables, fatigueTables],
  pictures: [weldGroup, buttJoint, spotRow],
  chapters: [
    { en: "Steel", ru: "Сталь", values: [material, material.strengths] },
    { en: "Butt weld", ru: "Стыковой шов", values: [butt], when: (calc) => calc.is(type, "butt") },
    { en: "Weld group", ru: "Геометрия группы швов", values: [geometry], when: (calc) => calc.is(type, "fillet") },
    { en: "Fillet welds", ru: "Угловые швы", values: [fillet], when: (calc) => calc.is(type, "fillet") },
    { en: "Spots", ru: "Сварные точки", values: [spot], when: (calc) => calc.is(type, "spot") },
    { en: "Fatigue", ru: "Выносливость", values: [endurance], when: fatigue },
  ],
  departures: [
    ...STEEL_DEPARTURES,
    ...FILLET_DEPARTURES,
    {
      en: "The textbook exempts a butt weld at 60°, and a fully inspected one with run-off tabs; both are checked.",
      ru: "Учебник не требует расчёта косого шва под углом 60° и полностью проконтролированного шва с выводными планками; оба проверяются.",
    },
    {
      en: "A side weld is limited both to 85·β_f·K and to 50·K; the second, always the smaller, is taken.",
      ru: "Длина флангового шва ограничена и величиной 85·β_f·K, и 50·K; принята вторая, всегда меньшая.",
    },
  ],
  notChecked: [
    ...STEEL_NOT_CHECKED,
    {
      en: "The static strength of the members that fillet welds or spots join, and the buckling of any member.",
      ru: "Статическая прочность элементов, соединяемых угловыми швами или точками, и устойчивость любых элементов.",
    },
    {
      en: "Intermittent, skew and partial-penetration welds; a butt weld bent out of its plane; tension through a plate's thickness.",
      ru: "Прерывистые и косые угловые швы, швы с неполным проваром; изгиб стыка из плоскости листа; растяжение в направлении толщины проката.",
    },
    {
      en: "A moment on spots, and their uneven loading along a row. The idle second end weld of a lap between unequal plates: leave it out of the group.",
      ru: "Действие момента на точки и неравномерность их нагружения в ряду. Неработающий второй лобовой шов нахлёстки листов разной толщины: его не следует включать в группу.",
    },
    {
      en: "Fatigue, unless its inputs are given; variable-amplitude and low-cycle fatigue in any case.",
      ru: "Выносливость, если не заданы её исходные данные; в любом случае — при переменной амплитуде и малоцикловая.",
    },
  ],
});
