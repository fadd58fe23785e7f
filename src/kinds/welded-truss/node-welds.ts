import { fact, formula, largest, value } from "../../calc/index.ts";
import { sideWeldLength, weldOnPlates } from "../../methods/welds/fillet.ts";
import { chordForceDifference, chordPullX, chordPullY, force as N } from "./forces.ts";
import { gussetThickness, members, nodes, welding } from "./inputs.ts";
import { chordsAt, isOfAngles, membersAt } from "./layout.ts";
import { steel, thickness } from "./material.ts";
import { LEG_STRESS, leastLengthOf, metalResistance } from "./welds.ts";

export const needsWeld = fact(
  {
    en: "A loaded web member meets a chord of angles",
    ru: "К поясу из уголков примыкает нагруженная решётка",
    per: nodes,
  },
  (calc) =>
    chordsAt(calc).some((chord) => isOfAngles(calc, chord)) &&
    membersAt(calc).some((member) => !calc.is(members.role.at(member), "chord") && calc.get(N.at(member)) !== 0),
);

const WELDED_NODES = { per: nodes, when: nodes.weld };

const gussetForce = value(
  "F",
  "N",
  { en: "Force between the chord and the gusset", ru: "Усилие между поясом и фасонкой", ...WELDED_NODES },
  largest([
    formula`sqrt(${chordForceDifference}^2 + ${nodes.load}^2 + ${nodes.horizontalLoad}^2)`,
    formula`sqrt((${chordPullX} + ${nodes.horizontalLoad})^2 + (${chordPullY} - ${nodes.load})^2)`,
  ]),
);

export const legStress = value(
  "τ",
  "MPa",
  { ...LEG_STRESS, ...WELDED_NODES },
  formula`${gussetForce} / (${nodes.weld.count} * ${nodes.weld.leg} * ${sideWeldLength(nodes.weld.length, nodes.weld.leg)})`,
);

export const limits = weldOnPlates(
  { steel, welding, ...WELDED_NODES },
  { leg: nodes.weld.leg, plates: (calc) => [gussetThickness, ...chordsAt(calc).map((chord) => thickness.at(chord))] },
  metalResistance,
);

export const leastLength = leastLengthOf(nodes.weld.leg, nodes);
