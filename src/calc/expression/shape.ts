import { type Measure, sameDimension, UNITS, type Unit } from "../units.ts";
import { calculate } from "./calculate.ts";
import { type Outcome, outcomeIn, outcomeOf } from "./dimensions.ts";
import { FUNCTIONS } from "./functions.ts";
import { mapLeaves, type Term } from "./tree.ts";

/** A term whose leaves are their units. */
export type Shape = Term<Unit>;

export function shapeOf<Leaf>(term: Term<Leaf>, unitOf: (leaf: Leaf) => Unit): Shape {
  return mapLeaves(term, (leaf): Shape => ({ type: "leaf", leaf: unitOf(leaf) }));
}

export function outcomeOfShape(shape: Shape): Outcome {
  return outcomeOf(shape, outcomeIn);
}

export function measureOf(shape: Shape): Measure | undefined {
  const { unit } = outcomeOfShape(shape);
  return unit && UNITS[unit].measure;
}

/** Whether it has the dimension of that unit. */
export function isLike(shape: Shape, unit: Unit): boolean {
  return sameDimension(outcomeOfShape(shape).dimension, UNITS[unit].dimension);
}

/** The terms directly within it. */
export function partsOf(shape: Shape): readonly Shape[] {
  if (shape.type === "binary") return [shape.left, shape.right];
  if (shape.type === "call") return shape.terms;
  return "term" in shape ? [shape.term] : [];
}

export function everyPart(shape: Shape): Shape[] {
  return [shape, ...partsOf(shape).flatMap(everyPart)];
}

export function unitsIn(shape: Shape): Unit[] {
  return everyPart(shape).flatMap((part) => unitAt(part) ?? []);
}

/** Its value, if it is a number written with no unit. */
export function bareValueOf(shape: Shape): number | undefined {
  return shape.type === "number" && shape.unit === "1" ? shape.value : undefined;
}

/** By name, or as 3.14 or 6.28. */
export function hasPi(shape: Shape): boolean {
  const isNear = (value = 0): boolean => [1, 2].some((times) => Math.abs(value / (times * Math.PI) - 1) < 1e-3);
  return everyPart(shape).some((part) => part.type === "pi" || isNear(bareValueOf(part)));
}

/** The power to which it holds a speed of rotation; in a ratio of two speeds that is 0. */
export function turnsIn(shape: Shape): number {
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

/** Of a rate: n and v / (π·d) count revolutions, but 2π·n and v / r count radians. */
export function countsTurns(shape: Shape): boolean {
  return (turnsIn(shape) === 1) !== hasPi(shape);
}

function unitAt(shape: Shape): Unit | undefined {
  if (shape.type === "leaf") return shape.leaf;
  return shape.type === "number" ? shape.unit : undefined;
}
