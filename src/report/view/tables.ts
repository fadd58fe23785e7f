import type { Step } from "../../calc/trace.ts";
import { Refusal } from "../../descriptor/problems.ts";
import { parseFigure } from "../../descriptor/quantities.ts";
import { distinct } from "../collections.ts";
import { ALL_DIGITS, figureIn } from "../notation.ts";
import { type Cell, grouped, originOf, symbolOf, type TableRow, type TableView } from "./cells.ts";
import { partTables } from "./part-tables.ts";
import type { PartChoice } from "./parts.ts";
import type { Family, Sheet } from "./sheet.ts";

/** The inputs in the kind's order: one table of those that stand alone, then one for each set of parts. */
export function inputTables(sheet: Sheet, choice: PartChoice): TableView[] {
  const rank = ({ head }: Family): number => sheet.trace.order.inputs.indexOf(head.place as string);
  const inputs = sheet.families.filter(({ head }) => head.input).sort((a, b) => rank(a) - rank(b));
  const single = inputs.filter(({ head }) => head.at === undefined);
  return [...listOf(sheet, single, true), ...partTables(sheet, choice, inputs, "inputs")];
}

/** Figures that are defined elsewhere, gathered under a title. */
export function summaryTables(sheet: Sheet, choice: PartChoice, steps: readonly number[]): TableView[] {
  const families = distinct(steps.map((step) => sheet.familyOf(step)));
  const single = families.filter(({ head }) => head.at === undefined);
  return [...partTables(sheet, choice, families, "summary"), ...listOf(sheet, single, false)];
}

function listOf(sheet: Sheet, families: readonly Family[], defines: boolean): TableView[] {
  if (families.length === 0) return [];
  const { words } = sheet.notation;
  const hasOrigins = defines && families.some(({ head }) => originOf(sheet, head));
  const rowOf = (family: Family): TableRow => ({
    head: { content: family.head.label, style: "text", anchor: defines ? family.anchor : undefined },
    cells: [
      { content: symbolOf(sheet, family, defines), style: "symbol" },
      { content: figureCell(sheet, family.head), style: "text" },
      ...(hasOrigins ? [{ content: originOf(sheet, family.head) ?? "", style: "aside" } as const] : []),
    ],
  });
  const heads = [words.quantity, words.symbol, words.value, ...(hasOrigins ? [words.origin] : [])];
  const columns = heads.map((content): Cell => ({ content, style: "text" }));
  return [{ caption: undefined, style: "list", columns, groups: grouped(sheet, families, defines, rowOf), footnotes: [] }];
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

