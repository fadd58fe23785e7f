import { defineKind } from "../../calc/index.ts";
import { FOR_THE_DRAWING, RATIO_OF_ONE_STAGE } from "../../methods/open-drive/terms.ts";
import * as catalogueTables from "./catalogue-tables.ts";
import * as chain from "./chain.ts";
import * as distance from "./distance.ts";
import { inputs, sprockets } from "./inputs.ts";
import * as kinematics from "./kinematics.ts";
import * as lubrication from "./lubrication.ts";
import * as service from "./service.ts";
import { sideView } from "./sketch.ts";
import * as sprocketSizes from "./sprockets.ts";
import * as strength from "./strength.ts";
import * as tables from "./tables.ts";
import * as tensions from "./tensions.ts";
import * as wear from "./wear.ts";
import * as width from "./width.ts";

export const kind = defineKind({
  name: "chain-drive",
  en: "Chain drive",
  ru: "Цепная передача",
  scope: {
    en: "A lubricated drive of two sprockets, the small one driving, with a roller chain ПР (ГОСТ 13568-75) of one to four rows or a toothed chain with rocker joints (ГОСТ 13552-81), after Kirkach and Balasanyan, §2.4: pressure and wear in the joints or the width, the margin against breaking, speeds, teeth, centre distance and lubrication.",
    ru: "Смазываемая передача с двумя звёздочками, из которых ведущая меньшая, с роликовой цепью ПР (ГОСТ 13568-75) в один–четыре ряда или зубчатой цепью с шарнирами качения (ГОСТ 13552-81), по Киркачу и Баласаняну, § 2.4: давление в шарнирах и их износ или ширина цепи, запас прочности, скорости, числа зубьев, межосевое расстояние и смазка.",
  },
  inputs,
  oneOf: [["power", "torque"]],
  sets: { sprockets },
  pictures: [sideView],
  tables: [catalogueTables, tables],
  chapters: [
    { en: "Chain", ru: "Цепь", values: [chain] },
    { en: "Load, ratio and speeds", ru: "Нагрузка, передаточное число и скорости", values: [kinematics] },
    { en: "Sprockets", ru: "Звёздочки", values: [sprocketSizes] },
    { en: "Centre distance and links", ru: "Межосевое расстояние и число звеньев", values: [distance] },
    { en: "Conditions of service", ru: "Условия эксплуатации", values: [service, lubrication] },
    { en: "Tensions and load on the shafts", ru: "Натяжения цепи и нагрузка на валы", values: [tensions] },
    { en: "Pressure and wear in the joints", ru: "Давление в шарнирах и износ", values: [wear], when: chain.isRoller },
    { en: "Width of the toothed chain", ru: "Ширина зубчатой цепи", values: [width], when: chain.isToothed },
    { en: "Strength of the chain", ru: "Прочность цепи", values: [strength] },
  ],
  summaries: [
    {
      ...FOR_THE_DRAWING,
      cells: [
        inputs.chain.designation,
        chain.pitch,
        inputs.links,
        distance.mountingDistance,
        sprocketSizes.toothWidth,
        sprocketSizes.pitchDiameter,
        sprocketSizes.tipDiameter,
        sprocketSizes.rootDiameter,
      ],
    },
  ],
  departures: [
    {
      en: "Table 2.28 is headed for 15 to 30 teeth. More teeth wear less, so it serves for them too.",
      ru: "Табл. 2.28 дана для 15–30 зубьев. При большем числе зубьев износ меньше, поэтому она применяется и для них.",
    },
    {
      en: "A life beyond the last row of table 2.30 takes that row, and is judged by the check of wear alone.",
      ru: "При сроке службы больше последней строки табл. 2.30 берётся эта строка, а сам срок оценивает только расчёт на износ.",
    },
    {
      en: "The source demands an adjustment of the tension, yet rates a drive without one; hence a warning. Above 70° a drive counts as vertical and must have one, though whether it acts continuously is not checked.",
      ru: "Источник требует регулировки натяжения, но даёт коэффициент и для передачи без неё, поэтому это рекомендация. При наклоне более 70° передача считается вертикальной и регулировка обязательна; её непрерывность не проверяется.",
    },
    RATIO_OF_ONE_STAGE,
  ],
  notChecked: [
    {
      en: "Bush, long-link and cranked chains, pitches below 12.7 mm and unlubricated chains: the source has no data.",
      ru: "Втулочные и длиннозвенные цепи, цепи с изогнутыми пластинами, с шагом менее 12,7 мм и без смазки: в источнике нет данных.",
    },
    { en: "In-phase layouts (table 2.27).", ru: "Синфазность передачи (табл. 2.27)." },
    {
      en: "The teeth's profile and tolerances, the sprockets' material, and alignment and sag on assembly. The tip diameter is that of ГОСТ 591-69 before its amendments.",
      ru: "Профиль зубьев и допуски, материал звёздочек, выверка и провисание при монтаже. Диаметр выступов дан по ГОСТ 591-69 без изменений к нему.",
    },
  ],
});
