import { defineKind } from "../../calc/index.ts";
import { HEADINGS } from "../../methods/gears/terms.ts";
import * as spectrum from "../../methods/load-spectrum.ts";
import * as backlashTables from "./backlash-tables.ts";
import * as bending from "./bending.ts";
import * as body from "./body.ts";
import * as contact from "./contact.ts";
import * as deflection from "./deflection.ts";
import * as forces from "./forces.ts";
import * as geometry from "./geometry.ts";
import * as heat from "./heat.ts";
import { accuracy, inputs, members, sizes, wheel, worm } from "./inputs.ts";
import * as loadFactors from "./load-factors.ts";
import * as lubrication from "./lubrication.ts";
import * as material from "./material.ts";
import * as measurement from "./measurement.ts";
import * as motion from "./motion.ts";
import * as peak from "./peak.ts";
import { pair } from "./sketch.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "worm-gear",
  en: "Worm gear pair",
  ru: "Червячная передача",
  scope: {
    en: "A steel Archimedean worm driving a bronze or grey-iron wheel at 90° in an oil-filled housing, after Kirkach and Balasanyan: geometry, fatigue and peak strength of the wheel's teeth, the worm's deflection, the heat balance in continuous running, oil, rim and backlash. Not for globoid, open or wheel-driven sets.",
    ru: "Стальной архимедов червяк, ведущий бронзовое или чугунное колесо под углом 90° в корпусе с маслом, по Киркачу и Баласаняну: геометрия, выносливость и прочность зубьев колеса при максимальной нагрузке, прогиб червяка, тепловой баланс при непрерывной работе, масло, венец и боковой зазор. Не для глобоидных и открытых передач и не для передач с ведущим колесом.",
  },
  inputs,
  oneOf: [["power", "wheelTorque"]],
  sets: { members },
  tables: [tables, backlashTables],
  chapters: [
    { ...HEADINGS.materials, values: [material] },
    { ...HEADINGS.geometry, values: [geometry] },
    { en: "Speeds and efficiency", ru: "Скорости и КПД", values: [spectrum, motion] },
    { en: "Torques and forces", ru: "Моменты и силы в зацеплении", values: [forces] },
    { ...HEADINGS.loadFactors, values: [loadFactors] },
    { ...HEADINGS.contact, values: [contact] },
    { ...HEADINGS.bending, values: [bending] },
    { ...HEADINGS.peak, values: [peak] },
    { en: "Stiffness of the worm", ru: "Жёсткость червяка", values: [deflection] },
    { en: "Heat balance", ru: "Тепловой расчёт", values: [heat] },
    { ...HEADINGS.oil, values: [lubrication] },
    { en: "Length of the worm, and the rim", ru: "Длина червяка и венец колеса", values: [body] },
    { ...HEADINGS.measurement, values: [measurement], when: accuracy.backlash },
  ],
  pictures: [pair],
  summaries: [
    {
      ...HEADINGS.mesh,
      cells: [
        sizes.module,
        sizes.diameterFactor,
        worm.starts,
        wheel.teeth,
        geometry.ratio,
        geometry.centerDistance,
        geometry.shift,
        geometry.leadAngle,
        accuracy.grade,
        accuracy.backlash,
        worm.length,
        sizes.faceWidth,
        geometry.pitchDiameter,
        geometry.workingDiameter,
        geometry.tipDiameter,
        geometry.rootDiameter,
        measurement.drawingThickness,
        measurement.shopThicknessTolerance,
        measurement.chordalHeight,
      ],
    },
    {
      ...HEADINGS.forces,
      cells: [
        motion.speed,
        forces.torque,
        forces.tangentialForce,
        forces.axialForce,
        forces.radialForce,
        motion.efficiency,
      ],
    },
  ],
  departures: [
    {
      en: "The source knows no overloads in a worm's spectrum. Here they count in the equivalent cycles, and their number is bounded as for gears (3.6.2).",
      ru: "Для червячных передач источник не рассматривает перегрузки в циклограмме. Здесь они входят в эквивалентное число циклов, а их число ограничено, как для зубчатых передач (п. 3.6.2).",
    },
    {
      en: "Formula (3.86) would take the dynamic factor below 1 in grade 6; it is held at 1.",
      ru: "По формуле (3.86) динамический коэффициент при 6-й степени точности получался бы меньше 1; он принят не менее 1.",
    },
  ],
  notChecked: [
    {
      en: "The strength of the worm as a shaft, its bearings and the housing.",
      ru: "Прочность червяка как вала, его подшипники и корпус.",
    },
    {
      en: "Heating in intermittent duty or with an oil cooler: the source gives no formula.",
      ru: "Нагрев при повторно-кратковременной работе и с маслоохладителем: в источнике нет формул.",
    },
    {
      en: "The fit, collars and bolting of the rim, and the tolerances of the housing's bores.",
      ru: "Посадка, бурты и крепление венца, допуски на расточку корпуса.",
    },
  ],
});
