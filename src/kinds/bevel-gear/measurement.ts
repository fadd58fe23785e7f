import { atMost, type Calc, formula, type Grid, value } from "../../calc/index.ts";
import { gears } from "../../methods/gears/gear-inputs.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { gridOfGrade } from "../../methods/gears/variants.ts";
import { norms } from "./accuracy.ts";
import { chordTolerances, deviationFactors, deviationGrids, runoutGrids } from "./backlash-tables.ts";
import {
  isStraight,
  meanNormalModule,
  meanPitchDiameter,
  pitchAngle,
  outerConeDistance as Re,
  meanConeDistance as Rm,
} from "./geometry.ts";
import { accuracy } from "./inputs.ts";
import { addendum, toothThickness } from "./teeth.ts";

const per = gears;

// Both hold in the section where the tooth is defined.
const thickness = formula`0.883 * ${toothThickness}`;
const height = formula`${addendum} - 0.1607 * ${toothThickness}`;

export const outerChord = value(
  "s_ce",
  "mm",
  { en: "Outer constant chord", ru: "Внешняя постоянная хорда зуба", per, ref: "(3.115)", when: isStraight },
  thickness,
);

export const outerChordHeight = value(
  "h_ce",
  "mm",
  { en: "Height to the outer chord", ru: "Высота до внешней постоянной хорды", per, ref: "3.10", when: isStraight },
  height,
);

export const chord = value("s_c", "mm", { ...TERMS.chord, per, ref: "3.10" }, (calc) =>
  isStraight(calc) ? formula`${outerChord} * ${Rm} / ${Re}` : thickness,
);

export const chordHeight = value("h_c", "mm", { ...TERMS.chordHeight, per, ref: "3.10" }, (calc) =>
  isStraight(calc) ? formula`${outerChordHeight} * ${Rm} / ${Re}` : height,
);

function deviationsOfCone(calc: Calc): Grid {
  const δ = calc.getIn("deg", pitchAngle);
  if (atMost(δ, 20)) return deviationGrids.slender;
  return atMost(δ, 45) ? deviationGrids.middling : deviationGrids.flat;
}

const basicDeviation = value(
  "E_7H",
  "um",
  { en: "Deviation of the chord for 7-H", ru: "Отклонение толщины зуба для 7-H", per },
  (calc) => deviationsOfCone(calc).lookUp(meanNormalModule, meanPitchDiameter),
);

const K1 = value(
  "K_1",
  "1",
  { en: "Factor for the grade and the backlash class", ru: "Коэффициент степени точности и вида сопряжения" },
  deviationFactors.lookUp(accuracy.grade, accuracy.backlash),
);

export const chordDeviation = value(
  "E_scs",
  "um",
  { ...TERMS.chordDeviation, per },
  formula`${basicDeviation} * ${K1}`,
);

export const runoutTolerance = value("F_r", "um", { ...TERMS.runoutTolerance, per }, (calc) =>
  gridOfGrade(calc, runoutGrids, norms.kinematicGrade).lookUp(meanNormalModule, meanPitchDiameter),
);

export const chordTolerance = value(
  "T_sc",
  "um",
  { ...TERMS.chordTolerance, per },
  chordTolerances.lookUp(norms.backlashTolerance, runoutTolerance),
);

export const drawingChord = value(
  "s_cч",
  "mm",
  { ...TERMS.drawingChord, per, ref: "(3.121), (3.127)" },
  formula`${chord} - ${chordDeviation}`,
);
