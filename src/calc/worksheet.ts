import { attempt, Calc, cellOf, NO_FINITE_RESULT } from "./calc.ts";
import { type Cell, type PartSet, Redirect } from "./cell.ts";
import { ExpressionError } from "./expression/tree.ts";
import { Group, Input, type Parts } from "./inputs.ts";
import { type Kind, keyAt, type Limit, type Place, pathAt } from "./kind.ts";
import { INVALID, Missing, omitted, outOfRange } from "./missing.ts";
import { describeStep } from "./steps.ts";
import type { Language } from "./text.ts";
import type { Step } from "./trace.ts";
import { toBase, type Unit } from "./units.ts";
import { type Presence, Value } from "./values.ts";

/** What one cell came to at one part. */
export interface Slot<T = unknown> {
  readonly cell: Cell<T>;
  readonly at: string | undefined;
  readonly worksheet: Worksheet;
  result: T | Missing;
  unit: Unit | undefined;
  /** Its index in the trace, or -1. */
  step: number;
  /** The longest chain of references behind it. */
  links: number;
  isPending: boolean;
}

/** The descriptor's side of a worksheet: what the designer wrote, and where references lead. */
export interface InputSource {
  isGiven(path: string): boolean;
  partNames(path: string): readonly string[];
  /** May set the slot's unit, for a hardness. */
  read(path: string, slot: Slot, calc: Calc): unknown;
  /** Told of a figure that depends on itself, with every slot on the way round. */
  reportCycle(chain: readonly Slot[]): void;
}

/** Shared by the worksheets that take from each other. */
export interface Session {
  readonly language: Language;
  readonly keepsTrace: boolean;
  readonly pending: Slot[];
}

interface PartNames {
  readonly list: readonly string[];
  readonly set: ReadonlySet<string>;
}

const OMITTED = omitted();

/** The figures of one component: each worked out when first asked for, once, and apart from the others. */
export class Worksheet {
  readonly steps: Step[] | undefined;
  readonly language: Language;
  private readonly whole = new Map<Cell<unknown>, Slot>();
  private readonly byPart = new Map<string, Map<Cell<unknown>, Slot>>();
  private readonly partNames = new Map<PartSet, PartNames | Missing>();

  constructor(
    readonly id: string,
    readonly kind: Kind,
    private readonly source: InputSource,
    private readonly session: Session,
  ) {
    this.language = session.language;
    this.steps = session.keepsTrace ? [] : undefined;
  }

  slot<T>(cell: Cell<T>, part: string | undefined): Slot<T> {
    if (cell instanceof Redirect) {
      const target = (cell as Redirect<T>).target(part);
      return target instanceof Missing ? this.settled(cell, target) : this.slot(target[0], target[1]);
    }
    const at = this.isRepeated(cell) ? this.requirePart(cell, part) : undefined;
    const slots = this.slotsAt(at);
    const known = slots.get(cell) as Slot<T> | undefined;
    if (known?.isPending) {
      const { pending } = this.session;
      this.source.reportCycle(pending.slice(pending.indexOf(known)));
      return this.settled(cell, INVALID);
    }
    if (known) return known;
    const slot: Slot<T> = {
      cell,
      at,
      worksheet: this,
      result: OMITTED,
      unit: cell.unit,
      step: -1,
      links: 0,
      isPending: true,
    };
    slots.set(cell, slot);
    this.fill(slot);
    return slot;
  }

  isGiven(cell: Cell<unknown>, part: string | undefined): boolean {
    if (cell instanceof Redirect) {
      const target = cell.target(part);
      return !(target instanceof Missing) && this.isGiven(target[0], target[1]);
    }
    return cell instanceof Input && this.source.isGiven(pathAt(this.kind.placeOf(cell), part));
  }

  partsGiven(parts: Parts): readonly string[] {
    const { path } = this.kind.placeOf(parts);
    const names = this.source.partNames(path);
    // An empty map has been reported already, and no calculation expects one.
    if (names.length === 0 && this.source.isGiven(path)) throw INVALID;
    return names;
  }

  partsOf(set: PartSet): PartNames | Missing {
    let names = this.partNames.get(set);
    if (!names) {
      const list = attempt(() => set.names(new Calc(this, undefined)));
      names = list instanceof Missing ? list : { list, set: new Set(list) };
      this.partNames.set(set, names);
    }
    return names;
  }

  /** How a descriptor would refer to a slot; an intermediate step has no such name. */
  nameOf({ cell, at }: Pick<Slot, "cell" | "at">): string | undefined {
    if (cell instanceof Input) return pathAt(this.kind.placeOf(cell), at);
    const named = cell instanceof Value ? this.kind.values.get(cell) : undefined;
    return named && keyAt(named.id, at);
  }

  private isRepeated(cell: Cell<unknown>): boolean {
    return (cell instanceof Value ? cell.per : this.kind.placeOf(cell as Input<unknown>).parts) !== undefined;
  }

  private requirePart(cell: Cell<unknown>, part: string | undefined): string {
    if (part !== undefined) return part;
    throw new Error(
      `${this.kind.name}: "${(cell as Value<unknown>).options.en}" is repeated; say which with .at(name)`,
    );
  }

  private slotsAt(part: string | undefined): Map<Cell<unknown>, Slot> {
    if (part === undefined) return this.whole;
    let slots = this.byPart.get(part);
    if (!slots) {
      slots = new Map();
      this.byPart.set(part, slots);
    }
    return slots;
  }

  private settled<T>(cell: Cell<T>, result: Missing): Slot<T> {
    return { cell, at: undefined, worksheet: this, result, unit: cell.unit, step: -1, links: 0, isPending: false };
  }

  private fill<T>(slot: Slot<T>): void {
    const { cell } = slot;
    const calc = new Calc(this, slot.at);
    this.session.pending.push(slot);
    try {
      const result = cell instanceof Value ? this.calculate(cell, calc) : this.read(slot, calc);
      slot.result = typeof result === "number" && !Number.isFinite(result) ? NO_FINITE_RESULT : (result as T | Missing);
    } catch (thrown) {
      if (thrown instanceof ExpressionError) {
        throw new Error(`${this.kind.name}: "${(cell as Value<T>).options.en}": ${thrown.message}`, { cause: thrown });
      }
      if (!(thrown instanceof Missing)) throw thrown;
      slot.result = thrown;
    } finally {
      this.session.pending.pop();
      slot.links = calc.links;
      slot.isPending = false;
    }
    if (this.steps && calc.draft && !(slot.result instanceof Missing) && !(cell instanceof Group)) {
      slot.step = this.steps.push(describeStep(slot, calc.draft)) - 1;
    }
  }

  private calculate(value: Value<unknown>, calc: Calc): unknown {
    const { definition, values } = this.kind;
    const named = values.get(value);
    const chapter = named && definition.chapters[named.chapter];
    // Facts stand outside the kind's limit, because the limit and the guards of rules are stated in them.
    const limit = named && value.unit ? definition.limit : undefined;
    return (
      this.beyondSet(value.per, calc) ??
      lacking(chapter?.when, calc) ??
      lacking(value.options.when, calc) ??
      beyondLimit(limit, calc) ??
      beyondLimit(chapter?.limit, calc) ??
      calc.follow(value.definition, value.unit)
    );
  }

  private beyondSet(set: PartSet | undefined, calc: Calc): Missing | undefined {
    const names = set && this.partsOf(set);
    if (!names || names instanceof Missing) return names;
    return names.set.has(calc.part) ? undefined : OMITTED;
  }

  private read(slot: Slot, calc: Calc): unknown {
    const input = slot.cell as Input<unknown>;
    const place = this.kind.placeOf(input);
    const path = pathAt(place, slot.at);
    if (this.source.isGiven(path)) return input instanceof Group || this.source.read(path, slot, calc);
    const absentGroup = this.absentGroup(place.parent, slot.at);
    if (absentGroup) return new Missing("absent", undefined, [absentGroup]);
    const fallback = input.options.default;
    if (fallback === undefined)
      return input.isRequired && !place.parts ? INVALID : new Missing("absent", undefined, [path]);
    calc.note("default");
    return typeof fallback === "number" && input.unit ? toBase(fallback, input.unit) : fallback;
  }

  /** The outermost optional group that is left out. Inside it not even a default exists. */
  private absentGroup(place: Place | undefined, part: string | undefined): string | undefined {
    if (!place) return undefined;
    const outer = this.absentGroup(place.parent, part);
    const { optional, requiredWhen } = place.input.options;
    if (outer || (!optional && requiredWhen === undefined)) return outer;
    const path = pathAt(place, part);
    return this.source.isGiven(path) ? undefined : path;
  }
}

function lacking(presence: Presence | undefined, calc: Calc): Missing | undefined {
  if (!presence) return undefined;
  if (typeof presence === "function") return presence(calc) ? undefined : OMITTED;
  const found = calc.worksheet.slot(cellOf(presence), calc.at).result;
  if (found === false) return OMITTED;
  return found instanceof Missing ? found : undefined;
}

function beyondLimit(limit: Limit | undefined, calc: Calc): Missing | undefined {
  // Its own context, so that the limit's operands do not appear in every step behind it.
  const reason = limit?.(calc.draft ? new Calc(calc.worksheet, calc.at) : calc);
  return reason && outOfRange(reason);
}
