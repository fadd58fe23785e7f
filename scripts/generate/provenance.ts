import type { Kind } from "../../src/calc/kind.ts";
import type { Tabulation } from "../../src/calc/tables.ts";
import type { Mark, Note, Step } from "../../src/calc/trace.ts";
import { check } from "../../src/run/library.ts";
import { casesOf } from "../cases.ts";
import { code } from "./markdown.ts";

const CELLS_NAMED = 6;
/** Tables come in the order of their module's exports, on which loaders differ. */
const NATURALLY = new Intl.Collator("en", { numeric: true }).compare;

/** What a kind rests on that is not legible in its source, and where it departs from that source. */
export type Caveats = Readonly<Record<"restored" | "unconfirmed" | "departures", readonly string[]>>;

/** A note on one branch of a calculation shows only when that branch runs, so the kind's cases are run to find them. */
export async function caveatsOf(kind: Kind): Promise<Caveats> {
  const cases = casesOf(kind.name).flatMap(({ name, component, invalid }) => (invalid ? [] : [[name, component]]));
  const text = JSON.stringify({ normcheck: 1, components: Object.fromEntries(cases) });
  const { designs } = await check({ text }, { trace: true, config: false });
  const steps = designs.flatMap(({ components }) => components.flatMap(({ trace }) => trace?.steps ?? []));
  return {
    restored: markedIn(kind, steps, "restored"),
    unconfirmed: markedIn(kind, steps, "unconfirmed"),
    departures: departuresOf(kind, steps),
  };
}

function markedIn(kind: Kind, steps: readonly Step[], mark: Mark): string[] {
  const whole = [...kind.values.values()].flatMap(({ id, value }) => (value.options.mark === mark ? code(id) : []));
  const tableNames = kind.tables.map(({ provenance }) => provenance.en);
  const isOfFormula = ({ type, text = "" }: Note): boolean => type === mark && !tableNames.includes(text);
  const partly = steps
    .flatMap(({ id, label, notes }) => (notes.some(isOfFormula) ? (id ? code(id) : `“${label}”`) : []))
    .filter((name) => !whole.includes(name));
  const listed = (words: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${words} ${[...new Set(names)].join(", ")}`] : [];
  return [
    ...new Set(kind.tables.flatMap((table) => markedInTable(table, mark)).sort(NATURALLY)),
    ...listed("formulas for", whole),
    ...listed("in some designs,", partly.sort()),
  ];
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

function departuresOf(kind: Kind, steps: readonly Step[]): string[] {
  const declared = [
    ...(kind.definition.departures ?? []),
    ...kind.tables
      .map(({ provenance }) => provenance)
      .sort((a, b) => NATURALLY(a.en, b.en))
      .map(({ departure }) => departure),
    ...[...kind.values.keys()].map(({ options }) => options.departure),
  ];
  const onBranches = steps.flatMap(({ notes }) => notes.filter(({ type }) => type === "departure"));
  return [...declared.flatMap((each) => each?.en ?? []), ...onBranches.flatMap(({ text }) => text ?? []).sort()];
}
