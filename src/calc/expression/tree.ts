import type { Relation } from "../compare.ts";
import type { Text } from "../text.ts";
import type { Unit } from "../units.ts";
import type { FunctionName } from "./functions.ts";

export type Operator = "+" | "-" | "*" | "/" | "^";

/** Arithmetic as plain data. The same tree is evaluated and printed; only its leaves differ. */
export type Term<Leaf> =
  | { readonly type: "leaf"; readonly leaf: Leaf }
  | { readonly type: "number"; readonly value: number; readonly unit: Unit }
  | { readonly type: "pi" }
  | { readonly type: "negate"; readonly term: Term<Leaf> }
  | { readonly type: "binary"; readonly operator: Operator; readonly left: Term<Leaf>; readonly right: Term<Leaf> }
  | { readonly type: "call"; readonly name: FunctionName; readonly terms: readonly Term<Leaf>[] }
  /** An empirical formula takes its operand as a plain number of this unit… */
  | { readonly type: "in"; readonly unit: Unit; readonly term: Term<Leaf> }
  /** …and gives a plain number of this one. */
  | { readonly type: "gives"; readonly unit: Unit; readonly term: Term<Leaf> };

/** One side of a comparison: arithmetic over names, or a quoted word. */
export type Side = Term<string> | { readonly type: "word"; readonly word: string };

export const QUESTIONS = ["has", "given", "inRange"] as const;
export type Question = (typeof QUESTIONS)[number];

export type Condition =
  | { readonly type: "truth"; readonly holds: boolean }
  | { readonly type: "flag"; readonly name: string }
  | { readonly type: "question"; readonly question: Question; readonly name: string }
  | { readonly type: "not"; readonly condition: Condition }
  | { readonly type: "and" | "or"; readonly conditions: readonly Condition[] }
  | { readonly type: "compare"; readonly actual: Side; readonly relation: Relation; readonly limit: Side }
  | { readonly type: "among"; readonly actual: Side; readonly choices: readonly Side[] }
  | { readonly type: "multiple"; readonly actual: Term<string>; readonly step: Term<string> };

/** An expression that cannot be read, names what does not exist, or mixes dimensions. */
export class ExpressionError extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}

export function mapLeaves<A, B>(term: Term<A>, replace: (leaf: A) => Term<B>): Term<B> {
  switch (term.type) {
    case "leaf":
      return replace(term.leaf);
    case "number":
    case "pi":
      return term;
    case "binary":
      return { ...term, left: mapLeaves(term.left, replace), right: mapLeaves(term.right, replace) };
    case "call":
      return { ...term, terms: term.terms.map((each) => mapLeaves(each, replace)) };
    default:
      return { ...term, term: mapLeaves(term.term, replace) };
  }
}

export function leavesOf<Leaf>(term: Term<Leaf>): Leaf[] {
  const leaves: Leaf[] = [];
  mapLeaves(term, (leaf) => {
    leaves.push(leaf);
    return { type: "leaf", leaf };
  });
  return leaves;
}
