import { Cell, type Definition, Recipe } from "./cell.ts";
import { agree, outcomeIn } from "./expression/dimensions.ts";
import { Formula } from "./formula.ts";
import { type Group, type Grouped, SELF } from "./inputs.ts";
import { Missing, outOfRange } from "./missing.ts";
import { type PartsOrCases, partSetOf } from "./part-sets.ts";
import type { Language, Text } from "./text.ts";
import type { Note, Working } from "./trace.ts";
import { fromBase, type Unit } from "./units.ts";
import type { Slot, Worksheet } from "./worksheet.ts";

/** A step of the trace while it is being worked out. */
export interface Draft {
  readonly uses: Set<number>;
  readonly notes: Note[];
  working?: Working;
}

type Askable = Cell<unknown> | Grouped<Group>;

export const NO_FINITE_RESULT = outOfRange({
  en: "a formula of the method has no finite result for these figures",
  ru: "формула методики не даёт конечного результата при этих данных",
});

/** What a calculation sees: one component, from one of its parts. Numbers are in N, mm, s, rad and °C. */
export class Calc {
  /** Absent when no trace is kept. */
  readonly draft: Draft | undefined;
  /** The longest chain of references behind what has been read so far. */
  links = 0;

  constructor(
    readonly worksheet: Worksheet,
    readonly at: string | undefined,
  ) {
    this.draft = worksheet.steps && { uses: new Set(), notes: [] };
  }

  get language(): Language {
    return this.worksheet.language;
  }

  /** The name of the part or case being calculated. */
  get part(): string {
    if (this.at === undefined) throw new Error("a calculation asks for its part, but is not declared `per` any");
    return this.at;
  }

  /** If the figure is missing, so is the value being calculated, for the same reason. */
  get<T>(source: Cell<T>): T;
  get(source: Cell<number> | Formula): number;
  get<T>(source: Cell<T> | Formula): T {
    const found = this.find(source);
    if (found instanceof Missing) throw found;
    return found;
  }

  getIn(unit: Unit, source: Cell<number> | Formula): number {
    return fromBase(this.get(source), unit);
  }

  /** Whether a word is one of these. A word that was left out is none of them. */
  is<T extends string>(cell: Cell<T>, ...words: readonly NoInfer<T>[]): boolean {
    return this.has(cell) && words.includes(this.get(cell));
  }

  /** Whether the design has this figure. One that it has but that cannot be found is no "no": it spreads. */
  has(asked: Askable): boolean {
    const found = this.find(cellOf(asked));
    if (found instanceof Missing && !found.isLeftOut) throw found;
    return !(found instanceof Missing);
  }

  /** Whether the designer wrote this input, whatever it comes to. A default is not given. */
  given(asked: Askable): boolean {
    return this.worksheet.isGiven(cellOf(asked), this.at);
  }

  /** False only where this component's own method cannot reach the figure. */
  inRange(cell: Cell<unknown>): boolean {
    const found = this.find(cell);
    if (!(found instanceof Missing)) return true;
    if (found.isUpstream || found.cause === "invalid") throw found;
    return found.cause !== "out-of-range";
  }

  parts(set: PartsOrCases): readonly string[] {
    const names = this.worksheet.partsOf(partSetOf(set));
    if (names instanceof Missing) throw names;
    return names.list;
  }

  /** A cell at every part of a set, for `sum` or `largest`. */
  across<T>(set: PartsOrCases, cell: Cell<T>): Cell<T>[] {
    return this.parts(set).map((name) => cell.at(name));
  }

  /** The scale in which a hardness was given. */
  unitOf(cell: Cell<unknown>): Unit | undefined {
    return this.slot(cell).unit;
  }

  note(type: Note["type"], text?: Text): void {
    this.draft?.notes.push(text ? { type, text: text[this.language] } : { type });
  }

  find<T>(source: Cell<T> | Formula): T | Missing {
    if (!(source instanceof Formula)) return this.slot(source).result;
    const result = source.evaluate(this);
    return (typeof result === "number" && !Number.isFinite(result) ? NO_FINITE_RESULT : result) as T | Missing;
  }

  stepOf(cell: Cell<unknown>): number {
    return this.slot(cell).step;
  }

  follow<T>(definition: Definition<T>, unit: Unit | undefined): T | Missing {
    let next: unknown = definition;
    while (typeof next === "function") next = next(this);
    return next instanceof Recipe ? next.work(this, unit) : (next as T | Missing);
  }

  copy<T>(cell: Cell<T>, unit: Unit | undefined): T | Missing {
    const slot = this.slot(cell);
    if (cell.unit) agree(outcomeIn(cell.unit), outcomeIn(unit ?? "1"));
    if (this.draft && slot.step >= 0) this.draft.working = { type: "formula", term: { type: "leaf", leaf: slot.step } };
    return slot.result;
  }

  private slot<T>(cell: Cell<T>): Slot<T> {
    const slot = this.worksheet.slot(cell, this.at);
    if (slot.links > this.links) this.links = slot.links;
    if (slot.step >= 0) this.draft?.uses.add(slot.step);
    return slot;
  }
}

export function cellOf(asked: Askable): Cell<unknown> {
  return asked instanceof Cell ? asked : asked[SELF];
}

/** Runs a calculation, and returns the reason where it has no result. */
export function attempt<T>(run: () => T): T | Missing {
  try {
    return run();
  } catch (thrown) {
    if (thrown instanceof Missing) return thrown;
    throw thrown;
  }
}
