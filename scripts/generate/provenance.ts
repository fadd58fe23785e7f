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
  const marked = rows.flatMap(([head, ...entries]) => {
    const figures = entries.flatMap((entry) => (typeof entry === "object" && entry?.mark === mark ? entry.value : []));
    return figures.length > 0 ? { head: [head].flat().join(" or "), figures } : [];
  });
  const count = marked.flatMap(({ figures }) => figures).length;
  const named = marked.map(({ head, figures }) => `${figures.join(", ")} in the row ${head}`);
  return count === 0 ? [] : [`${provenance.en}: ${count > CELLS_NAMED ? `${count} entries` : named.join("; ")}`];
}
