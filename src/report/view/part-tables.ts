import type { Step } from "../../calc/trace.ts";
import { isHardness } from "../../calc/units.ts";
import { evenRuns, groupBy } from "../collections.ts";
import { type Content, markup } from "../markup.ts";
import { symbolMarkup } from "../math/symbol.ts";
import { figureIn } from "../notation.ts";
import { type Cell, grouped, groupLabel, NOTHING, originOf, symbolOf, type TableRow, type TableView } from "./cells.ts";
import type { PartChoice } from "./parts.ts";
import type { PlannedChapter } from "./plan.ts";
import type { Family, Sheet } from "./sheet.ts";

/** Up to this many parts stand as columns; more stand as rows. */
const MOST_PART_COLUMNS = 6;
const MOST_FIGURE_COLUMNS = 8;

/** Symbols lead to a table of inputs, and from any other to their steps. A chapter's table shades the figures that it works. */
type Purpose = "inputs" | "summary" | PlannedChapter;

export function partTables(sheet: Sheet, choice: PartChoice, families: readonly Family[], purpose: Purpose): TableView[] {
  const repeated = families.filter(({ head }) => head.at !== undefined && head.result !== undefined);
  return [...groupBy(repeated, ({ head }) => head.per)].flatMap(([set, members]) =>
    new PartTable(sheet, choice, set, members, purpose).views(),
  );
}

class PartTable {
  private readonly parts: readonly string[];
  private readonly defines: boolean;
  private readonly worked: ReadonlySet<Step>;
  private readonly leftOut: number;
  private readonly steps: ReadonlyMap<Family, ReadonlyMap<string | undefined, Step>>;
  /** Where inputs came from, each numbered when a cell first refers to it. */
  private origins = new Map<string, Content>();

  constructor(
    private readonly sheet: Sheet,
    choice: PartChoice,
    private readonly set: string | undefined,
    private readonly families: readonly [Family, ...Family[]],
    private readonly purpose: Purpose,
  ) {
    this.defines = purpose === "inputs";
    const worked = typeof purpose === "string" ? [] : families.flatMap((family) => choice.worked(family, purpose.rules));
    this.worked = new Set(worked.map((member) => sheet.step(member)));
    ({ parts: this.parts, leftOut: this.leftOut } = choice.listed(families));
    const byPart = ({ members }: Family): Map<string | undefined, Step> =>
      new Map(members.map((member) => [sheet.step(member).at, sheet.step(member)]));
    this.steps = new Map(families.map((family) => [family, byPart(family)]));
  }

  views(): TableView[] {
    if (this.parts.length <= MOST_PART_COLUMNS) return [this.partsAcross()];
    return evenRuns(this.families, MOST_FIGURE_COLUMNS).map((run) => this.partsDown(run));
  }

  private partsAcross(): TableView {
    const { sheet, defines } = this;
    const { words } = sheet.notation;
    const rowOf = (family: Family): TableRow => ({
      head: { content: this.titleOf(family, family.head.label), style: "text", anchor: defines ? family.anchor : undefined },
      cells: [{ content: symbolOf(sheet, family, defines), style: "symbol" }, ...this.parts.map((part) => this.cell(family, part))],
    });
    const columns: Cell[] = [
      { content: words.quantity, style: "text" },
      { content: words.symbol, style: "text" },
      ...this.parts.map((part): Cell => ({ content: sheet.partLabel(this.set, part), style: "figure" })),
    ];
    return this.view(columns, grouped(this.families, (head) => (defines ? groupLabel(sheet, head) : ""), rowOf), []);
  }

  private partsDown(families: readonly Family[]): TableView {
    const { sheet, defines } = this;
    const columns = families.map((family): Cell => ({
      content: this.titleOf(family, family.head.symbol ? symbolOf(sheet, family, defines) : family.head.label),
      style: "figure",
      anchor: defines ? family.anchor : undefined,
    }));
    const rows = this.parts.map((part): TableRow => ({
      head: { content: sheet.partLabel(this.set, part), style: "text" },
      cells: families.map((family) => this.cell(family, part)),
    }));
    const legend = families
      .filter(({ head }) => defines && head.symbol)
      .map(({ head }) => markup`${symbolMarkup(head.symbol)} — ${[groupLabel(sheet, head), head.label].filter(Boolean).join(": ")}`);
    return this.view([{ content: sheet.notation.words.part, style: "text" }, ...columns], [{ title: undefined, rows }], legend);
  }

  private view(columns: readonly Cell[], groups: TableView["groups"], legend: readonly Content[]): TableView {
    const origins = [...this.origins.values()].map((origin, index) => markup`<sup>${index + 1})</sup> ${origin}`);
    this.origins = new Map();
    const leftOut = this.leftOut > 0 ? [`${this.sheet.notation.words.partsLeftOut}: ${this.leftOut}`] : [];
    const shaded = this.worked.size > 0 ? [this.sheet.notation.words.shaded] : [];
    const caption = this.sheet.label(this.set ?? "");
    return { caption, style: "matrix", columns, groups, footnotes: [...legend, ...origins, ...shaded, ...leftOut] };
  }

  private titleOf(family: Family, name: Content): Content {
    const unit = this.unitOf(family);
    return markup`${name}${unit && markup`, <span class="unit">${unit}</span>`}`;
  }

  /** Parts share a unit, but hardnesses may be on different scales, so each keeps its own. */
  private unitOf({ head }: Family): string | undefined {
    const { notation } = this.sheet;
    const figure = figureIn(head);
    return figure && !isHardness(figure.unit) ? notation.unit(notation.shown(figure).unit) : undefined;
  }

  private cell(family: Family, part: string): Cell {
    const { notation } = this.sheet;
    const step = this.steps.get(family)?.get(part);
    if (!step) return { content: NOTHING, style: "figure" };
    const figure = figureIn(step);
    const digits = this.purpose === "summary" ? notation.drawingDigitsOf(step) : notation.digitsOf(step);
    const shown = figure && this.unitOf(family) ? notation.number(notation.shown(figure).value, digits) : notation.result(step, digits);
    return { content: markup`${shown}${this.defines && this.footnote(step)}`, style: this.worked.has(step) ? "governing" : "figure" };
  }

  private footnote(step: Step): Content {
    const origin = originOf(this.sheet, step);
    if (!origin) return undefined;
    const key = markup`${origin}`.toHTML();
    this.origins.set(key, origin);
    return markup`<sup class="footnote">${[...this.origins.keys()].indexOf(key) + 1})</sup>`;
  }
}
