import type { Calc } from "./calc.ts";
import { Cell, type PartSet, Redirect } from "./cell.ts";
import { type Grouped, type Parts, SELF } from "./inputs.ts";
import { omitted } from "./missing.ts";
import type { Text } from "./text.ts";

export type PartsOrCases = PartSet | Grouped<Parts>;

export function partSetOf(set: PartsOrCases): PartSet {
  return SELF in set ? set[SELF] : set;
}

interface Case extends Text {
  readonly subscript?: string;
  /** A case that only some designs have. */
  readonly when?: (calc: Calc) => boolean;
}

/** A kind's fixed cases: `pinion` and `wheel`, or `design`, `thermal` and `test`. */
export function cases(label: Text, each: Readonly<Record<string, Case>>): PartSet {
  return { label, cases: each, names: (calc) => Object.keys(each).filter((name) => each[name]?.when?.(calc) ?? true) };
}

/** Parts worked out from the user's: only the gears among the loads, or the shafts with the motor before them. */
export function derivedParts(label: Text, of: Grouped<Parts>, names: (calc: Calc) => readonly string[]): PartSet {
  return { label, inputs: of[SELF], names };
}

/** One cell that stands for a different one in each case. */
export function byCase<T>(cells: Readonly<Record<string, Cell<T>>>): Cell<T> {
  return new Redirect(Object.values(cells)[0]?.unit, (name) => {
    const cell = name !== undefined && Object.hasOwn(cells, name) ? cells[name] : undefined;
    return cell ? [cell, name] : omitted();
  });
}

type Alike<F> = { readonly [K in keyof F & string]: F[K] extends Cell<infer T> ? Cell<T> : Alike<F[K]> };

/** `byCase` for every field that groups have in common: `alike({ pinion, wheel }).teeth`. */
export function alike<G extends Readonly<Record<string, object>>>(groups: G): Alike<G[keyof G]> {
  const members = Object.entries(groups) as [string, Record<string, object>][];
  const shared = Object.keys(members[0]?.[1] ?? {}).filter((key) => members.every(([, fields]) => key in fields));
  const entries = shared.map((key) => {
    const fields = Object.fromEntries(members.map(([name, group]) => [name, group[key] as object]));
    const areCells = Object.values(fields).every((field) => field instanceof Cell);
    return [key, areCells ? byCase(fields as Record<string, Cell<unknown>>) : alike(fields)];
  });
  return Object.fromEntries(entries);
}
