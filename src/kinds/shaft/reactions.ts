import { type Calc, constant, type Formula, formula, sum, type Value, value } from "../../calc/index.ts";
import { axialFixing, reversing } from "./inputs.ts";
import { leftAndRightSupports } from "./layout.ts";
import {
  couplingForce,
  couplingMoment,
  radialForce as Fr,
  tangentialForce as Ft,
  forceX,
  isMesh,
  loadsOfType,
  sense as s,
} from "./loads.ts";
import { loads, supports } from "./model-inputs.ts";
import { type Action, reactionTo } from "./statics.ts";

type Axis = "y" | "z";

const { angle: ϑ, workingDiameter: dw } = loads;

function forceAlong(axis: Axis, ofMesh: Formula, ofOthers: Formula): Value<number> {
  const label = { en: `Force along ${axis}`, ru: `Проекция силы на ось ${axis}` };
  const when = (calc: Calc): boolean => !calc.is(loads.element, "coupling");
  return value(`F_${axis}`, "N", { ...label, per: loads, when, internal: true }, (calc) =>
    isMesh(calc) ? ofMesh : ofOthers,
  );
}

function coupleIn(axis: Axis, definition: Formula): Value<number> {
  const label = { en: `Couple of the axial force in x${axis}`, ru: `Момент осевой силы в плоскости x${axis}` };
  const when = (calc: Calc): boolean => isMesh(calc) && calc.get(forceX) !== 0;
  return value(`C_${axis}`, "N*m", { ...label, per: loads, when, internal: true }, definition);
}

export const forceY = forceAlong(
  "y",
  formula`-${s} * ${Ft} * sin(${ϑ}) - ${Fr} * cos(${ϑ})`,
  formula`${loads.force} * cos(${ϑ})`,
);

export const forceZ = forceAlong(
  "z",
  formula`${s} * ${Ft} * cos(${ϑ}) - ${Fr} * sin(${ϑ})`,
  formula`${loads.force} * sin(${ϑ})`,
);

export const coupleY = coupleIn("y", formula`${forceX} * ${dw} / 2 * cos(${ϑ})`);
export const coupleZ = coupleIn("z", formula`${forceX} * ${dw} / 2 * sin(${ϑ})`);

function directedLoads(calc: Calc, axis: Axis): Action[] {
  const [force, couple] = axis === "y" ? [forceY, coupleY] : [forceZ, coupleZ];
  return loadsOfType(calc, "gear", "worm", "pulley", "force").map((name) => ({
    x: loads.position.at(name),
    force: force.at(name),
    couple: calc.has(couple.at(name)) ? couple.at(name) : undefined,
  }));
}

/** Their direction is unknown, so each is solved in a plane of its own. */
function freeLoads(calc: Calc): Action[] {
  return loadsOfType(calc, "coupling").map((name) => ({
    x: loads.position.at(name),
    ...(calc.has(couplingMoment.at(name)) ? { couple: couplingMoment.at(name) } : { force: couplingForce.at(name) }),
  }));
}

function reactionAt(calc: Calc, support: string, actions: readonly Action[]): Formula {
  const [left, right] = leftAndRightSupports(calc);
  return reactionTo(actions, supports.position.at(support), supports.position.at(support === left ? right : left));
}

function reactionAlong(axis: Axis): Value<number> {
  const label = { en: `Reaction along ${axis}`, ru: `Реакция опоры по оси ${axis}` };
  return value(`R_${axis}`, "N", { ...label, per: supports }, (calc) =>
    reactionAt(calc, calc.part, directedLoads(calc, axis)),
  );
}

export const reactionY = reactionAlong("y");
export const reactionZ = reactionAlong("z");

export const hasFreeLoads = (calc: Calc): boolean => loadsOfType(calc, "coupling").length > 0;

const freeReaction = value(
  "R_м",
  "N",
  { en: "Reaction to the couplings", ru: "Реакция опоры от муфт", per: supports },
  (calc) =>
    sum(
      freeLoads(calc).map((load) => formula`abs(${reactionAt(calc, calc.part, [load])})`),
      "N",
    ),
);

export const radialReaction = value(
  "R",
  "N",
  { en: "Total radial reaction", ru: "Суммарная радиальная реакция", per: supports },
  (calc) => {
    const directed = formula`sqrt(${reactionY}^2 + ${reactionZ}^2)`;
    return hasFreeLoads(calc) ? formula`${directed} + ${freeReaction}` : directed;
  },
);

/** The loads and reactions in one plane. */
export function plane(calc: Calc, axis: Axis): Action[] {
  const reaction = axis === "y" ? reactionY : reactionZ;
  const reactions = calc.parts(supports).map((name) => ({ x: supports.position.at(name), force: reaction.at(name) }));
  return [...directedLoads(calc, axis), ...reactions];
}

export function freePlanes(calc: Calc): Action[][] {
  return freeLoads(calc).map((load) => [
    load,
    ...calc.parts(supports).map((name) => ({ x: supports.position.at(name), force: reactionAt(calc, name, [load]) })),
  ]);
}

const thrust = value("ΣF_x", "N", { en: "Sum of the forces along x", ru: "Сумма проекций сил на ось x" }, (calc) =>
  sum(
    calc.across(loads, forceX).filter((force) => calc.has(force)),
    "N",
  ),
);

export const axialLoad = value(
  "F_ос",
  "N",
  { en: "Axial load on the shaft", ru: "Осевая нагрузка на вал" },
  formula`abs(${thrust})`,
);

function mayHoldThrust(calc: Calc): boolean {
  if (!calc.has(axialFixing)) return true;
  const isRight = calc.part === leftAndRightSupports(calc)[1];
  if (calc.is(axialFixing, "fixed-left", "fixed-right")) return isRight === calc.is(axialFixing, "fixed-right");
  const isAhead = isRight === calc.get(thrust) > 0;
  return calc.get(reversing) || isAhead === calc.is(axialFixing, "face-to-face");
}

export const axialReaction = value(
  "R_x",
  "N",
  {
    en: "Axial reaction, without the forces that angular bearings induce",
    ru: "Осевая реакция без осевых составляющих радиально-упорных подшипников",
    per: supports,
  },
  (calc) => (mayHoldThrust(calc) ? axialLoad : constant(0, "N")),
);
