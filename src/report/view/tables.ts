import type { Step } from "../../calc/trace.ts";
import { Refusal } from "../../descriptor/problems.ts";
import { parseFigure } from "../../descriptor/quantities.ts";
import { distinct, groupBy } from "../collections.ts";
import { joined, markup } from "../markup.ts";
import { ALL_DIGITS, figureIn } from "../notation.ts";
import { type Cell, grouped, groupLabel, NOTHING, originOf, symbolOf, type TableRow, type TableView } from "./cells.ts";
import { partTables } from "./part-tables.ts";
import type { PartChoice } from "./parts.ts";
import type { Family, Sheet } from "./sheet.ts";

const LEAST_SHARED_FIELDS = 2;

/** The inputs in the kind's order: those that stand alone, then twin groups side by side, then each set of parts. */
export function inputTables(sheet: Sheet, choice: PartChoice): TableView[] {
  const rank = ({ head }: Family): number => sheet.trace.order.inputs.indexOf(head.place as string);
  const inputs = sheet.families.filter(({ head }) => head.input).sort((a, b) => rank(a) - rank(b));
  const single = inputs.filter(({ head }) => head.at === undefined);
  const twins = twinsAmong(sheet, single);
  const alone = single.filter((family) => !twins.flat().includes(outerGroup(family)));
  return [...listOf(sheet, alone, true), ...twins.map((groups) => sideBySide(sheet, groups, single)), ...partTables(sheet, choice, inputs, "inputs")];
}

/** Figures that are defined elsewhere, gathered under a title. */
export function summaryTables(sheet: Sheet, choice: PartChoice, steps: readonly number[]): TableView[] {
  const families = distinct(steps.map((step) => sheet.familyOf(step)));
  const single = families.filter(({ head }) => head.at === undefined);
  return [...partTables(sheet, choice, families, "summary"), ...listOf(sheet, single, false)];
}

function listOf(sheet: Sheet, families: readonly Family[], defines: boolean): TableView[] {
  if (families.length === 0) return [];
  const { notation } = sheet;
  const { words } = notation;
  const hasOrigins = defines && families.some(({ head }) => originOf(sheet, head));
  const rowOf = (family: Family): TableRow => ({
    head: { content: family.head.label, style: "text", anchor: defines ? family.anchor : undefined },
    cells: [
      { content: symbolOf(sheet, family, defines), style: "symbol" },
      { content: defines ? figureCell(sheet, family.head) : notation.result(family.head, notation.drawingDigitsOf(family.head)), style: "text" },
      ...(hasOrigins ? [{ content: originOf(sheet, family.head) ?? "", style: "aside" } as const] : []),
    ],
  });
  const heads = [words.quantity, words.symbol, words.value, ...(hasOrigins ? [words.origin] : [])];
  const columns = heads.map((content): Cell => ({ content, style: "text" }));
  const groups = grouped(families, (head) => (defines ? groupLabel(sheet, head) : ""), rowOf);
  return [{ caption: undefined, style: "list", columns, groups, footnotes: [] }];
}

function outerGroup({ head: { place = "" } }: Family): string {
  return place.slice(0, Math.max(place.indexOf("."), 0));
}

function fieldOf(family: Family): string {
  return `${family.head.place?.slice(outerGroup(family).length)} ${family.head.label}`;
}

/** Groups of inputs that are the cases of one set, as a pinion and its wheel are, and have several fields in common. */
function twinsAmong(sheet: Sheet, families: readonly Family[]): string[][] {
  const byGroup = groupBy(families, outerGroup);
  const names = [...byGroup.keys()];
  const sets = Object.keys(sheet.trace.labels).map((set) => names.filter((name) => sheet.label(`${set}[${name}]`)));
  return [...groupBy(sets, ([first]) => first).values()].map(([groups]) => groups).filter((groups) => {
    const fields = groups.flatMap((group) => byGroup.get(group) ?? []).map(fieldOf);
    return fields.length - distinct(fields).length >= LEAST_SHARED_FIELDS;
  });
}

function sideBySide(sheet: Sheet, twins: readonly string[], families: readonly Family[]): TableView {
  const { words } = sheet.notation;
  const byField = groupBy(families.filter((family) => twins.includes(outerGroup(family))), fieldOf);
  const cellOf = (family: Family | undefined): Cell => {
    if (!family) return { content: NOTHING, style: "text" };
    const origin = originOf(sheet, family.head);
    const content = markup`${figureCell(sheet, family.head)}${origin && markup` <span class="origin">(${origin})</span>`}`;
    return { content, style: "text", anchor: family.anchor };
  };
  const rowOf = (first: Family): TableRow => {
    const row = byField.get(fieldOf(first)) ?? [first];
    const symbols = groupBy(row.filter(({ head }) => head.symbol), ({ head }) => head.symbol);
    return {
      head: { content: first.head.label, style: "text" },
      cells: [
        { content: joined([...symbols.values()].map(([family]) => symbolOf(sheet, family, true)), ", "), style: "symbol" },
        ...twins.map((group) => cellOf(row.find((family) => outerGroup(family) === group))),
      ],
    };
  };
  const heads = [words.quantity, words.symbol, ...twins.map((group) => sheet.label(group))];
  const columns = heads.map((content): Cell => ({ content, style: "text" }));
  const groups = grouped([...byField.values()].map(([first]) => first), (head) => groupLabel(sheet, head, 1), rowOf);
  return { caption: undefined, style: "list", columns, groups, footnotes: [] };
}

/** An input that was written in another unit is shown both ways. */
function figureCell(sheet: Sheet, step: Step): string {
  const { notation } = sheet;
  const figure = figureIn(step);
  const written = figure && step.working?.type === "given" ? parseFigure(step.working.written) : undefined;
  if (!figure || !written || written instanceof Refusal || written.unit === notation.shown(figure).unit) {
    return notation.result(step);
  }
  return `${notation.asItIs(written, ALL_DIGITS)} = ${notation.result(step)}`;
}

