import { constant, defineKind, formula, noted } from "../../calc/index.ts";
import { GEAR_DEPARTURES, GEAR_TABLES, GEARS_NOT_CHECKED, gearMethod } from "../../methods/gears/chapters.ts";
import { gears } from "../../methods/gears/gear-inputs.ts";
import { DUTY_ALTERNATIVES } from "../../methods/gears/inputs.ts";
import { norms } from "./accuracy.ts";
import * as backlashTables from "./backlash-tables.ts";
import * as bending from "./bending.ts";
import * as contact from "./contact.ts";
import * as forces from "./forces.ts";
import * as formRange from "./form-range.ts";
import * as geometry from "./geometry.ts";
import { inputs, sizes } from "./inputs.ts";
import * as loadFactors from "./load-factors.ts";
import * as measurement from "./measurement.ts";
import { pair } from "./sketch.ts";
import * as tables from "./tables.ts";
import * as teeth from "./teeth.ts";

export const kind = defineKind({
  name: "bevel-gear",
  en: "Bevel gear pair",
  ru: "Коническая зубчатая передача",
  scope: {
    en: "One steel pair with a 90° shaft angle and equal and opposite shifts, with straight teeth of axial form I or circular teeth of form I or II, closed or open, after Kirkach and Balasanyan. It is rated as its equivalent cylindrical pair at mid-face, at 85 % of that pair's capacity.",
    ru: "Одна стальная равносмещённая пара с межосевым углом 90°, с прямыми зубьями осевой формы I или круговыми формы I или II, закрытая или открытая, по Киркачу и Баласаняну. Рассчитывается как эквивалентная цилиндрическая пара в среднем сечении с 85 % её нагрузочной способности.",
  },
  inputs,
  oneOf: [["outerModule", "meanNormalModule"], ...DUTY_ALTERNATIVES],
  sets: { gears },
  tables: [GEAR_TABLES, tables, backlashTables],
  ...gearMethod({
    mesh: forces.mesh,
    pinionDiameter: geometry.outerPitchDiameter.at("pinion"),
    inclinedGain: 1.15,
    hasPlainTeeth: geometry.isStraight,
    maxRatio: noted("unconfirmed", undefined, constant(5)),
    body: {
      rimMark: "read",
      keywayToRoot: noted("unconfirmed", undefined, formula`1.8 * ${geometry.outerModule}`),
      rootDiameter: teeth.innerRootDiameter,
    },
    geometry: [geometry, teeth, formRange],
    forces: [forces],
    accuracy: [norms],
    loadFactors: [loadFactors, loadFactors.factors],
    contact,
    bending,
    measurement,
    drawing: {
      mesh: [
        inputs.toothType,
        geometry.outerModule,
        geometry.meanNormalModule,
        geometry.helixAngle,
        inputs.toothForm,
        inputs.cutterDiameter,
        inputs.accuracy.grade,
        inputs.accuracy.backlash,
        geometry.outerConeDistance,
        geometry.meanConeDistance,
        sizes.faceWidth,
        sizes.tangentialShift,
        geometry.gearShift,
        geometry.pitchAngle,
        teeth.tipAngle,
        teeth.rootAngle,
        geometry.outerPitchDiameter,
        geometry.meanPitchDiameter,
        teeth.outerTipDiameter,
        teeth.apexToCrown,
        measurement.drawingChord,
        measurement.chordTolerance,
        measurement.chordHeight,
      ],
      forces: [forces.radialForce, forces.axialForce, forces.reverseRadialForce, forces.reverseAxialForce],
    },
  }),
  pictures: [pair],
  departures: [
    ...GEAR_DEPARTURES,
    {
      en: "Inclined teeth may take the pair's allowable contact stress to 1.15 times the weaker gear's, as is usual for bevel pairs. The source carries over 1.23 from cylindrical ones.",
      ru: "При непрямых зубьях допускаемое контактное напряжение передачи ограничено 1,15 от меньшего, как принято для конических передач. Источник переносит 1,23 с цилиндрических.",
    },
    {
      en: "Formula (3.19′) and the Z_ε of straight teeth serve circular teeth too, as in the source's example 3. Their heights are set at mid-face, after ГОСТ 19326-73.",
      ru: "Формула (3.19′) и Z_ε прямых зубьев применяются и для круговых, как в примере 3 источника. Высоты круговых зубьев заданы в среднем сечении по ГОСТ 19326-73.",
    },
  ],
  notChecked: [
    ...GEARS_NOT_CHECKED,
    {
      en: "The thickness of the tips, the backlash and the tolerances of assembly.",
      ru: "Заострение зубьев, боковой зазор и допуски на сборку.",
    },
  ],
});
