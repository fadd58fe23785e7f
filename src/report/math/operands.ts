import { calculate } from "../../calc/expression/calculate.ts";
import { type Figure, figureOf, roundToDigits, USUAL_DIGITS } from "../../calc/figure.ts";
import type { TracedTerm } from "../../calc/trace.ts";
import { toBase } from "../../calc/units.ts";
import { digitsOf, figureIn } from "../notation.ts";
import type { Sheet } from "../view/sheet.ts";
import { token } from "./boxes.ts";
import { symbolWidth } from "./symbol.ts";
import { BINDING, type Operands, printFigure } from "./typeset.ts";

const MOST_DIGITS = 10;
/** How closely the printed operands must give the printed result. */
const TOLERANCE = 1e-3;

/** Symbols that lead to their definitions, as the step at `part` sees them. */
export function symbols(sheet: Sheet, part: string | undefined): Operands {
  const { notation } = sheet;
  return {
    notation,
    leaf(index) {
      const { symbol, label } = sheet.step(index);
      const width = (symbol ? symbolWidth(symbol) : 0.42 * label.length) + 0.36 * sheet.qualifier(index, part).length;
      const outside = symbol.replace(/\[.*\]|\(.*\)|[_^][^/·\s]+/g, "");
      const binding = /[+−-]/.test(outside) ? BINDING.sum : outside.includes("/") ? BINDING.quotient : BINDING.atom;
      return { row: [token(sheet.link(index, part), width)], binding };
    },
    literal: (figure) => printFigure(figure, notation),
  };
}

/** Figures with as many digits as a pocket calculator needs to arrive at the result of `term`. */
export function figures(sheet: Sheet, term: TracedTerm): Operands {
  const { notation } = sheet;
  const shown = (index: number): Figure => notation.shown(figureIn(sheet.step(index)) as Figure);
  const base = ({ value, unit }: Figure): number => toBase(value, unit);
  const exactly = (each: TracedTerm): number => calculate(each, (index) => base(shown(index)));
  const exact = exactly(term);

  let least = USUAL_DIGITS;
  const digits = ({ value }: Figure): number => Math.max(least, digitsOf(value));
  const rounded = (figure: Figure): number => base({ ...figure, value: roundToDigits(figure.value, digits(figure)) });
  const isClose = (): boolean =>
    Math.abs(calculate(term, (index) => rounded(shown(index))) - exact) <= TOLERANCE * Math.abs(exact);
  while (least < MOST_DIGITS && !isClose()) least++;
  // Forces that cancel to nothing do so at no number of digits.
  if (!isClose()) least = USUAL_DIGITS;

  const print = (figure: Figure): ReturnType<typeof printFigure> => printFigure(figure, notation, digits(figure));
  return {
    notation,
    leaf: (index) => print(shown(index)),
    literal: (figure) => print(notation.shown(figure)),
    bare: (operand, unit) => print({ value: figureOf(exactly(operand), unit).value, unit: "1" }),
  };
}
