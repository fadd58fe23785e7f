import type { Calc } from "./calc.ts";
import type { Missing } from "./missing.ts";
import type { Text } from "./text.ts";
import type { Unit } from "./units.ts";

/** A way to get a figure: a formula, a look-up, a named method, another cell. */
export abstract class Recipe<T> {
  /** Numbers come in base units. `unit` is that of the value being defined, for the check of dimensions. */
  abstract work(calc: Calc, unit: Unit | undefined): T | Missing;
}

/** A recipe, or a function that chooses one by looking at the design. Only words and flags may be given bare. */
export type Definition<T> = Recipe<T> | Missing | ((calc: Calc) => Definition<T> | Exclude<T, number>);

/** The user's repeated parts, or a kind's fixed cases. */
export interface PartSet {
  readonly label: Text;
  names(calc: Calc): readonly string[];
  /** Fixed cases only: their names in advance, each with its label and the subscript that it adds to symbols. */
  readonly cases?: Readonly<Record<string, Text & { readonly subscript?: string }>>;
  /** The repeated inputs that a rule over this set may name without their prefix. */
  readonly inputs?: Cell<boolean>;
  /** For parts described in different places: the path that a leading `NAME` stands for under `adjust`. */
  readonly pathOf?: (part: string) => string;
}

/** One figure, word or flag of a design: declared once for a kind, and worked out lazily for each component. */
export abstract class Cell<T> extends Recipe<T> {
  abstract readonly unit: Unit | undefined;

  /** This cell at a named part, in place of the part being calculated. */
  at(part: string): Cell<T> {
    return new Redirect(this.unit, () => [this, part]);
  }

  work(calc: Calc, unit: Unit | undefined): T | Missing {
    return calc.copy(this, unit);
  }
}

/** Stands for another cell, chosen by the part being calculated. */
export class Redirect<T> extends Cell<T> {
  constructor(
    readonly unit: Unit | undefined,
    readonly target: (part: string | undefined) => readonly [cell: Cell<T>, part: string | undefined] | Missing,
  ) {
    super();
  }
}
