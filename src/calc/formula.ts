import type { Calc } from "./calc.ts";
import { Cell, Recipe } from "./cell.ts";
import { calculate } from "./expression/calculate.ts";
import { agree, type Outcome, outcomeIn, outcomeOf } from "./expression/dimensions.ts";
import { parseTerm } from "./expression/parse.ts";
import { mapLeaves, type Operator, type Term } from "./expression/tree.ts";
import { Missing, outOfRange } from "./missing.ts";
import type { TracedTerm } from "./trace.ts";
import { isHardness, type Unit } from "./units.ts";

/** A figure that the working can show: a cell, or a formula over cells. */
export type Amount = Cell<number> | Formula;

export type Operand = Amount | number;

const FIRST: Term<number> = { type: "leaf", leaf: 0 };

/** Written once: the tree that is evaluated is the tree that the report prints. */
export class Formula extends Recipe<number> {
  private knownOutcome: Outcome | undefined;

  constructor(
    /** Each leaf is an index into `operands`. */
    readonly term: Term<number>,
    readonly operands: readonly Operand[],
  ) {
    super();
  }

  /** Declares the unit of an empirical formula, whose operands have come through `numberOf`. */
  gives(unit: Unit): Formula {
    return new Formula({ type: "gives", unit, term: this.term }, this.operands);
  }

  get outcome(): Outcome {
    this.knownOutcome ??= outcomeOf(this.term, (index) => {
      const operand = this.operands[index];
      return operand instanceof Formula ? operand.outcome : outcomeIn((operand as Cell<number>).unit ?? "1");
    });
    return this.knownOutcome;
  }

  work(calc: Calc, unit: Unit | undefined): number | Missing {
    agree(this.outcome, outcomeIn(unit ?? "1"));
    const result = this.evaluate(calc);
    if (calc.draft && !(result instanceof Missing)) calc.draft.working = { type: "formula", term: this.trace(calc) };
    return result;
  }

  /** Reads every operand before giving up, so that all the absent inputs are named at once. */
  evaluate(calc: Calc): number | Missing {
    const numbers: number[] = [];
    let missing: Missing | undefined;
    for (const operand of this.operands) {
      const found = typeof operand === "number" ? operand : calc.find(operand);
      if (found instanceof Missing) missing = found.and(missing);
      else numbers.push(found);
    }
    return missing ?? this.wrongScale(calc) ?? calculate(this.term, (index) => numbers[index] as number);
  }

  trace(calc: Calc): TracedTerm {
    return mapLeaves(this.term, (index): TracedTerm => {
      const operand = this.operands[index] as Operand;
      if (typeof operand === "number") return { type: "number", value: operand, unit: "1" };
      return operand instanceof Formula ? operand.trace(calc) : { type: "leaf", leaf: calc.stepOf(operand) };
    });
  }

  /** Hardness scales do not convert, so a formula for one must never be fed another. */
  private wrongScale(calc: Calc): Missing | undefined {
    const operand = this.operands[0];
    if (this.term.type !== "in" || !isHardness(this.term.unit) || !(operand instanceof Cell)) return undefined;
    return scaleMismatch(calc.unitOf(operand), this.term.unit);
  }
}

export function scaleMismatch(given: Unit | undefined, wanted: Unit | undefined): Missing | undefined {
  if (given === wanted || !given || !wanted || !isHardness(wanted)) return undefined;
  return outOfRange({
    en: `the hardness is given in ${given}, and the method needs ${wanted} here`,
    ru: `твёрдость задана в ${given}, а методике здесь нужна ${wanted}`,
  });
}

const parsed = new WeakMap<TemplateStringsArray, Term<number>>();

/** formula`${T} / (${δ} * ${t})`. A literal may carry a unit: formula`${D} + 6 mm`. */
export function formula(strings: TemplateStringsArray, ...operands: Operand[]): Formula {
  let term = parsed.get(strings);
  if (!term) {
    const source = strings.reduce((text, next, index) => `${text} $${index - 1} ${next}`);
    term = mapLeaves(parseTerm(source), (name) => {
      if (!name.startsWith("$")) throw new Error(`"${name}" is not an operand of the formula ${strings.join("…")}`);
      return { type: "leaf", leaf: Number(name.slice(1)) };
    });
    parsed.set(strings, term);
  }
  return new Formula(term, operands);
}

/** An operand of an empirical formula: the plain number of `unit` in it. */
export function numberOf(unit: Unit, operand: Operand): Formula {
  return new Formula({ type: "in", unit, term: FIRST }, [operand]);
}

/** A figure that the method states outright. */
export function constant(value: number, unit: Unit = "1"): Formula {
  return new Formula({ type: "number", value, unit }, []);
}

function leaves(operands: readonly Operand[]): Term<number>[] {
  return operands.map((_, leaf) => ({ type: "leaf", leaf }));
}

function chained(operator: Operator, operands: readonly Operand[], ofNone: Formula): Formula {
  if (operands.length === 0) return ofNone;
  return new Formula(
    leaves(operands).reduce((left, right) => ({ type: "binary", operator, left, right })),
    operands,
  );
}

/** `unit` is that of the zero which an empty sum gives. */
export function sum(operands: readonly Operand[], unit: Unit): Formula {
  return chained("+", operands, constant(0, unit));
}

export function product(operands: readonly Operand[]): Formula {
  return chained("*", operands, constant(1));
}

export function largest(operands: readonly Operand[]): Formula {
  return new Formula(operands.length === 1 ? FIRST : { type: "call", name: "max", terms: leaves(operands) }, operands);
}

export function smallest(operands: readonly Operand[]): Formula {
  return new Formula(operands.length === 1 ? FIRST : { type: "call", name: "min", terms: leaves(operands) }, operands);
}
