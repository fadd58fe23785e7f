/** The non-zero entries of a row, by ascending column. */
export type SparseRow = readonly (readonly [column: number, value: number])[];

/**
 * The upper triangle R for which RᵀR = BᵀB, found from the rows of B by Givens rotations (George and Heath, 1980).
 * Forming BᵀB would square the condition number, and in a long truss round-off would then pass for stiffness.
 */
export class SparseFactor {
  private readonly rows: SparseRow[];

  constructor(size: number, rowsOfB: readonly SparseRow[]) {
    this.rows = Array.from({ length: size }, () => []);
    // Taken by their first column, rows meet only the few rows of R that are still being filled.
    for (const row of rowsOfB.toSorted((a, b) => (a[0]?.[0] ?? 0) - (b[0]?.[0] ?? 0))) this.absorb(row);
  }

  /** The pivots that Gaussian elimination of BᵀB meets. */
  get pivots(): number[] {
    return this.rows.map((row) => (row[0]?.[1] ?? 0) ** 2);
  }

  /** x of BᵀB·x = b. */
  solve(b: readonly number[]): number[] {
    const x = [...b];
    const at = (column: number): number => x[column] as number;
    for (const [index, row] of this.rows.entries()) {
      for (const [column, value] of row)
        x[column] = column === index ? at(index) / value : at(column) - value * at(index);
    }
    for (const [index, row] of [...this.rows.entries()].reverse()) {
      for (const [column, value] of row.toReversed()) {
        x[index] = column === index ? at(index) / value : at(index) - value * at(column);
      }
    }
    return x;
  }

  private absorb(row: SparseRow): void {
    for (let rest = row; rest[0]; ) {
      const [column, value] = rest[0];
      const held = this.rows[column] as SparseRow;
      const diagonal = held[0]?.[1] ?? 0;
      const size = Math.hypot(diagonal, value);
      const [cos, sin] = [diagonal / size, value / size];
      this.rows[column] = combination(held, cos, rest, sin);
      rest = combination(held.slice(1), -sin, rest.slice(1), cos);
    }
  }
}

function combination(a: SparseRow, timesA: number, b: SparseRow, timesB: number): SparseRow {
  const entries: [number, number][] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length; ) {
    const column = Math.min(a[i]?.[0] ?? Infinity, b[j]?.[0] ?? Infinity);
    let value = 0;
    if (a[i]?.[0] === column) value += timesA * (a[i++]?.[1] as number);
    if (b[j]?.[0] === column) value += timesB * (b[j++]?.[1] as number);
    if (value) entries.push([column, value]);
  }
  return entries;
}
