import type { Kind } from "../../src/calc/kind.ts";
import type { Tabulation } from "../../src/calc/tables.ts";
import type { Mark } from "../../src/calc/trace.ts";
import { code } from "./markdown.ts";

const CELLS_NAMED = 6;

/** The tables, table entries and formulas of a kind that carry this mark. */
export function markedIn(kind: Kind, mark: Mark): string[] {
  const values = [...kind.values.values()].filter(({ value }) => value.options.mark === mark);
  const formulas =
    values.length > 0 ? [`formulas for ${[...new Set(values.map(({ id }) => code(id)))].join(", ")}`] : [];
  return [...new Set(kind.tables.flatMap((table) => markedInTable(table, mark))), ...formulas];
}

function markedInTable({ provenance, rows }: Tabulation, mark: Mark): string[] {
  if (provenance.mark === mark) return [provenance.en];
  const cells = rows.flatMap(([head, ...entries]) =>
    entries.flatMap((entry) =>
      typeof entry === "object" && entry?.mark === mark ? `${entry.value} in the row ${head}` : [],
    ),
  );
  if (cells.length === 0) return [];
  return [`${provenance.en}: ${cells.length > CELLS_NAMED ? `${cells.length} entries` : cells.join("; ")}`];
}
