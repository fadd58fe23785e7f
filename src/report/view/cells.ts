import { ANY_PART } from "../../calc/kind.ts";
import type { Step } from "../../calc/trace.ts";
import { distinct, groupBy } from "../collections.ts";
import { breakable, type Content, markup } from "../markup.ts";
import { symbolMarkup } from "../math/symbol.ts";
import type { Family, Sheet } from "./sheet.ts";

export interface TableView {
  readonly caption: string | undefined;
  readonly style: "list" | "matrix";
  readonly columns: readonly Cell[];
  readonly groups: readonly { readonly title: string | undefined; readonly rows: readonly TableRow[] }[];
  readonly footnotes: readonly Content[];
}

export interface TableRow {
  readonly head: Cell;
  readonly cells: readonly Cell[];
}

export interface Cell {
  readonly content: Content;
  readonly style: "text" | "symbol" | "figure" | "governing" | "aside";
  readonly anchor?: string | undefined;
}

export const NOTHING = "—";
const NESTING = ": ";

/** Inputs stand under the labels of their groups: those of no group first, and a group before those within it. */
export function grouped(
  families: readonly Family[],
  titleOf: (head: Step) => string,
  rowOf: (family: Family) => TableRow,
): TableView["groups"] {
  const groups = [...groupBy(families, ({ head }) => titleOf(head))];
  const titles = groups.map(([title]) => title);
  const rank = (title: string): number =>
    title === "" ? -1 : titles.findIndex((each) => each.split(NESTING)[0] === title.split(NESTING)[0]);
  const depth = (title: string): number => title.split(NESTING).length;
  return groups
    .sort(([a], [b]) => rank(a) - rank(b) || depth(a) - depth(b))
    .map(([title, members]) => ({ title: title || undefined, rows: members.map(rowOf) }));
}

/** `Pinion: Material`. The set of a repeated part is left to its table's caption. */
export function groupLabel(sheet: Sheet, { place = "" }: Step, outerLeftOut = 0): string {
  const keys = place.split(".");
  const paths = keys.map((_, index) => keys.slice(0, index).join(".")).slice(keys.indexOf(ANY_PART) + 2 + outerLeftOut);
  return paths.flatMap((path) => sheet.label(path) ?? []).join(NESTING);
}

export function symbolOf(sheet: Sheet, { head, members }: Family, defines: boolean): Content {
  const symbols = distinct(members.map((member) => sheet.step(member).symbol)).filter(Boolean);
  const shown = symbols.map((symbol, index) => [index > 0 && ", ", symbolMarkup(symbol)]);
  if (defines || symbols.length === 0) return markup`${shown}`;
  return markup`<a href="#${sheet.anchorOf(members[0] as number)}" title="${head.label}">${shown}</a>`;
}

export function originOf({ notation: { words } }: Sheet, { working, notes, input }: Step): Content {
  if (!input) return undefined;
  if (working?.type === "from") return markup`${words.from} <code>${breakable(working.origin.reference)}</code>`;
  if (working?.type === "formula") return words.workedOut;
  return notes.some(({ type }) => type === "default") ? words.assumed : undefined;
}
