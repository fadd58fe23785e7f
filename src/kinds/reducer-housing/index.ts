import { defineKind } from "../../calc/index.ts";
import { threadSizes } from "../../materials/threads.ts";
import * as bolts from "./bolts.ts";
import { inputs, worm } from "./inputs.ts";
import * as lubrication from "./lubrication.ts";
import * as stages from "./stages.ts";
import * as tables from "./tables.ts";
import * as walls from "./walls.ts";
import * as wormSupports from "./worm.ts";

export const kind = defineKind({
  name: "reducer-housing",
  en: "Cast housing of a reducer",
  ru: "Литой корпус редуктора",
  scope: {
    en: "Proportions, clearances, bearing seats and oil bath of a general-purpose gear or worm reducer in a housing of СЧ15 or СЧ18, after Kirkach and Balasanyan, chapter 4 and §§ 3.15 and 6.5. These are rules of practice.",
    ru: "Соотношения размеров, зазоры, гнёзда подшипников и масляная ванна зубчатого или червячного редуктора общего назначения в корпусе из СЧ15 или СЧ18 по Киркачу и Баласаняну, гл. 4, §§ 3.15 и 6.5. Это правила конструирования.",
  },
  inputs,
  tables: [tables, threadSizes],
  chapters: [
    { en: "Stages", ru: "Ступени", values: [stages] },
    { en: "Walls and flanges", ru: "Стенки и фланцы", values: [walls] },
    { en: "Bolts and screws", ru: "Болты и винты", values: [bolts] },
    { en: "Lubrication", ru: "Смазка", values: [lubrication] },
    { en: "Worm's supports", ru: "Опоры червяка", values: [wormSupports], when: worm },
  ],
  departures: [
    {
      en: "The walls, flanges, bolt diameters and wall clearance follow the customary proportions of machine-design courses, not the source. They have none for a bevel reducer, whose wall is held to 8 mm only.",
      ru: "Стенки, фланцы, диаметры болтов и зазор до стенок приняты по обычным соотношениям курсов деталей машин, а не по источнику. Для конического редуктора таких соотношений нет, и его стенка проверяется только на 8 мм.",
    },
  ],
  notChecked: [
    { en: "Stresses and stiffness of the housing.", ru: "Напряжения и жёсткость корпуса." },
    {
      en: "Ribs, the drain plug, the inspection cover, the breather, eye bolts, and the depth to which the wheels dip.",
      ru: "Рёбра, сливная пробка, смотровая крышка, отдушина, рым-болты и глубина погружения колёс в масло.",
    },
    {
      en: "The oil's viscosity and the heat balance, which belong to the gears, and the strength of the foundation bolts, which are a bolted-joint.",
      ru: "Вязкость масла и тепловой баланс (относятся к передачам), прочность фундаментных болтов (bolted-joint).",
    },
  ],
});
