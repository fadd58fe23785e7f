import { leavesOf } from "../../calc/expression/tree.ts";
import type { Figure } from "../../calc/figure.ts";
import type { Step, TracedTerm, Working } from "../../calc/trace.ts";
import type { Unit } from "../../calc/units.ts";
import { distinct, groupBy } from "../collections.ts";
import { breakable, type Content, joined, type Markup, markup } from "../markup.ts";
import { equation } from "../math/boxes.ts";
import { symbols } from "../math/operands.ts";
import { withSymbols } from "../math/symbol.ts";
import { typeset } from "../math/typeset.ts";
import { figureIn } from "../notation.ts";
import type { Sheet } from "./sheet.ts";

type Lookup = Working & { type: "table" };

/** A row or column that the calculation picks by a key of its own is shown by that key, in any language. */
const OWN_KEY = /[a-z]{3}/;

/** Where a step's figure comes from, where its equation does not say, and what the method remarks on it. */
export function remarksOn(sheet: Sheet, step: Step): Markup[] {
  const remarks = step.notes.flatMap(({ type, text }) => (type === "remark" && text) || []);
  return [workingOf(sheet, step), ...distinct(remarks).map(withSymbols)].flatMap((each) =>
    each ? markup`${each}` : [],
  );
}

function workingOf(sheet: Sheet, step: Step): Content {
  const { working, at } = step;
  switch (working?.type) {
    case "method":
      return withSymbols(working.name);
    case "from":
      return markup`${sheet.notation.words.from} <code>${breakable(working.origin.reference)}</code>`;
    case "table":
      return lookUpOf(sheet, step, working);
    case "formula":
      return unitsTaken(sheet, working.term, at);
    default:
      return undefined;
  }
}

/** The table, what it was entered with, and the entries that gave the figure unless they say nothing new. */
function lookUpOf(sheet: Sheet, step: Step, working: Lookup): Markup {
  const { notation } = sheet;
  const { arguments: sought, entries, table } = working;
  const print = (value: Figure | string): string => (typeof value === "string" ? value : notation.asItIs(value));
  const unbroken = (head: string): string => head.replaceAll(" ", "\u00a0");
  const [only] = entries.length === 1 ? entries : [];
  const keys = sought.map(({ term, value }, index) => {
    if (!term && typeof value === "string" && OWN_KEY.test(value)) return markup`<code>${value}</code>`;
    const head = typeof value === "object" && unbroken(only?.heads[index] ?? "");
    const band = head && head !== print(value) && ` (${head})`;
    if (!term || term.type === "number") return markup`${print(value)}${band}`;
    if (term.type !== "leaf")
      return markup`${equation([typeset(term, symbols(sheet, step.at))])} = ${print(value)}${band}`;
    const { symbol, meaning } = sheet.step(term.leaf);
    return markup`${sheet.link(term.leaf, step.at)}${symbol ? "\u00a0=\u00a0" : ": "}${meaning ?? print(value)}${band}`;
  });
  const entered = [...keys, ...choicesBehind(sheet, step, working)];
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

/** The words and flags by which the calculation picked the table, or its row or column. */
function choicesBehind(sheet: Sheet, { uses, at }: Step, { arguments: sought, table }: Lookup): Markup[] {
  const named = sought.flatMap(({ term }) => (term ? leavesOf(term) : []));
  return uses.flatMap((used) => {
    const step = sheet.step(used);
    const isChoice = step.result !== undefined && !figureIn(step) && !named.includes(used);
    const isTold = sought.some(({ value }) => value === step.result) || (step.meaning && table.includes(step.meaning));
    return isChoice && !isTold ? markup`${sheet.link(used, at)}: ${sheet.notation.result(step)}` : [];
  });
}

/** A formula that takes bare numbers holds only in its own units, so they are named. */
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
  return taken.length + given.length > 0 && markup`${words.unitsTaken}: ${joined([...taken, ...given], "; ")}`;
}
