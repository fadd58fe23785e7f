import { calculate } from "../../calc/expression/calculate.ts";
import type { FunctionName } from "../../calc/expression/functions.ts";
import { type Figure, figureOf, roundToDigits, USUAL_DIGITS } from "../../calc/figure.ts";
import type { TracedTerm } from "../../calc/trace.ts";
import { toBase, type Unit } from "../../calc/units.ts";
import { digitsOf, figureIn, inUnit } from "../notation.ts";
import type { Sheet } from "../view/sheet.ts";

const MOST_DIGITS = 10;
/** How closely the printed operands must give the printed result. */
const TOLERANCE = 1e-3;

export const TAKE_ANGLES: readonly FunctionName[] = ["sin", "cos", "tan"];
const GIVE_ANGLES: readonly FunctionName[] = ["asin", "acos", "atan"];

/** `term` in figures, with as many digits as a pocket calculator needs to arrive at its result, which is in `unit`. */
export function substituted(sheet: Sheet, term: TracedTerm, unit: Unit): TracedTerm {
  const { notation } = sheet;
  const figureAt = (leaf: number): Figure => figureIn(sheet.step(leaf)) as Figure;
  const exactly = (each: TracedTerm): number =>
    calculate(each, (leaf) => toBase(figureAt(leaf).value, figureAt(leaf).unit));
  // In tan α − α or r·φ an angle counts in radians. In β/140° it does not.
  const needsRadians = unit !== "deg" && !plainOperands(term).some((each) => "unit" in each && each.unit === "deg");

  const withDigits = (least: number): TracedTerm => {
    const number = ({ value, unit: own }: Figure): TracedTerm => ({
      type: "number",
      value: roundToDigits(value, Math.max(least, digitsOf(value))),
      unit: own,
    });
    const put = (each: TracedTerm, inRadians: boolean): TracedTerm => {
      switch (each.type) {
        case "leaf": {
          const figure = notation.shown(figureAt(each.leaf));
          return number(inRadians && figure.unit === "deg" ? inUnit(figure, "rad") : figure);
        }
        case "number":
          return number(notation.shown(each));
        case "in":
          return number(figureOf(exactly(each), "1"));
        case "pi":
          return each;
        case "binary":
          return { ...each, left: put(each.left, inRadians), right: put(each.right, inRadians) };
        case "call":
          return { ...each, terms: each.terms.map((one) => put(one, inRadians && !TAKE_ANGLES.includes(each.name))) };
        default: {
          const inner = put(each.term, inRadians);
          return each.type === "negate" && inner.type === "number" && inner.value === 0
            ? inner
            : { ...each, term: inner };
        }
      }
    };
    return put(term, needsRadians);
  };

  const exact = exactly(term);
  for (let digits = USUAL_DIGITS; digits <= MOST_DIGITS; digits++) {
    const rounded = withDigits(digits);
    if (Math.abs(exactly(rounded) - exact) <= TOLERANCE * Math.abs(exact)) return rounded;
  }
  // Forces that cancel to nothing do so at no number of digits.
  return withDigits(USUAL_DIGITS);
}

/** Whether a term in figures that gives an angle, as T·l/(G·J) does, gives it in radians on a calculator set to degrees. */
export function givesRadians(term: TracedTerm): boolean {
  return !plainOperands(term).some((each) =>
    each.type === "call" ? GIVE_ANGLES.includes(each.name) : "unit" in each && each.unit === "deg",
  );
}

/** What a term adds and multiplies, without looking inside a function of angles or an empirical operand. */
function plainOperands(term: TracedTerm): readonly TracedTerm[] {
  if (term.type === "binary") return [term.left, term.right].flatMap(plainOperands);
  if (term.type === "negate") return plainOperands(term.term);
  const isPlainCall = term.type === "call" && ![...TAKE_ANGLES, ...GIVE_ANGLES].includes(term.name);
  return isPlainCall ? term.terms.flatMap(plainOperands) : [term];
}
