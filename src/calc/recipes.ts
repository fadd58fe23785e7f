import type { Calc } from "./calc.ts";
import { type Cell, type Definition, Recipe } from "./cell.ts";
import type { Missing } from "./missing.ts";
import type { Text } from "./text.ts";
import type { Note } from "./trace.ts";
import type { Unit } from "./units.ts";

export class Method extends Recipe<number> {
  constructor(
    readonly name: Text,
    private readonly result: number,
  ) {
    super();
  }

  work(calc: Calc): number {
    if (calc.draft) calc.draft.working = { type: "method", name: this.name[calc.language] };
    return this.result;
  }
}

/** The result, in base units, of what no one formula can show: an iteration, a matrix solution, a search. */
export function method(name: Text, result: number): Recipe<number> {
  return new Method(name, result);
}

export class Noted<T> extends Recipe<T> {
  constructor(
    private readonly type: Note["type"],
    private readonly text: Text | undefined,
    readonly definition: Definition<T>,
  ) {
    super();
  }

  work(calc: Calc, unit: Unit | undefined): T | Missing {
    calc.note(this.type, this.text);
    return calc.follow(this.definition, unit);
  }
}

/** Tells the signing engineer something about this branch alone. */
export function noted<T>(type: Note["type"], text: Text | undefined, definition: Definition<T>): Recipe<T> {
  return new Noted(type, text, definition);
}

/** The method's own figure, unless the designer gives one in its place; the report says so when they do. */
export function override<T>(input: Cell<T>, usual: Definition<T>): Definition<T> {
  const given = noted("override", undefined, input);
  return (calc) => (calc.given(input) ? given : usual);
}

/** The designer's figure, or else an assumed one; the report says so when it is assumed. */
export function assume<T>(input: Cell<T>, fallback: Definition<T>): Definition<T> {
  const assumed = noted("default", undefined, fallback);
  return (calc) => (calc.given(input) ? input : assumed);
}
