import type { Calc } from "./calc.ts";
import { Cell, type Definition, type PartSet } from "./cell.ts";
import type { Group, Grouped } from "./inputs.ts";
import type { Missing } from "./missing.ts";
import { type PartsOrCases, partSetOf } from "./part-sets.ts";
import type { Text } from "./text.ts";
import type { Mark } from "./trace.ts";
import type { Unit } from "./units.ts";

/** A group or cell that must exist, or a test that must hold, for a value to exist. */
export type Presence = Cell<unknown> | Grouped<Group> | ((calc: Calc) => boolean);

export interface ValueOptions extends Text {
  /** The number of the formula or clause in the source: "(5)", "1.3". A table or a figure takes words. */
  readonly ref?: string | Text;
  /** It exists once for each of these parts or cases. */
  readonly per?: PartsOrCases;
  readonly when?: Presence;
  readonly mark?: Mark;
  /** How and why it differs from what the source prints. */
  readonly departure?: Text;
  /** Rules may name it, but it stays out of the result's `values` and out of reach of `from`. */
  readonly internal?: boolean;
  /** Its name, where that cannot be the name under which it is exported. */
  readonly id?: string;
  /** A fact that is a word: the words that it can be, with their meanings. */
  readonly meanings?: Readonly<Record<string, Text>>;
}

let declared = 0;

export class Value<T> extends Cell<T> {
  /** A module lists its exports alphabetically; this restores the order in which they were written. */
  readonly order = declared++;
  readonly per: PartSet | undefined;

  constructor(
    readonly symbol: string,
    readonly unit: Unit | undefined,
    readonly options: ValueOptions,
    readonly definition: Definition<T>,
  ) {
    super();
    this.per = options.per && partSetOf(options.per);
  }

  get isPublic(): boolean {
    return this.unit !== undefined && !this.options.internal;
  }
}

/** Values under the names by which a chapter knows them. */
export type Values<Name extends string> = Readonly<Record<Name, Value<number>>>;

/** A figure of the method. Exported from a chapter's module, it is known by that name; else it is an intermediate step. */
export function value(
  symbol: string,
  unit: Unit,
  options: ValueOptions,
  definition: Definition<number>,
): Value<number> {
  return new Value(symbol, unit, options, definition);
}

/** A word or a yes-or-no that follows from the inputs, for calculations and rules to branch on. */
export function fact<T extends string | boolean>(options: ValueOptions, definition: Definition<T>): Value<T> {
  return new Value("", undefined, options, definition);
}

/** Ordinary TypeScript, run once, that several values draw on: a beam's solution, a truss's forces. */
export function solution<T extends object>(options: ValueOptions, solve: (calc: Calc) => T | Missing): Value<T> {
  return new Value("", undefined, options, solve as Definition<T>);
}
