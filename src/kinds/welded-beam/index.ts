import { defineKind } from "../../calc/index.ts";
import { STEEL_DEPARTURES, STEEL_NOT_CHECKED } from "../../materials/structural-steel.ts";
import * as steelTables from "../../materials/structural-steel-tables.ts";
import * as fatigueTables from "../../methods/welds/fatigue-tables.ts";
import { FILLET_DEPARTURES } from "../../methods/welds/fillet.ts";
import * as weldTables from "../../methods/welds/tables.ts";
import * as bearingPlate from "./bearing-plate.ts";
import * as criticalStresses from "./critical-stresses.ts";
import * as endurance from "./fatigue.ts";
import * as flangeWelds from "./flange-welds.ts";
import * as forces from "./forces.ts";
import { bearing, continuousDeck, fatigue, inputs } from "./inputs.ts";
import * as layout from "./layout.ts";
import * as localStability from "./local-stability.ts";
import * as material from "./material.ts";
import * as overallStability from "./overall-stability.ts";
import * as proportions from "./proportions.ts";
import * as section from "./section.ts";
import { supportRib } from "./section-inputs.ts";
import { crossSection, spanWithDiagrams } from "./sketch.ts";
import * as splices from "./splices.ts";
import * as stations from "./stations.ts";
import * as stiffness from "./stiffness.ts";
import * as strength from "./strength.ts";
import * as stresses from "./stresses.ts";
import * as rib from "./support-rib.ts";
import * as tables from "./tables.ts";
import * as webStability from "./web-stability.ts";

export const kind = defineKind({
  name: "welded-beam",
  en: "Welded beam",
  ru: "Сварная балка",
  scope: {
    en: "One simply supported I-beam or box beam of constant depth and one steel, in the elastic range, by limit states or by allowable stresses. Its top flange carries a uniform load and, optionally, a fixed load at midspan or one or two equal moving wheels. It checks strength, deflection, overall and local stability, the flange welds, transverse stiffeners, butt splices, an I-beam's support ribs, a tangential bearing plate and the fatigue of the bottom flange. The method is chapter 2 of a textbook, filled out with single provisions of СНиП II-23-81* and СП 16.13330; a pass is not conformity with either code as a whole, or with the rules for cranes.",
    ru: "Однопролётная шарнирно опёртая двутавровая или коробчатая балка постоянной высоты из одной стали, в упругой стадии, по предельным состояниям или по допускаемым напряжениям. К верхнему поясу приложена равномерная нагрузка и, при наличии, неподвижная сила в середине пролёта либо одно или два одинаковых подвижных колеса. Проверяются прочность, прогиб, общая и местная устойчивость, поясные швы, поперечные рёбра, стыки, опорные рёбра двутавра, плита тангенциальной опоры и выносливость нижнего пояса. Методика гл. 2 учебника дополнена отдельными положениями СНиП II-23-81* и СП 16.13330; положительный результат не означает соответствия этим нормам в целом или нормам на краны.",
  },
  inputs,
  sets: { stations: stations.stations, allSplices: splices.allSplices },
  tables: [tables, steelTables, weldTables, fatigueTables],
  pictures: [crossSection, spanWithDiagrams],
  chapters: [
    { en: "Steel", ru: "Сталь", values: [material.strengths, material] },
    { en: "Section", ru: "Геометрические характеристики сечения", values: [section] },
    { en: "Forces", ru: "Усилия", values: [layout, forces, stations] },
    { en: "Strength", ru: "Прочность", values: [stresses, strength] },
    { en: "Deflection", ru: "Прогиб", values: [stiffness] },
    { en: "Guides to the proportions", ru: "Ориентиры для подбора сечения", values: [proportions] },
    { en: "Fatigue", ru: "Выносливость", values: [endurance], when: fatigue },
    { en: "Flange welds", ru: "Поясные швы", values: [flangeWelds] },
    {
      en: "Overall stability",
      ru: "Общая устойчивость",
      values: [overallStability],
      when: (calc) => !layout.isBox(calc) && !calc.get(continuousDeck),
    },
    { en: "Local stability and stiffeners", ru: "Местная устойчивость и рёбра жёсткости", values: [localStability] },
    {
      en: "Panels of the web",
      ru: "Устойчивость отсеков стенки",
      values: [criticalStresses, webStability],
      when: webStability.hasPanelsToCheck,
    },
    { en: "Splices", ru: "Стыки", values: [splices] },
    { en: "Support rib", ru: "Опорное ребро", values: [rib], when: supportRib },
    { en: "Bearing plate", ru: "Опорная плита", values: [bearingPlate], when: bearing },
  ],
  departures: [
    ...STEEL_DEPARTURES,
    ...FILLET_DEPARTURES,
    {
      en: "The textbook's limits of local stability are illegible. It has no figures for lateral buckling, and no check of a support rib's stability or of a beam's fatigue. All these follow the codes.",
      ru: "Предельные значения учебника для местной устойчивости неразборчивы. В нём нет коэффициентов общей устойчивости, проверки устойчивости опорного ребра и выносливости балки. Всё это принято по нормам.",
    },
    {
      en: "The proportions that the textbook gives for the box girders of crane bridges stand in for the overall stability of any box.",
      ru: "Соотношения размеров, данные в учебнике для коробчатых балок крановых мостов, заменяют проверку общей устойчивости любой коробчатой балки.",
    },
    {
      en: "On the safe side, no plastic reserve is counted, a rail or a deck does not restrain the web, the whole depth of an unsymmetric section's web may buckle, and the maxima of the two loads are added wherever they occur.",
      ru: "В запас прочности не учтены пластические деформации и защемление стенки рельсом или настилом, расчётной высотой стенки несимметричного сечения принята вся её высота, а наибольшие усилия от двух нагрузок сложены независимо от их положения.",
    },
  ],
  notChecked: [
    ...STEEL_NOT_CHECKED,
    {
      en: "The equivalent stress between the sections checked. Under two wheels it can be about 2 % higher there in an I-beam.",
      ru: "Приведённое напряжение между расчётными сечениями. При двух колёсах в двутавровой балке оно может быть там выше примерно на 2 %.",
    },
    {
      en: "Other supports and patterns of load, axial force, and a fixed load between stiffeners: a stiffener is taken to stand under it. The beam's own weight counts only as far as the uniform load includes it.",
      ru: "Другие схемы опирания и нагружения, продольная сила и неподвижная сила между рёбрами: считается, что под ней стоит ребро. Собственный вес учтён лишь в той мере, в какой он включён в погонную нагрузку.",
    },
    {
      en: "The shear and the deflection that go with the horizontal moment, restrained torsion, an eccentric rail, and the braces or the deck that hold the top flange.",
      ru: "Поперечная сила и прогиб от горизонтальной нагрузки, стеснённое кручение, эксцентриситет рельса, а также связи и настил, раскрепляющие сжатый пояс.",
    },
    {
      en: "Fatigue of the web and the welds under a wheel, and under the horizontal moment. Without a moving load, any fatigue unless its inputs are given.",
      ru: "Выносливость стенки и швов под колесом, а также при действии горизонтального момента. Без подвижной нагрузки — выносливость вообще, если не заданы её исходные данные.",
    },
    {
      en: "Longitudinal and short stiffeners; the stiffeners' welds and corner cuts; the size of a box's diaphragms, also at its supports and under a rail.",
      ru: "Продольные и короткие рёбра; швы и срезы углов поперечных рёбер; размеры диафрагм коробчатой балки, в том числе на опорах и под рельсом.",
    },
    {
      en: "A change of depth or thickness; flexible, corrugated and perforated webs; the limits on the leg of the welds to a thinner bottom flange.",
      ru: "Изменение высоты или толщин; гибкие, гофрированные и перфорированные стенки; пределы катета швов у более тонкого нижнего пояса.",
    },
    {
      en: "The splices of the web, oblique and plated splices, and a splice's distance from the stiffeners.",
      ru: "Стыки стенки, косые стыки и стыки с накладками, расстояние от стыка до рёбер.",
    },
    {
      en: "The web's length beyond a support rib; an end plate's projection below the flange, taken as at most 1.5 thicknesses; the bearing's radius, contact stress, slot and bolts.",
      ru: "Длина стенки за опорным ребром; выступ торцевого ребра под поясом, принятый не более 1,5 толщины; радиус, контактные напряжения, паз и болты опоры.",
    },
  ],
});
