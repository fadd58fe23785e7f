import { constant, defineKind, formula } from "../../calc/index.ts";
import { GEAR_DEPARTURES, GEAR_TABLES, GEARS_NOT_CHECKED, gearMethod } from "../../methods/gears/chapters.ts";
import { gears } from "../../methods/gears/gear-inputs.ts";
import { DUTY_ALTERNATIVES } from "../../methods/gears/inputs.ts";
import * as accuracy from "./accuracy.ts";
import * as backlashTables from "./backlash-tables.ts";
import * as bending from "./bending.ts";
import * as contact from "./contact.ts";
import * as forces from "./forces.ts";
import * as geometry from "./geometry.ts";
import { inputs, sizes } from "./inputs.ts";
import { factors } from "./load-factors.ts";
import * as measurement from "./measurement.ts";
import { pair } from "./sketch.ts";
import * as tables from "./tables.ts";

export const kind = defineKind({
  name: "cylindrical-gear",
  en: "Cylindrical gear pair",
  ru: "Цилиндрическая зубчатая передача",
  scope: {
    en: "One pair of steel, external, involute spur, helical or herringbone gears of the standard 20° rack, closed or open, each meshing once a turn, after Kirkach and Balasanyan (ГОСТ 21354-75): fatigue and peak strength in contact and bending, geometry, accuracy, heat treatment, bodies and oil.",
    ru: "Одна пара стальных эвольвентных колёс внешнего зацепления с прямыми, косыми или шевронными зубьями и стандартным исходным контуром 20°, закрытая или открытая, с одним зацеплением за оборот, по Киркачу и Баласаняну (ГОСТ 21354-75): выносливость и прочность при максимальной нагрузке по контакту и изгибу, геометрия, точность, термообработка, конструкция колёс и масло.",
  },
  inputs,
  oneOf: DUTY_ALTERNATIVES,
  sets: { gears },
  tables: [GEAR_TABLES, tables, backlashTables],
  ...gearMethod({
    mesh: forces.mesh,
    pinionDiameter: geometry.workingDiameter.at("pinion"),
    inclinedGain: 1.23,
    hasPlainTeeth: geometry.isSpur,
    maxRatio: constant(6.3),
    body: { rimMark: "unconfirmed", keywayToRoot: formula`2 * ${sizes.module}`, rootDiameter: geometry.rootDiameter },
    geometry: [geometry],
    forces: [forces],
    accuracy: [accuracy.norms, accuracy],
    loadFactors: [factors],
    contact,
    bending,
    measurement,
    drawing: {
      mesh: [
        inputs.toothType,
        sizes.module,
        geometry.helixAngle,
        geometry.centerDistance,
        accuracy.centerDistanceTolerance,
        inputs.accuracy.grade,
        inputs.accuracy.backlash,
        sizes.faceWidth,
        geometry.pinionWidth,
        geometry.gearShift,
        geometry.pitchDiameter,
        geometry.workingDiameter,
        geometry.tipDiameter,
        geometry.rootDiameter,
        measurement.spanTeeth,
        measurement.drawingSpan,
        measurement.spanTolerance,
        measurement.drawingChord,
        measurement.chordTolerance,
        measurement.chordHeight,
      ],
      forces: [forces.radialForce, forces.axialForce],
    },
  }),
  pictures: [pair],
  departures: [
    ...GEAR_DEPARTURES,
    {
      en: "The contact ratio is always exact, not the source's estimate (3.3). With a small overlap, on which the source is silent, Z_ε and K_Fα are those of spur teeth.",
      ru: "Коэффициент перекрытия всегда находится точно, а не по приближённой формуле (3.3). При малом осевом перекрытии, о котором источник умалчивает, Z_ε и K_Fα берутся как для прямых зубьев.",
    },
    {
      en: "The standard modules up to 14 mm are restored from another textbook; those from 16 mm up are unconfirmed.",
      ru: "Ряд стандартных модулей до 14 мм восстановлен по другому учебнику; модули от 16 мм не подтверждены.",
    },
  ],
  notChecked: [
    ...GEARS_NOT_CHECKED,
    {
      en: "The depth of tip relief, and what it takes from the contact ratio.",
      ru: "Глубина модификации головки и её влияние на коэффициент перекрытия.",
    },
  ],
});
