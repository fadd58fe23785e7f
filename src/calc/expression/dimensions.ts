import { type Dimension, describeMeasure, sameDimension, UNITS, type Unit, usualUnit } from "../units.ts";
import { calculate } from "./calculate.ts";
import { FUNCTIONS } from "./functions.ts";
import { ExpressionError, type Term } from "./tree.ts";

/** What a term comes out as: its dimension, and the unit that its operands suggest, if they suggest one. */
export interface Outcome {
  readonly dimension: Dimension;
  readonly unit: Unit | undefined;
}

const PLAIN: Outcome = { dimension: 0, unit: "1" };

export function outcomeIn(unit: Unit): Outcome {
  return { dimension: UNITS[unit].dimension, unit };
}

export function unitToShow({ dimension, unit }: Outcome): Unit | undefined {
  return unit ?? usualUnit(dimension);
}

/** Throws where the dimensions of a term do not agree. */
export function outcomeOf<Leaf>(term: Term<Leaf>, ofLeaf: (leaf: Leaf) => Outcome): Outcome {
  switch (term.type) {
    case "leaf":
      return ofLeaf(term.leaf);
    case "number":
      return outcomeIn(term.unit);
    case "pi":
      return PLAIN;
    case "negate":
      return outcomeOf(term.term, ofLeaf);
    case "in":
      agree(outcomeOf(term.term, ofLeaf), outcomeIn(term.unit));
      return PLAIN;
    case "gives":
      agree(outcomeOf(term.term, ofLeaf), PLAIN);
      return outcomeIn(term.unit);
    case "call": {
      const { power, givesAngle } = FUNCTIONS[term.name];
      const argument = term.terms.map((each) => outcomeOf(each, ofLeaf)).reduce(agree);
      if (power !== undefined) return raised(argument, power);
      agree(argument, PLAIN);
      return givesAngle ? outcomeIn("deg") : PLAIN;
    }
    case "binary": {
      const left = outcomeOf(term.left, ofLeaf);
      const right = outcomeOf(term.right, ofLeaf);
      if (term.operator === "*") return multiplied(left, right);
      if (term.operator === "/") return multiplied(left, raised(right, -1));
      if (term.operator === "^") return exponentiated(left, right, term.right);
      const isDifference = term.operator === "-" && left.unit === "degC" && right.unit === "degC";
      return isDifference ? outcomeIn("K") : agree(left, right);
    }
  }
}

export function agree(a: Outcome, b: Outcome): Outcome {
  if (!sameDimension(a.dimension, b.dimension)) throw mismatch(a, b);
  return a.unit === undefined || a.unit === "1" || b.unit === "degC" ? b : a;
}

/**
 * A user's expression is held to more than dimensions: a bare 20 is not an angle,
 * and 300 K must not be read as 300 °C.
 */
export function agreeInMeasure(a: Outcome, b: Outcome): void {
  agree(a, b);
  if (measureOf(a) !== measureOf(b)) throw mismatch(a, b);
}

function isAngle({ unit }: Outcome): boolean {
  return unit === "deg" || unit === "rad";
}

function measureOf(outcome: Outcome): string {
  if (isAngle(outcome)) return "angle";
  return outcome.unit === "degC" ? "temperature" : "other";
}

function mismatch(a: Outcome, b: Outcome): ExpressionError {
  const first = describeMeasure(a.unit ?? (a.dimension === UNITS.K.dimension ? "K" : usualUnit(a.dimension)));
  const second = describeMeasure(unitToShow(b));
  return new ExpressionError({
    en: `the dimensions do not agree: ${first.en} against ${second.en}; check the units`,
    ru: `размерности не совпадают: ${first.ru} и ${second.ru}; проверьте единицы`,
  });
}

function isFactor(outcome: Outcome): boolean {
  return outcome.dimension === 0 && !isAngle(outcome);
}

function multiplied(a: Outcome, b: Outcome): Outcome {
  if (isFactor(b) && (!isFactor(a) || a.unit === "%")) return a;
  return isFactor(a) ? b : { dimension: a.dimension + b.dimension, unit: undefined };
}

function raised(base: Outcome, power: number): Outcome {
  if (power === 1) return base;
  return isFactor(base)
    ? PLAIN
    : { dimension: base.dimension * power, unit: base.dimension === 0 ? base.unit : undefined };
}

function exponentiated<Leaf>(base: Outcome, exponent: Outcome, exponentTerm: Term<Leaf>): Outcome {
  agree(exponent, PLAIN);
  if (sameDimension(base.dimension, 0)) return PLAIN;
  const power = calculate(exponentTerm, () => Number.NaN);
  if (Number.isFinite(power)) return raised(base, power);
  throw new ExpressionError({
    en: "a quantity with a unit can be raised only to a constant power",
    ru: "размерную величину можно возводить только в постоянную степень",
  });
}
