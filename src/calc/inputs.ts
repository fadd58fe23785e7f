import type { Calc } from "./calc.ts";
import { Cell, type PartSet } from "./cell.ts";
import type { Text } from "./text.ts";
import type { Unit } from "./units.ts";

/** An input is required unless it says otherwise. The conditions are in the language of rules. */
export interface Need extends Text {
  readonly optional?: boolean;
  /** Optional, but required where this holds. */
  readonly requiredWhen?: string;
  /** An error where this does not hold, so that no input is silently ignored. */
  readonly onlyWhen?: string;
  /** A breach of `onlyWhen` is only a warning: the figure may be true of the part, though the method has no use for it. */
  readonly tolerated?: boolean;
  /** It replaces a figure of a table, or one stated elsewhere, so no suggestion adds it: that would mend only the paper. */
  readonly standsIn?: boolean;
  /** A further sentence for the reference page and the editor. */
  readonly hint?: Text;
}

/** In the input's own unit. Without a lower bound a figure must be above zero, unless it is `signed`. */
export interface Bounds {
  readonly above?: number;
  readonly min?: number;
  readonly max?: number;
  readonly below?: number;
  readonly signed?: boolean;
}

interface NumberOptions extends Need, Bounds {
  readonly default?: number;
  /** The only figures allowed. */
  readonly among?: readonly number[];
  /** Beyond these a figure is valid, but its unit was probably mistaken. */
  readonly plausible?: readonly [least: number, most: number];
  /** Hardness only: the other scales accepted. They are never converted; ask `calc.unitOf`. */
  readonly scales?: readonly Unit[];
}

interface WordOptions<W extends string> extends Need {
  readonly default?: NoInfer<W>;
  /** Latin and Cyrillic look-alikes name different things here: neither is read as the other. Say which in `hint`. */
  readonly alphabetsDiffer?: boolean;
  /** Turns a customary spelling that is no look-alike into the standard's own: `E42` into `Э42`. */
  readonly respell?: (written: string) => string;
  /** What to do about a real thing that the list lacks, for which the nearest name is no remedy. */
  readonly ifUnlisted?: Text;
  /** For free text: the words that a suggestion may try. */
  readonly catalogue?: readonly string[];
}

export interface GroupOptions extends Need {
  /** Sets of keys of which exactly one must be given. */
  readonly oneOf?: readonly (readonly string[])[];
}

export abstract class Input<T> extends Cell<T> {
  abstract readonly options: Need & { readonly default?: T };
  readonly symbol: string = "";
  readonly unit: Unit | undefined = undefined;

  get isRequired(): boolean {
    const { optional, requiredWhen, default: fallback } = this.options;
    return !optional && requiredWhen === undefined && fallback === undefined;
  }
}

export class NumberInput extends Input<number> {
  readonly bounds: Bounds;

  constructor(
    override readonly symbol: string,
    override readonly unit: Unit,
    readonly options: NumberOptions,
    readonly isWhole: boolean,
  ) {
    super();
    const { above, min, max, below, signed, among } = options;
    const statesItsFloor = min !== undefined || signed || among;
    this.bounds = { above: above ?? (statesItsFloor ? undefined : unit === "degC" ? -273.15 : 0), min, max, below };
  }
}

export class WordInput<W extends string = string> extends Input<W> {
  constructor(
    /** Absent where any text will do. */
    readonly choices: readonly W[] | undefined,
    readonly meanings: Readonly<Partial<Record<string, Text>>>,
    readonly options: WordOptions<W>,
  ) {
    super();
  }
}

export class FlagInput extends Input<boolean> {
  constructor(readonly options: Need & { readonly default?: boolean }) {
    super();
  }
}

export type Fields = Readonly<Record<string, Input<unknown> | Grouped<unknown>>>;

/** As a cell, a group is `true` when it is given and absent when it is not. */
export class Group extends Input<boolean> {
  constructor(
    readonly options: GroupOptions,
    readonly fields: Fields,
  ) {
    super();
  }

  /** A group whose every field may be left out may be left out itself. */
  override get isRequired(): boolean {
    const asksForSomething = Object.values(this.fields).some((field) => inputOf(field).isRequired);
    return super.isRequired && (asksForSomething || this.options.oneOf !== undefined);
  }
}

/** A map of groups under the user's own names. */
export class Parts extends Group implements PartSet {
  readonly inputs = this;

  override get isRequired(): boolean {
    return !this.options.optional && this.options.requiredWhen === undefined;
  }

  get label(): Text {
    return this.options;
  }

  names(calc: Calc): readonly string[] {
    return calc.worksheet.partsGiven(this);
  }
}

/** A group's fields stand directly on it, so the group itself hides behind a key that no field can have. */
export const SELF = Symbol("self");
export interface Grouped<G> {
  readonly [SELF]: G;
}

export function inputOf(field: Input<unknown> | Grouped<unknown>): Input<unknown> {
  return field instanceof Input ? field : (field[SELF] as Group);
}

export function quantity(symbol: string, unit: Unit, options: NumberOptions): NumberInput {
  return new NumberInput(symbol, unit, options, false);
}

export function count(symbol: string, options: NumberOptions): NumberInput {
  return new NumberInput(symbol, "1", options, true);
}

/** One of several words, each with its meaning. */
export function choice<W extends string>(meanings: Readonly<Record<W, Text>>, options: WordOptions<W>): WordInput<W> {
  return new WordInput(Object.keys(meanings) as W[], meanings, options);
}

/** A grade or a catalogue's designation, which stands as the standard prints it. */
export function designation<W extends string>(choices: readonly W[], options: WordOptions<W>): WordInput<W> {
  return new WordInput(choices, {}, options);
}

/** Any text: a label, or the name of another part. */
export function freeText(options: WordOptions<string>): WordInput {
  return new WordInput(undefined, {}, options);
}

export function flag(options: Need & { readonly default?: boolean }): FlagInput {
  return new FlagInput(options);
}

export function group<F extends Fields>(options: GroupOptions, fields: F): F & Grouped<Group> {
  return { ...fields, [SELF]: new Group(options, fields) };
}

export function parts<F extends Fields>(options: GroupOptions, fields: F): F & Grouped<Parts> {
  return { ...fields, [SELF]: new Parts(options, fields) };
}
