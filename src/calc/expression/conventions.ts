import { sameDimension, UNITS, type Unit } from "../units.ts";
import { calculate } from "./calculate.ts";
import { isAngle, outcomeIn, outcomeOf } from "./dimensions.ts";
import { FUNCTIONS } from "./functions.ts";
import { ExpressionError, mapLeaves, partsOf, type Term } from "./tree.ts";

/** A term whose leaves are their units. */
type Shape = Term<Unit>;

/** What mechanics gets from ω, and never from revolutions alone. */
const DYNAMIC: readonly Unit[] = ["N", "N*m", "W", "MPa"];

/** Throws for what dimensions cannot show in a user's term: degrees or revolutions where radians were meant. */
export function checkConventions<Leaf>(term: Term<Leaf>, unitOf: (leaf: Leaf) => Unit): void {
  const shape = mapLeaves(term, (leaf): Shape => ({ type: "leaf", leaf: unitOf(leaf) }));
  checkAngles(shape);
  checkTurns(shape);
}

function checkAngles(shape: Shape): void {
  for (const part of everyPart(shape)) {
    if (part.type !== "call" || !FUNCTIONS[part.name].takesAngle) continue;
    if (part.terms.every((angle) => hasPi(angle) || isAngle(outcomeOf(angle, outcomeIn)))) continue;
    throw new ExpressionError({
      en: `${part.name} takes an angle, not a plain number; write it like 20 deg or 0.35 rad`,
      ru: `аргумент ${part.name} — угол, а не безразмерное число; пишите, например, 20 deg или 0.35 rad`,
    });
  }
}

function checkTurns(shape: Shape): void {
  const turns = turnsIn(shape);
  if (turns === 0) return;
  const { dimension } = outcomeOf(shape, outcomeIn);
  const isLike = (unit: Unit): boolean => sameDimension(dimension, UNITS[unit].dimension);
  if (turns === 1 && isLike("rpm")) return;
  const hasRadians = everyPart(shape).some((part) => unitAt(part) === "rad/s");
  if (!hasRadians && (hasPi(shape) || !DYNAMIC.some(isLike))) return;
  throw new ExpressionError({
    en: "a speed of rotation counts revolutions here, not radians; for ω write 2 * pi * n with n in rpm, or give it in 1/s",
    ru: "частота вращения считается здесь в оборотах, а не в радианах; для ω пишите 2 * pi * n, где n в об/мин, либо задайте её в 1/с",
  });
}

/** The power to which the term holds a speed of rotation; in a ratio of two speeds it is 0. */
function turnsIn(shape: Shape): number {
  const unit = unitAt(shape);
  if (unit) return UNITS[unit].measure === "rotation" ? 1 : 0;
  const inner = partsOf(shape).map(turnsIn);
  const ofAny = inner.find((turns) => turns !== 0) ?? 0;
  if (ofAny === 0) return 0;
  if (shape.type === "call") return ofAny * (FUNCTIONS[shape.name].power ?? 0);
  if (shape.type !== "binary") return ofAny;
  const [left = 0, right = 0] = inner;
  if (shape.operator === "*") return left + right;
  if (shape.operator === "/") return left - right;
  return shape.operator === "^" ? left * calculate(shape.right, () => 0) : ofAny;
}

function unitAt(shape: Shape): Unit | undefined {
  if (shape.type === "leaf") return shape.leaf;
  return shape.type === "number" ? shape.unit : undefined;
}

function hasPi(shape: Shape): boolean {
  return everyPart(shape).some(({ type }) => type === "pi");
}

function everyPart(shape: Shape): Shape[] {
  return [shape, ...partsOf(shape).flatMap(everyPart)];
}
