import type { Axis, Head, Match } from "./axes.ts";
import type { Calc } from "./calc.ts";
import { type Cell, Recipe } from "./cell.ts";
import { agree, outcomeIn } from "./expression/dimensions.ts";
import { type Figure, figureOf, formatFigure } from "./figure.ts";
import { Formula, scaleMismatch } from "./formula.ts";
import { Missing, omitted, outOfRange } from "./missing.ts";
import type { Entry, Tabulation } from "./tables.ts";
import { inEachLanguage, type Language, type Text } from "./text.ts";
import type { Mark, TableEntry, TracedTerm } from "./trace.ts";
import { toBase, type Unit } from "./units.ts";

/** What a table is entered with. A bare string or number is a key. */
export type Argument = Cell<number> | Cell<string> | Formula | string | number;

type Sought = Figure | string;

interface Found {
  readonly row: number;
  readonly column: number;
  readonly weight: number;
  readonly value: number | string;
  readonly mark: Mark;
}

const EDGE: Text = {
  en: "Beyond the table; its edge is taken, as the method allows.",
  ru: "За пределами таблицы; принято крайнее значение, как допускает методика.",
};

export class Lookup<T> extends Recipe<T> {
  constructor(
    readonly table: Tabulation,
    private readonly unit: Unit | undefined,
    readonly entered: readonly Argument[],
    private readonly namedColumn?: string,
  ) {
    super();
  }

  work(calc: Calc, unit: Unit | undefined): T | Missing {
    const { rowAxis, rowHeads, columnAxis, columnHeads } = this.table;
    if (this.unit) agree(outcomeIn(this.unit), outcomeIn(unit ?? "1"));
    const sought: Sought[] = [];
    for (const [index, argument] of this.entered.entries()) {
      const found = seek(calc, argument, index === 0 ? rowAxis : columnAxis);
      if (found instanceof Missing) return found;
      sought.push(found);
    }
    const rows = rowAxis.match(rowHeads, bare(sought[0] as Sought));
    const columns = columnAxis.match(columnHeads, this.namedColumn ?? bare(sought[1] as Sought));
    const entries = rows && columns && this.entriesAt(rows, columns);
    if (!entries) return this.noEntry(sought);
    if (rows.isBeyondEdge || columns.isBeyondEdge) calc.note("remark", EDGE);
    if (calc.draft) this.record(calc, sought, entries);
    if (!this.unit) return entries[0]?.value as T;
    const figure = entries.reduce((total, { value, weight }) => total + Number(value) * weight, 0);
    return toBase(figure, this.unit) as T;
  }

  private entriesAt(rows: Match, columns: Match): Found[] | undefined {
    const found: Found[] = [];
    for (const [row, rowWeight] of rows.weights) {
      for (const [column, columnWeight] of columns.weights) {
        const entry = this.table.rows[row]?.[column + 1] as Entry;
        if (entry === null) return undefined;
        const { value, mark } = typeof entry === "object" ? entry : { value: entry, mark: this.table.provenance.mark };
        found.push({ row, column, weight: rowWeight * columnWeight, value, mark });
      }
    }
    return found;
  }

  private noEntry(sought: readonly Sought[]): Missing {
    const { en, ru, noEntry, elseGive } = this.table.provenance;
    const at = inEachLanguage((language) => sought.map((each) => show(each, language)).join("; "));
    const remedy = elseGive ? { en: `; give ${elseGive}`, ru: `; задайте ${elseGive}` } : { en: "", ru: "" };
    const reason = {
      en: `${en} has no entry for ${at.en}${remedy.en}`,
      ru: `${ru}: нет значения для ${at.ru}${remedy.ru}`,
    };
    return noEntry === "omitted" ? omitted(reason) : outOfRange(reason);
  }

  private record(calc: Calc, sought: readonly Sought[], found: readonly Found[]): void {
    const { provenance, rowAxis, rowHeads, columnAxis, columnHeads } = this.table;
    const entries = found.map(({ row, column, value, mark }): TableEntry => {
      const heads = [printHead(rowAxis, rowHeads, row, calc.language)];
      if (!this.namedColumn) heads.push(printHead(columnAxis, columnHeads, column, calc.language));
      return { heads, value: this.unit ? { value: Number(value), unit: this.unit } : String(value), mark };
    });
    for (const mark of new Set(found.map(({ mark }) => mark))) if (mark !== "read") calc.note(mark, provenance);
    if (provenance.departure) calc.note("departure", provenance.departure);
    if (!calc.draft) return;
    calc.draft.working = {
      type: "table",
      table: provenance[calc.language],
      arguments: this.entered.map((argument, index) => ({
        term: termOf(calc, argument),
        value: sought[index] as Sought,
      })),
      entries,
    };
  }
}

function seek(calc: Calc, argument: Argument, { unit }: Axis): Sought | Missing {
  if (typeof argument === "string") return argument;
  if (typeof argument === "number") return { value: argument, unit };
  const found = calc.find<number | string>(argument);
  if (typeof found !== "number") return found;
  if (argument instanceof Formula) {
    agree(argument.outcome, outcomeIn(unit));
  } else {
    agree(outcomeIn(argument.unit ?? "1"), outcomeIn(unit));
    const wrongScale = scaleMismatch(calc.unitOf(argument), unit);
    if (wrongScale) return wrongScale;
  }
  return figureOf(found, unit);
}

function termOf(calc: Calc, argument: Argument): TracedTerm | undefined {
  if (typeof argument !== "object") return undefined;
  return argument instanceof Formula ? argument.trace(calc) : { type: "leaf", leaf: calc.stepOf(argument) };
}

function bare(sought: Sought): string | number {
  return typeof sought === "string" ? sought : sought.value;
}

function show(sought: Sought, language: Language): string {
  return typeof sought === "string" ? sought : formatFigure(sought, language, 6);
}

function printHead({ sign, unit }: Axis, heads: readonly Head[], index: number, language: Language): string {
  const print = (head: Head): string => {
    if (typeof head === "object") return head.map(print).join(", ");
    return show(typeof head === "string" ? head : { value: head, unit }, language);
  };
  const head = heads[index] as Head;
  if (head === Infinity) return `${sign === "< " ? "≥" : ">"} ${print(heads[index - 1] ?? 0)}`;
  if (head === -Infinity) return `${sign === "> " ? "≤" : "<"} ${print(heads[index + 1] ?? 0)}`;
  return sign + print(head);
}
