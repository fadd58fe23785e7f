import { leavesOf } from "../../calc/expression/tree.ts";
import type { Figure } from "../../calc/figure.ts";
import type { Note, Step, TracedTerm } from "../../calc/trace.ts";
import { distinct, groupBy } from "../collections.ts";
import { type Markup, markup } from "../markup.ts";
import { box, equated, equation, LINE_WIDTH, type Row, token, widthOf } from "../math/boxes.ts";
import { figures, symbols } from "../math/operands.ts";
import { givesRadians, substituted } from "../math/substitution.ts";
import { symbolMarkup, symbolWidth } from "../math/symbol.ts";
import { printFigure, typeset } from "../math/typeset.ts";
import { figureIn, inUnit } from "../notation.ts";
import type { Words } from "../words.ts";
import { remarksOn } from "./remarks.ts";
import type { Family, Sheet } from "./sheet.ts";

export interface StepView {
  readonly anchor: string | undefined;
  readonly label: string;
  readonly ref: string | undefined;
  /** Its formula or its label needs the whole width of the page. */
  readonly isWide: boolean;
  /** A solution that other steps draw on, with nothing of its own to show. */
  readonly isEmpty: boolean;
  readonly lines: readonly Line[];
  /** What holds for every line. */
  readonly remarks: readonly Markup[];
  readonly flags: readonly Flag[];
}

interface Line {
  /** Parts whose working is the same share a line. */
  readonly part: string;
  readonly equation: Markup;
  readonly remarks: readonly Markup[];
}

interface Flag {
  readonly type: Note["type"];
  readonly text: string;
}

/** Of the column beside the labels. */
const COLUMN_WIDTH = 0.8 * LINE_WIDTH;
const LONGEST_LABEL = 90;
const FLAGS = {
  default: "assumed",
  override: "given",
  restored: "restored",
  unconfirmed: "unconfirmed",
  departure: "departure",
} as const satisfies Partial<Record<Note["type"], keyof Words>>;

export function stepView(sheet: Sheet, { anchor, head }: Family, members: readonly number[]): StepView {
  const { words } = sheet.notation;
  const steps = members.map((member) => sheet.step(member));
  const alike = groupBy(
    steps.map((step) => ({ step, sides: sidesOf(sheet, step), remarks: remarksOn(sheet, step) })),
    ({ step, sides, remarks }) => markup`${equation(sides)}${remarks}${sheet.notation.result(step)}`.toHTML(),
  );
  const worked = [...alike.values()].map((group) => ({ ...group[0], steps: group.map(({ step }) => step) }));
  const isCommon = (remark: Markup): boolean =>
    worked.every(({ remarks }) => remarks.some((each) => each.toHTML() === remark.toHTML()));
  const types = distinct(steps.flatMap(({ notes }) => notes.map(({ type }) => type)));
  return {
    anchor: head.input ? undefined : anchor,
    // The operand of a designer's own formula has no name but its symbol.
    label: head.label === head.symbol ? "" : head.label,
    ref: head.ref && /^\d[\d.]*$/.test(head.ref) ? `${words.clause}\u00a0${head.ref}` : head.ref,
    isWide:
      head.label.length > LONGEST_LABEL ||
      worked.some(({ sides }) => sides.some((side) => widthOf(side) > COLUMN_WIDTH)),
    isEmpty:
      types.length === 0 && worked.every(({ step, remarks }) => step.result === undefined && remarks.length === 0),
    lines: worked.map(({ step, steps: sharing, sides, remarks }, index) => ({
      part: sharing.flatMap(({ per, at }) => (at === undefined ? [] : sheet.partLabel(per, at))).join("; "),
      equation:
        sides.length > 0
          ? equation(withEndsAttached(withoutRepeat(sides, worked[index - 1]?.sides ?? [])))
          : markup`<b>${sheet.notation.result(step)}</b>`,
      remarks: remarks.filter((remark) => !isCommon(remark)),
    })),
    remarks: worked[0]?.remarks.filter(isCommon) ?? [],
    flags: types.flatMap((type) => (type === "remark" ? [] : { type, text: words[FLAGS[type]] })),
  };
}

/** A formula in symbols is not printed again under itself. */
function withoutRepeat(sides: readonly Row[], above: readonly Row[]): readonly Row[] {
  const [formula, formulaAbove] = [sides, above].map((each) => equation(each.slice(1, 2)).toHTML());
  return sides.length > 3 && formula === formulaAbove ? sides.toSpliced(1, 1) : sides;
}

/** Neither the symbol nor the result should stand alone on a line if its neighbour can come with it. */
function withEndsAttached([symbol = [], next = [], ...rest]: readonly Row[]): readonly Row[] {
  const sides = [[...symbol, ...next], ...rest];
  const tail = sides.slice(-2).flat();
  return sides.length > 1 && widthOf(tail) <= COLUMN_WIDTH ? [...sides.slice(0, -2), tail] : sides;
}

/** The symbol, the formula in symbols, the same in figures, and the result: each only if it adds something. */
function sidesOf(sheet: Sheet, step: Step): Row[] {
  const figure = figureIn(step);
  if (!figure) return [];
  const { symbol, working } = step;
  const result = sheet.notation.shown(figure);
  const { row } = printFigure(result, sheet.notation);
  return equated([
    ...(symbol ? [[token(markup`<span>${symbolMarkup(symbol)}</span>`, symbolWidth(symbol))]] : []),
    ...(working?.type === "formula" ? formulaSides(sheet, step, working.term, result) : []),
    row.map((each) => box(markup`<mrow class="result">${each.markup}</mrow>`, each.width)),
  ]);
}

function formulaSides(sheet: Sheet, step: Step, whole: TracedTerm, result: Figure): Row[] {
  const { notation } = sheet;
  const term = whole.type === "gives" ? whole.term : whole;
  const inOwnUnit = (figure: Figure): Row[] => (figure.unit === result.unit ? [] : [printFigure(figure, notation).row]);
  if (term.type === "number") return term.unit === "1" ? [] : inOwnUnit(term);
  const inSymbols = typeset(term, symbols(sheet, step.at));
  if (term.type === "leaf") {
    const isSame = sheet.step(term.leaf).symbol === step.symbol && sheet.qualifier(term.leaf, step.at) === "";
    return isSame ? [] : [inSymbols];
  }
  const leaves = leavesOf(term);
  const spellsItself = leaves.map((leaf) => sheet.step(leaf).symbol).join("/") === step.symbol && leaves.length > 1;
  const inFigures = substituted(sheet, term, whole.type === "gives" ? "1" : result.unit);
  const computedIn = whole.type === "gives" ? whole.unit : result.unit === "deg" && givesRadians(inFigures) && "rad";
  return [
    ...(spellsItself ? [] : [inSymbols]),
    ...(leaves.length > 0 ? [typeset(inFigures, figures(sheet))] : []),
    ...(computedIn ? inOwnUnit(inUnit(result, computedIn)) : []),
  ];
}
