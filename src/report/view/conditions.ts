import { leavesOf } from "../../calc/expression/tree.ts";
import { digitsToTellApart, type Figure, USUAL_DIGITS } from "../../calc/figure.ts";
import type { Check, TracedComparison } from "../../engine/result.ts";
import { type Markup, markup } from "../markup.ts";
import { bracketed, equated, equation, listed, operator, prefixed, type Row } from "../math/boxes.ts";
import { figures, symbols } from "../math/operands.ts";
import { substituted } from "../math/substitution.ts";
import { printFigure, typeset } from "../math/typeset.ts";
import { digitsOf, figureIn, type Notation } from "../notation.ts";
import { groupLabel } from "./cells.ts";
import type { Sheet } from "./sheet.ts";

export interface Condition {
  readonly required: Markup;
  readonly found: Markup | undefined;
}

type Relation = TracedComparison["relation"];

/** Each relation as it reads where it holds, then where it does not. */
const SIGNS = { "<": "<≥", "<=": "≤>", ">": ">≤", ">=": "≥<", "==": "=≠", "!=": "≠=", in: "∈∉" } as const;

export function signOf(relation: Relation, holds: boolean, { words }: Notation): string {
  if (relation === "multiple-of") return holds ? words.multipleOf : words.notMultipleOf;
  return SIGNS[relation].charAt(holds ? 0 : 1);
}

/** Enough digits that figures which differ look different. Only a size keeps a fifth digit for being exact. */
export function digitsFor(figure: Figure, others: readonly Figure[], notation: Notation): number {
  const { value, unit } = notation.shown(figure);
  return Math.max(
    unit === "mm" ? digitsOf(value) : USUAL_DIGITS,
    ...others.map((other) => digitsToTellApart(value, notation.shown(other).value)),
  );
}

export function conditionsOf(sheet: Sheet, { trace, at, condition }: Check): Condition[] {
  const { comparisons = [], uses = [] } = trace ?? {};
  const compared = comparisons.map((comparison) => conditionOf(sheet, comparison, at));
  const facts = uses
    .filter((used) => compared.length === 0 || !figureIn(sheet.step(used)))
    .map((used) => factOf(sheet, used, at));
  if (compared.length > 0)
    return facts.length > 0 ? [...compared, { required: markup`${facts}`, found: undefined }] : compared;
  // A condition on words has no formula: the rule's title states it, and the facts show how it stands.
  const stated = inWords(sheet, condition) ?? (facts.length === 0 && markup`<code>${condition}</code>`);
  return [{ required: markup`${stated && markup`<span class="fact">${stated}</span>`}${facts}`, found: undefined }];
}

function inWords(sheet: Sheet, condition: string): string | undefined {
  const { words } = sheet.notation;
  const [, test, name = ""] = /^(inRange|given)\(([^)]*)\)$/.exec(condition) ?? [];
  const group = test === "given" ? sheet.label(name) : undefined;
  return test === "inRange" ? words.withinMethod : group && `${words.mustBeGiven}: ${group}`;
}

function factOf(sheet: Sheet, index: number, part: string | undefined): Markup {
  const step = sheet.step(index);
  const group = groupLabel(sheet, step);
  return markup`<span class="fact">${group && `${group} — `}${sheet.link(index, part)}: <b>${sheet.notation.result(step)}</b></span>`;
}

function conditionOf(sheet: Sheet, comparison: TracedComparison, part: string | undefined): Condition {
  const { notation } = sheet;
  const { actual, relation, limits, holds } = comparison;
  type Side = TracedComparison["actual"];
  const inSymbols = ({ term }: Side): Row => typeset(term, symbols(sheet, part));
  const inFigures = (side: Side): Row[] => {
    const { term, figure } = side;
    const others = side === actual ? limits : [actual];
    const digits = digitsFor(
      figure,
      others.map((other) => other.figure),
      notation,
    );
    const isWorked = term.type !== "leaf" && leavesOf(term).length > 0;
    const result = printFigure(notation.shown(figure), notation, digits).row;
    return equated(isWorked ? [typeset(substituted(sheet, term, figure.unit), figures(sheet)), result] : [result]);
  };
  const related = (sign: string, [first = [], ...rest]: readonly Row[]): Row[] => [
    prefixed(operator(sign), first),
    ...rest,
  ];
  const choices = (print: (side: Side) => Row): Row[] => [
    bracketed(listed(limits.map(print), notation.separator), "{}"),
  ];
  const isChoice = relation === "in";
  const wanted = isChoice ? choices(inSymbols) : limits.map(inSymbols);
  const met = isChoice ? choices((side) => inFigures(side).flat()) : limits.flatMap(inFigures);
  const isSeries = isChoice && limits.every(({ term }) => term.type === "number");
  const required = [inSymbols(actual), ...related(signOf(relation, true, notation), wanted)];
  return {
    required: equation(isSeries ? [required.flat()] : required),
    found: equation(
      isSeries
        ? equated([inSymbols(actual), inFigures(actual).flat()])
        : [...inFigures(actual), ...related(signOf(relation, holds, notation), met)],
    ),
  };
}
