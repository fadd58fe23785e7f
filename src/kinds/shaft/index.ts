import { defineKind } from "../../calc/index.ts";
import { keysByDiameter } from "../../materials/key-tables.ts";
import * as spectrum from "../../methods/load-spectrum.ts";
import * as concentration from "./concentration.ts";
import * as fatigue from "./fatigue.ts";
import { inputs } from "./inputs.ts";
import * as layout from "./layout.ts";
import * as life from "./life.ts";
import * as loads from "./loads.ts";
import * as material from "./material.ts";
import { segments } from "./model-inputs.ts";
import * as raiserTables from "./raiser-tables.ts";
import * as reactions from "./reactions.ts";
import * as sectionLoads from "./section-loads.ts";
import * as sectionShape from "./section-shape.ts";
import { scheme } from "./sketch.ts";
import * as stiffness from "./stiffness.ts";
import * as tables from "./tables.ts";
import * as twist from "./twist.ts";

export const kind = defineKind({
  name: "shaft",
  en: "Shaft on two supports",
  ru: "Вал на двух опорах",
  scope: {
    en: "A rotating round steel shaft on two supports under point loads, after Kirkach and Balasanyan, § 5.1: reactions and moments in two planes, fatigue and static strength at named sections, deflection, slope and twist. The fatigue tables cover tensile strengths of 500–1200 MPa and diameters up to 100 mm.",
    ru: "Вращающийся круглый стальной вал на двух опорах под сосредоточенными нагрузками по Киркачу и Баласаняну, § 5.1: реакции и моменты в двух плоскостях, выносливость и статическая прочность в заданных сечениях, прогибы, углы наклона и закручивания. Таблицы для расчёта на выносливость охватывают временное сопротивление 500–1200 МПа и диаметры до 100 мм.",
  },
  inputs,
  tables: [tables, raiserTables, keysByDiameter.normal],
  pictures: [scheme],
  chapters: [
    { en: "Material and allowable stresses", ru: "Материал и допускаемые напряжения", values: [material] },
    { en: "Loads", ru: "Нагрузки на вал", values: [loads] },
    { en: "Reactions", ru: "Реакции опор", values: [layout, reactions], when: segments },
    { en: "Geometry of the sections", ru: "Геометрия сечений", values: [sectionShape] },
    { en: "Moments and stresses", ru: "Моменты и напряжения в сечениях", values: [sectionLoads] },
    { en: "Load cycles", ru: "Число циклов нагружения", values: [spectrum, life] },
    { en: "Fatigue", ru: "Расчёт на выносливость", values: [concentration, fatigue] },
    { en: "Stiffness", ru: "Расчёт на жёсткость", values: [stiffness, twist], when: segments },
  ],
  summaries: [
    {
      en: "Loads on the bearings",
      ru: "Нагрузки на подшипники",
      cells: [reactions.radialReaction, reactions.axialReaction, stiffness.supportSlope],
    },
  ],
  departures: [
    {
      en: "Deflections come from exact integration along the stepped shaft, in place of the equivalent plain shaft of (5.23). Hubs are not counted as stiffening it.",
      ru: "Прогибы найдены точным интегрированием по ступенчатому валу вместо эквивалентного гладкого вала по (5.23). Повышение жёсткости ступицами не учтено.",
    },
    {
      en: "Section moduli come from formulas, not from tables 5.9 and 5.10, and enter (5.24′) in place of those of a solid section. Splines resist torsion on their root diameter.",
      ru: "Моменты сопротивления найдены по формулам, а не по табл. 5.9 и 5.10, и подставлены в (5.24′) вместо моментов сплошного сечения. При кручении шлицевой вал рассчитан по внутреннему диаметру.",
    },
    {
      en: "The method is extended to a bore in (5.3) and (5.13), to surface hardening under a fit, and to brief overloads in a spectrum. The base number of cycles is always 5·10⁶, the safer of the source's two.",
      ru: "Методика распространена на полый вал в (5.3) и (5.13), на упрочнение под посадкой и на кратковременные перегрузки в циклограмме. Базовое число циклов всегда равно 5·10⁶, меньшему из двух в источнике.",
    },
  ],
  notChecked: [
    {
      en: "Strength anywhere but at the named sections, and stress raisers that are not stated there.",
      ru: "Прочность вне заданных сечений и концентраторы, не указанные в них.",
    },
    {
      en: "The other direction of rotation of a reversing drive, in which the reactions and moments differ.",
      ru: "Обратное вращение реверсивной передачи, при котором реакции и моменты иные.",
    },
    {
      en: "The slope that a bearing itself can bear: clause 6.1 allows a radial ball bearing 0.003–0.004 rad, less than the 0.01 rad here. Check it as a rolling-bearing.",
      ru: "Перекос, допустимый для самого подшипника: по п. 6.1 для радиального шарикового это 0,003–0,004 рад, а не принятые здесь 0,01 рад. Его проверяет rolling-bearing.",
    },
    { en: "Critical speed.", ru: "Критическая частота вращения." },
    {
      en: "Standard shaft ends, heights of shoulders, lead-in cones, centre holes and the choice of fits.",
      ru: "Стандартные концы валов, высота заплечиков, заходные конусы, центровые отверстия и выбор посадок.",
    },
  ],
});
