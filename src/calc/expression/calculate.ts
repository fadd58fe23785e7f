import { fromBase, toBase } from "../units.ts";
import { FUNCTIONS } from "./functions.ts";
import type { Operator, Term } from "./tree.ts";

/** The value of a term in base units, given its leaves in base units. */
export function calculate<Leaf>(term: Term<Leaf>, read: (leaf: Leaf) => number): number {
  switch (term.type) {
    case "leaf":
      return read(term.leaf);
    case "number":
      return toBase(term.value, term.unit);
    case "pi":
      return Math.PI;
    case "negate":
      return -calculate(term.term, read);
    case "binary":
      return operate(term.operator, calculate(term.left, read), calculate(term.right, read));
    case "call":
      return FUNCTIONS[term.name].apply(...term.terms.map((each) => calculate(each, read)));
    case "in":
      return fromBase(calculate(term.term, read), term.unit);
    case "gives":
      return toBase(calculate(term.term, read), term.unit);
  }
}

function operate(operator: Operator, left: number, right: number): number {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "^":
      return left ** right;
  }
}
