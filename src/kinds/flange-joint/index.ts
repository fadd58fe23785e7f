import { defineKind } from "../../calc/index.ts";
import { threadSizes } from "../../materials/threads.ts";
import * as allowables from "./allowables.ts";
import * as factors from "./factors.ts";
import * as gasket from "./gasket.ts";
import * as geometry from "./geometry.ts";
import { inputs } from "./inputs.ts";
import * as limits from "./limits.ts";
import * as loads from "./loads.ts";
import { boltSteel, flangeSteel, ringSteel } from "./material.ts";
import * as membrane from "./membrane.ts";
import * as proportions from "./proportions.ts";
import * as rotation from "./rotation.ts";
import { section } from "./sketch.ts";
import * as steelTables from "./steel-tables.ts";
import * as stiffness from "./stiffness.ts";
import { atAssembly, hubEndStrictRatio, inOperation } from "./stresses.ts";
import * as tables from "./tables.ts";

const when = limits.designCovered;

export const kind = defineKind({
  name: "flange-joint",
  en: "Flange joint of a vessel",
  ru: "Фланцевое соединение аппарата",
  scope: {
    en: "Two identical steel flanges (weld-neck, flat or loose) with a flat gasket inside the bolt circle, under static internal or external pressure, an axial force and a bending moment, up to 400 °C with tabulated steels. It follows a teaching guide to ГОСТ Р 52857.4-2007 and, where the guide is unsafe, ГОСТ 34233.4-2017 as public programs implement it. No whole worked example was available to check it against.",
    ru: "Два одинаковых стальных фланца (приварных встык, плоских или свободных) с плоской прокладкой внутри болтовой окружности под статическим внутренним или наружным давлением, осевой силой и изгибающим моментом, до 400 °C для табличных сталей. Расчёт следует учебному пособию по ГОСТ Р 52857.4-2007, а где оно не в запас — ГОСТ 34233.4-2017 в реализации открытых программ. Полного примера расчёта для сверки не было.",
  },
  inputs,
  sets: { conditions: loads.conditions },
  tables: [tables, steelTables, threadSizes],
  pictures: [section],
  chapters: [
    { en: "Temperatures and geometry", ru: "Температуры и геометрия", values: [geometry] },
    { en: "Choice and proportions", ru: "Выбор конструкции и размеров", values: [proportions] },
    {
      en: "Materials",
      ru: "Материалы",
      values: [flangeSteel, ringSteel, boltSteel],
      when: limits.shapeCovered,
      limit: limits.beyondTheTables,
    },
    { en: "Limits of the method", ru: "Условия применимости расчёта", values: [limits] },
    { en: "Factors and arms", ru: "Коэффициенты и плечи", values: [factors], when },
    { en: "Compliance of the joint", ru: "Податливость соединения", values: [gasket, stiffness], when },
    { en: "Loads", ru: "Нагрузки", values: [loads], when },
    { en: "Allowable stresses and rotation", ru: "Допускаемые напряжения и углы поворота", values: [allowables], when },
    { en: "Stresses at assembly", ru: "Напряжения при затяжке", values: [atAssembly], when },
    {
      en: "Stresses in operation",
      ru: "Напряжения в рабочих условиях",
      values: [membrane, inOperation, { hubEndStrictRatio }],
      when,
    },
    { en: "Rotation", ru: "Углы поворота", values: [rotation], when },
  ],
  departures: [
    {
      en: "The guide has one allowable stress for both states of the flange. Assembly takes that at 20 °C, as in the standard.",
      ru: "В пособии одно допускаемое напряжение для обоих состояний фланца. При затяжке, как в стандарте, взято значение при 20 °C.",
    },
    {
      en: "The factors for the test and for controlled tightening, the limits of the method, and the formulas that the guide misprints or loses are the standard's.",
      ru: "Коэффициенты для испытания и контролируемой затяжки, условия применимости, а также формулы, искажённые или утраченные в пособии, взяты по стандарту.",
    },
    {
      en: "ГОСТ 34233.4 relaxes the hub's limits by up to 20 % for K > 1.4. The guide's stricter ones are kept, so a standard weld-neck flange at its full rating can fail.",
      ru: "ГОСТ 34233.4 повышает допускаемые напряжения втулки до 20 % при K > 1,4. Сохранены более строгие условия пособия, поэтому стандартный приварной встык фланец при предельных параметрах может не пройти.",
    },
  ],
  notChecked: [
    {
      en: "Unlike flanges, a flange on a cover, a clamped tubesheet, and washers in the thermal load.",
      ru: "Разные фланцы, фланец с крышкой, зажатая трубная решётка, шайбы в температурной нагрузке.",
    },
    { en: "The strength of the shell itself.", ru: "Прочность самой обечайки." },
    {
      en: "Oval and octagonal ring gaskets, the gasket's thickness, and its fitness for vacuum.",
      ru: "Прокладки овального и восьмиугольного сечения, толщина прокладки и её пригодность для вакуума.",
    },
    {
      en: "Low-cycle fatigue, the tightening torque, and a steel's fitness for cold.",
      ru: "Малоцикловая усталость, момент затяжки и хладостойкость стали.",
    },
  ],
});
