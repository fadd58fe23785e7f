import { type Axis, byKey, type Head } from "./axes.ts";
import type { Recipe } from "./cell.ts";
import { type Argument, Lookup } from "./lookup.ts";
import type { Text } from "./text.ts";
import type { Mark } from "./trace.ts";
import type { Unit } from "./units.ts";

interface Marked {
  readonly value: number;
  readonly mark: Mark;
}

/** `null` is a dash: the table has no entry there. */
export type Entry = number | string | Marked | null;
export type Row = readonly [head: Head, ...entries: Entry[]];

export function restored(value: number): Marked {
  return { value, mark: "restored" };
}

export function unconfirmed(value: number): Marked {
  return { value, mark: "unconfirmed" };
}

/** The name of a table as the source numbers it, and how far its figures can be trusted. */
export interface Provenance extends Text {
  readonly mark: Mark;
  /** How and why it differs from what the source prints. */
  readonly departure?: Text;
  /** What it means to find no entry. Out of range, unless the method says that the figure just does not exist. */
  readonly noEntry?: "omitted";
  /** The input that gives the figure where the table has none. */
  readonly elseGive?: string;
}

/** Rows under their heads, and columns under theirs. */
export class Tabulation {
  readonly rowHeads: readonly Head[];

  constructor(
    readonly provenance: Provenance,
    readonly rowAxis: Axis,
    readonly rows: readonly Row[],
    readonly columnAxis: Axis,
    readonly columnHeads: readonly Head[],
  ) {
    this.rowHeads = rows.map(([head]) => head);
    const ragged = rows.find((row) => row.length !== columnHeads.length + 1);
    if (ragged) throw new Error(`${provenance.en}: the row ${ragged[0]} needs ${columnHeads.length} entries`);
  }

  /** The rows' heads as words, for an input that chooses among them. */
  get keys(): string[] {
    return this.rowHeads.flat().map(String);
  }
}

type Columns = Readonly<Record<string, Unit | "word">>;

export class Table<C extends Columns> extends Tabulation {
  constructor(
    provenance: Provenance,
    by: Axis,
    private readonly columns: C,
    rows: readonly Row[],
  ) {
    super(provenance, by, rows, byKey(), Object.keys(columns));
  }

  lookUp<K extends keyof C & string>(column: K, row: Argument): Recipe<C[K] extends "word" ? string : number> {
    const unit = this.columns[column] as Unit | "word";
    return new Lookup(this, unit === "word" ? undefined : unit, [row], column);
  }

  /** A figure as printed, with no trace, for the trials of an iteration. Nothing where the table has none. */
  peek(column: keyof C & string, row: number): number | undefined {
    const index = this.columnHeads.indexOf(column) + 1;
    const figure = this.rowAxis.match(this.rowHeads, row)?.weights.reduce((total, [at, weight]) => {
      const entry = this.rows[at]?.[index] as Entry;
      return total + weight * Number(typeof entry === "object" ? entry?.value : entry);
    }, 0);
    return Number.isNaN(figure) ? undefined : figure;
  }
}

export class Grid<T = number> extends Tabulation {
  constructor(
    provenance: Provenance,
    private readonly unit: Unit | "word",
    by: readonly [Axis, Axis],
    heads: readonly Head[],
    rows: readonly Row[],
  ) {
    super(provenance, by[0], rows, by[1], heads);
  }

  lookUp(row: Argument, column: Argument): Recipe<T> {
    return new Lookup(this, this.unit === "word" ? undefined : this.unit, [row, column]);
  }
}

/** A table entered by one argument, with named columns. */
export function table<const C extends Columns>(
  options: Provenance & { readonly by: Axis; readonly columns: C },
  rows: readonly Row[],
): Table<C> {
  return new Table(options, options.by, options.columns, rows);
}

/** A table of one quantity or of words, entered by two arguments: down the rows, then across the `heads`. */
export function grid<U extends Unit | "word">(
  options: Provenance & { readonly unit: U; readonly by: readonly [Axis, Axis]; readonly heads: readonly Head[] },
  rows: readonly Row[],
): Grid<U extends "word" ? string : number> {
  return new Grid(options, options.unit, options.by, options.heads, rows);
}
