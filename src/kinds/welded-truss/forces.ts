import {
  type Calc,
  type Cell,
  fact,
  formula,
  largest,
  method,
  omitted,
  type Recipe,
  solution,
  sum,
  value,
} from "../../calc/index.ts";
import { members, nodes, sections } from "./inputs.ts";
import { chordsAt, endsOf, hasLength, membersAt, ofSection, positionOf } from "./layout.ts";
import { analyse, greatest } from "./statics.ts";

/** Of the largest force in a member. Anything less is round-off, and must not make an idle member a strut. */
const NEGLIGIBLE = 1e-6;

const ANALYSIS = {
  en: "Linear analysis of the pin-jointed truss",
  ru: "Линейный расчёт фермы с шарнирными узлами",
};

const analysis = solution({ ...ANALYSIS, when: nodes }, (calc) => {
  const [nodeNames, memberNames] = [calc.parts(nodes), calc.parts(members)];
  if (!memberNames.every((member) => hasLength(calc, member))) return omitted();
  const indices = new Map(nodeNames.map((node, index) => [node, index]));
  const outcome = analyse(
    nodeNames.map((node) => ({
      position: positionOf(calc, node),
      load: [calc.get(nodes.horizontalLoad.at(node)), -calc.get(nodes.load.at(node))],
      support: calc.given(nodes.support.at(node)) ? calc.get(nodes.support.at(node)) : undefined,
    })),
    memberNames.map((member) => ({
      ends: endsOf(calc, member).map((node) => indices.get(node)) as [number, number],
      area: calc.get(ofSection(calc, sections.area, member)),
    })),
  );
  if ("looseJoint" in outcome) return { looseNode: nodeNames[outcome.looseJoint] as string };
  return {
    forces: new Map(memberNames.map((member, index) => [member, outcome.forces[index] as number])),
    reactions: new Map(nodeNames.map((node, index) => [node, outcome.reactions[index] as number])),
    noise: NEGLIGIBLE * greatest(outcome.forces),
  };
});

function denoised(calc: Calc, figure: number): number {
  return Math.abs(figure) > (calc.get(analysis).noise ?? 0) ? figure : 0;
}

function solved(calc: Calc, figures: "forces" | "reactions"): Recipe<number> | ReturnType<typeof omitted> {
  const figure = calc.get(analysis)[figures]?.get(calc.part);
  return figure === undefined ? omitted() : method(ANALYSIS, denoised(calc, figure));
}

export const looseNode = fact(
  { en: "A node that is free to move", ru: "Незакреплённый узел" },
  (calc) => calc.get(analysis).looseNode ?? omitted(),
);

export const reaction = value(
  "V",
  "N",
  { en: "Vertical reaction", ru: "Вертикальная опорная реакция", per: nodes, when: nodes.support },
  (calc) => solved(calc, "reactions"),
);

export const length = value("l", "mm", { en: "Length", ru: "Длина стержня", per: members }, (calc) => {
  if (!calc.given(nodes)) return members.length;
  const [start, end] = endsOf(calc);
  return formula`sqrt((${nodes.x.at(end)} - ${nodes.x.at(start)})^2 + (${nodes.y.at(end)} - ${nodes.y.at(start)})^2)`;
});

export const force = value("N", "N", { en: "Axial force", ru: "Усилие в стержне", per: members }, (calc) =>
  calc.given(nodes) ? solved(calc, "forces") : members.force,
);

function chordPull(calc: Calc, axis: Cell<number>): Recipe<number> {
  const pulls = chordsAt(calc).map((chord) => {
    const farEnd = endsOf(calc, chord).find((node) => node !== calc.part) ?? calc.part;
    return (calc.get(force.at(chord)) * (calc.get(axis.at(farEnd)) - calc.get(axis))) / calc.get(length.at(chord));
  });
  return method(
    { en: "Sum of the projections of the chords' forces", ru: "Сумма проекций усилий в поясах" },
    denoised(
      calc,
      pulls.reduce((total, pull) => total + pull, 0),
    ),
  );
}

function isEccentric(calc: Calc, node = calc.part): boolean {
  return calc.get(nodes.eccentricity.at(node)) > 0;
}

const AT_LOADED_GUSSETS = { per: nodes, when: (calc: Calc) => calc.given(nodes.weld) || isEccentric(calc) };

export const chordPullX = value(
  "ΔN_x",
  "N",
  {
    en: "Pull of the chords along x",
    ru: "Равнодействующая усилий поясов по оси x",
    internal: true,
    ...AT_LOADED_GUSSETS,
  },
  (calc) => chordPull(calc, nodes.x),
);

export const chordPullY = value(
  "ΔN_y",
  "N",
  {
    en: "Pull of the chords along y",
    ru: "Равнодействующая усилий поясов по оси y",
    internal: true,
    ...AT_LOADED_GUSSETS,
  },
  (calc) => chordPull(calc, nodes.y),
);

export const chordForceDifference = value(
  "ΔN",
  "N",
  { en: "Difference of the chords' forces", ru: "Разность усилий в поясах", ...AT_LOADED_GUSSETS },
  formula`sqrt(${chordPullX}^2 + ${chordPullY}^2)`,
);

export const nodeMoment = value(
  "M_n",
  "N*mm",
  { en: "Moment of the eccentric joint", ru: "Момент от расцентровки узла", per: nodes, when: isEccentric },
  formula`${chordForceDifference} * ${nodes.eccentricity}`,
);

const stiffness = value(
  "i",
  "mm3",
  { en: "Second moment over length", ru: "Погонный момент инерции", per: members },
  (calc) => formula`${ofSection(calc, sections.area)} * ${ofSection(calc, sections.radiusX)}^2 / ${length}`,
);

const nodeStiffness = value(
  "Σi",
  "mm3",
  { en: "Sum over the members of the node", ru: "Сумма погонных моментов инерции в узле", per: nodes },
  (calc) =>
    sum(
      membersAt(calc).map((member) => stiffness.at(member)),
      "mm3",
    ),
);

export const bendingMoment = value(
  "M",
  "N*mm",
  { en: "Bending moment", ru: "Изгибающий момент", per: members },
  (calc) => {
    const shares = (calc.given(nodes) ? endsOf(calc) : [])
      .filter((node) => isEccentric(calc, node))
      .map((node) => formula`${nodeMoment.at(node)} * ${stiffness} / ${nodeStiffness.at(node)}`);
    const moment = shares.length > 0 ? formula`${members.bendingMoment} + ${largest(shares)}` : members.bendingMoment;
    return calc.get(moment) > 0 ? moment : omitted();
  },
);

export const basePressure = value(
  "p",
  "MPa",
  { en: "Pressure under the support plate", ru: "Давление под опорной плитой", per: nodes, when: nodes.base },
  formula`max(0 N, ${reaction}) / ${nodes.base.area}`,
);
