import { above, atLeast, atMost, below, equal } from "./compare.ts";
import type { Unit } from "./units.ts";

/** The head of a row or column. One row may serve several keys. */
export type Head = string | number | readonly (string | number)[];

export interface Match {
  /** The rows that apply, with their weights. */
  readonly weights: readonly (readonly [index: number, weight: number])[];
  /** The figure lies beyond the table, whose edge the method allows in its place. */
  readonly isBeyondEdge?: boolean;
}

/** How a table is entered along its rows or its columns. Heads and figures are in `unit`. */
export interface Axis {
  readonly unit: Unit;
  /** Stands before a printed head: "≤ 17". */
  readonly sign: string;
  match(heads: readonly Head[], sought: string | number): Match | undefined;
}

function only(index: number): Match | undefined {
  return index < 0 ? undefined : { weights: [[index, 1]] };
}

/** The row whose head is this word or this figure. */
export function byKey(unit: Unit = "1"): Axis {
  const isKey = (key: Head, sought: string | number): boolean => {
    if (typeof key === "object") return key.some((each) => isKey(each, sought));
    return typeof key === "number" && typeof sought === "number" ? equal(key, sought) : key === sought;
  };
  return { unit, sign: "", match: (heads, sought) => only(heads.findIndex((head) => isKey(head, sought))) };
}

interface BandOptions {
  /** The table's other end, included or not. */
  readonly min?: number;
  readonly above?: number;
  readonly max?: number;
  readonly below?: number;
  /** A figure equal to a head belongs to the neighbouring band. */
  readonly exclusive?: boolean;
}

function within(sought: number, limits: BandOptions): boolean {
  return (
    atLeast(sought, limits.min ?? -Infinity) &&
    above(sought, limits.above ?? -Infinity) &&
    atMost(sought, limits.max ?? Infinity) &&
    below(sought, limits.below ?? Infinity)
  );
}

/** Heads are the bands' upper ends: the first row whose head is at least the figure. The last may be `Infinity`. */
export function upTo(unit: Unit, options: BandOptions = {}): Axis {
  const fits = options.exclusive ? below : atMost;
  return {
    unit,
    sign: options.exclusive ? "< " : "≤ ",
    match: (heads, sought) =>
      within(Number(sought), options) ? only(heads.findIndex((head) => fits(Number(sought), Number(head)))) : undefined,
  };
}

/** Heads are the bands' lower ends: the last row whose head is at most the figure. */
export function startingAt(unit: Unit, options: BandOptions = {}): Axis {
  const fits = options.exclusive ? above : atLeast;
  return {
    unit,
    sign: options.exclusive ? "> " : "≥ ",
    match: (heads, sought) =>
      within(Number(sought), options)
        ? only(heads.findLastIndex((head) => fits(Number(sought), Number(head))))
        : undefined,
  };
}

/** Linear between ascending heads. It never extrapolates; `"edge"` takes the end row where the method says to. */
export function linear(unit: Unit, beyond: { readonly below?: "edge"; readonly above?: "edge" } = {}): Axis {
  const edge = (side: "below" | "above", index: number): Match | undefined =>
    beyond[side] && { weights: [[index, 1]], isBeyondEdge: true };
  return {
    unit,
    sign: "",
    match(heads, figure) {
      const sought = Number(figure);
      const next = heads.findIndex((head) => atMost(sought, Number(head)));
      if (next < 0) return edge("above", heads.length - 1);
      if (equal(sought, Number(heads[next]))) return only(next);
      if (next === 0) return edge("below", 0);
      const share = (sought - Number(heads[next - 1])) / (Number(heads[next]) - Number(heads[next - 1]));
      return {
        weights: [
          [next - 1, 1 - share],
          [next, share],
        ],
      };
    },
  };
}
