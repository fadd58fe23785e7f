import type { Figure } from "../../calc/figure.ts";
import type { Step, TracedTerm, Working } from "../../calc/trace.ts";
import type { Unit } from "../../calc/units.ts";
import { distinct, groupBy } from "../collections.ts";
import { type Content, joined, type Markup, markup } from "../markup.ts";
import { equation } from "../math/boxes.ts";
import { symbols } from "../math/operands.ts";
import { typeset } from "../math/typeset.ts";
import type { Sheet } from "./sheet.ts";

/** A row or column that the calculation picks by its own key has no name in other languages. */
const ENGLISH_KEY = /[a-z]{3}/;

/** Where a step's figure comes from, where its equation does not say, and what the method remarks on it. */
export function remarksOn(sheet: Sheet, step: Step): Markup[] {
  const remarks = step.notes.flatMap(({ type, text }) => (type === "remark" && text) || []);
  return [workingOf(sheet, step), ...distinct(remarks)].flatMap((each) => (each ? markup`${each}` : []));
}

function workingOf(sheet: Sheet, step: Step): Content {
  const { working, at } = step;
  switch (working?.type) {
    case "method":
      return working.name;
    case "from":
      return markup`${sheet.notation.words.from} <code>${working.origin.reference}</code>`;
    case "table":
      return lookUpOf(sheet, step, working);
    case "formula":
      return unitsTaken(sheet, working.term, at);
    default:
      return undefined;
  }
}

/** The table, what it was entered with, and the entries that gave the figure unless they say nothing new. */
function lookUpOf(sheet: Sheet, step: Step, working: Working & { type: "table" }): Markup {
  const { notation } = sheet;
  const { arguments: sought, entries, table } = working;
  const print = (value: Figure | string): string => (typeof value === "string" ? value : notation.asItIs(value));
  const unbroken = (head: string): string => head.replaceAll(" ", "\u00a0");
  const [only] = entries.length === 1 ? entries : [];
  const entered = sought.flatMap(({ term, value }, index) => {
    if (!term && notation.language !== "en" && typeof value === "string" && ENGLISH_KEY.test(value)) return [];
    const head = typeof value === "object" && unbroken(only?.heads[index] ?? "");
    const band = head && head !== print(value) && ` (${head})`;
    if (!term || term.type === "number") return markup`${print(value)}${band}`;
    if (term.type !== "leaf")
      return markup`${equation([typeset(term, symbols(sheet, step.at))])} = ${print(value)}${band}`;
    const { symbol, meaning } = sheet.step(term.leaf);
    return markup`${sheet.link(term.leaf, step.at)}${symbol ? "\u00a0=\u00a0" : ": "}${meaning ?? print(value)}${band}`;
  });
  const between = entries.map(({ heads, value }) => {
    const place = heads.filter((_, index) => typeof sought[index]?.value === "object").map(unbroken);
    return `${place.join("\u00a0/\u00a0")}\u00a0→\u00a0${print(value)}`;
  });
  const isNew = typeof only?.value === "object" && print(only.value) !== notation.result(step);
  const found =
    entries.length > 1
      ? `; ${notation.words.interpolated} ${between.join("; ")}`
      : isNew && ` →\u00a0${print(only.value)}`;
  return markup`${table}${entered.length > 0 && markup` — ${joined(entered, "; ")}`}${found}`;
}

/** An empirical formula holds only in its own units, so they are named. */
function unitsTaken(sheet: Sheet, term: TracedTerm, part: string | undefined): Content {
  const { notation } = sheet;
  const { words } = notation;
  const bare: { readonly unit: Unit; readonly name: Markup }[] = [];
  const named = symbols(sheet, part);
  typeset(term, {
    ...named,
    bare(operand, unit) {
      const name = operand.type === "leaf" ? sheet.link(operand.leaf, part) : equation([typeset(operand, named)]);
      if (unit !== "1" && !bare.some((each) => each.name.toHTML() === name.toHTML())) bare.push({ unit, name });
      return named.literal({ value: 0, unit });
    },
  });
  const taken = [...groupBy(bare, ({ unit }) => unit)].map(
    ([unit, operands]) =>
      markup`${joined(
        operands.map(({ name }) => name),
        ", ",
      )} ${words.in} ${notation.unit(unit)}`,
  );
  const given =
    term.type === "gives" && term.unit !== "1" ? [`${words.result} ${words.in} ${notation.unit(term.unit)}`] : [];
  return taken.length + given.length > 0 && markup`${words.empirical}: ${joined([...taken, ...given], "; ")}`;
}
