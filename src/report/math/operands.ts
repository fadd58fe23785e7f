import { ALL_DIGITS } from "../notation.ts";
import type { Sheet } from "../view/sheet.ts";
import { token } from "./boxes.ts";
import { symbolWidth } from "./symbol.ts";
import { BINDING, type Operands, printFigure } from "./typeset.ts";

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

/** For a term whose figures have been put in and rounded. */
export function figures(sheet: Sheet): Operands {
  return { ...symbols(sheet, undefined), literal: (figure) => printFigure(figure, sheet.notation, ALL_DIGITS) };
}
