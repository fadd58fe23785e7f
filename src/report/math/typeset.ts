import type { FunctionName } from "../../calc/expression/functions.ts";
import type { Figure } from "../../calc/figure.ts";
import type { TracedTerm } from "../../calc/trace.ts";
import type { Unit } from "../../calc/units.ts";
import { markup } from "../markup.ts";
import type { Notation } from "../notation.ts";
import {
  type Box,
  box,
  bracketed,
  fused,
  LINE_WIDTH,
  listed,
  operator,
  prefixed,
  type Row,
  raised,
  suffixed,
  text,
  token,
  widthOf,
} from "./boxes.ts";
import { TAKE_ANGLES } from "./substitution.ts";

/** How tightly a printed term holds together; one that is looser than its place needs brackets. */
export const BINDING = { signed: 0, sum: 1, quotient: 2, product: 3, power: 4, atom: 5 } as const;
type Binding = (typeof BINDING)[keyof typeof BINDING];

export interface Printed {
  readonly row: Row;
  readonly binding: Binding;
}

/** What stands for the operands: their symbols, or their figures. */
export interface Operands {
  readonly notation: Notation;
  leaf(step: number): Printed;
  literal(figure: Figure): Printed;
  /** An operand that an empirical formula takes as a bare number. */
  bare?(term: TracedTerm, unit: Unit): Printed;
}

type Binary = TracedTerm & { type: "binary" };

const RUSSIAN_NAMES: Partial<Record<FunctionName, string>> = { tan: "tg", atan: "arctg", round: "окр" };
const NAMES: Partial<Record<FunctionName, string>> = { asin: "arcsin", acos: "arccos", atan: "arctan" };
const FENCES: Partial<Record<FunctionName, string>> = { abs: "||", floor: "⌊⌋", ceil: "⌈⌉" };
/** A sum or list over more repeated parts than this is shown by its ends; the parts' table has the rest. */
const MOST_TERMS = 24;
const ELLIPSIS = [text("…")];

export function typeset(term: TracedTerm, operands: Operands): Row {
  return new Typesetter(operands, false).print(term).row;
}

export function printFigure(figure: Figure, notation: Notation, digits?: number): Printed {
  const [number = "", unit] = notation.asItIs(figure, digits).split("\u00a0");
  const row = [
    token(
      unit ? markup`<span>${number}<span class="unit">\u00a0${unit}</span></span>` : markup`${number}`,
      0.5 * number.length + (unit ? 0.25 + 0.62 * unit.length : 0),
    ),
  ];
  if (figure.value < 0) return { row, binding: BINDING.signed };
  return { row, binding: figure.unit === "1" && !number.includes("·") ? BINDING.atom : BINDING.product };
}

class Typesetter {
  constructor(
    private readonly operands: Operands,
    /** In an exponent a quotient takes a slash. */
    private readonly isSmall: boolean,
  ) {}

  print(term: TracedTerm): Printed {
    const { operands } = this;
    switch (term.type) {
      case "leaf":
        return operands.leaf(term.leaf);
      case "number":
        return operands.literal(term);
      case "pi":
        return { row: [text("π")], binding: BINDING.atom };
      case "negate":
        return { row: prefixed(text("−"), this.atLeast(BINDING.quotient, term.term)), binding: BINDING.signed };
      case "binary":
        return this.binary(term);
      case "call":
        return this.call(term.name, term.terms);
      case "in":
        return operands.bare?.(term.term, term.unit) ?? this.print(term.term);
      case "gives": {
        if (term.unit === "1") return this.print(term.term);
        const unit = text(`\u00a0${operands.notation.unit(term.unit)}`);
        return { row: suffixed(this.atLeast(BINDING.atom, term.term), unit), binding: BINDING.product };
      }
    }
  }

  private atLeast(least: Binding, term: TracedTerm): Row {
    return enclosed(this.print(term), least);
  }

  private binary(term: Binary): Printed {
    switch (term.operator) {
      case "*": {
        const left = this.print(term.left);
        const isSigned = left.binding === BINDING.signed;
        const right = prefixed(operator("·"), this.atLeast(BINDING.product, term.right));
        return {
          row: [...(isSigned ? left.row : enclosed(left, BINDING.product)), ...right],
          binding: isSigned ? BINDING.signed : BINDING.product,
        };
      }
      case "/":
        return this.quotient(this.print(term.left), this.print(term.right));
      case "^": {
        const exponent = fused(new Typesetter(this.operands, true).print(term.right).row);
        const { left, right } = term;
        if (left.type === "call" && TAKE_ANGLES.includes(left.name) && right.type === "number" && right.value > 0) {
          return this.call(left.name, left.terms, exponent);
        }
        return { row: raised(this.atLeast(BINDING.atom, left), exponent), binding: BINDING.power };
      }
      default:
        return this.sum(term);
    }
  }

  private sum(term: Binary): Printed {
    const later: Binary[] = [];
    let first: TracedTerm = term;
    for (; first.type === "binary" && "+-".includes(first.operator); first = first.left) later.push(first);
    const addend = ({ operator: sign, right }: Binary): Row =>
      prefixed(operator(sign === "-" ? "−" : "+"), this.atLeast(BINDING.quotient, right));
    const rest = abridged(later.reverse(), addend, prefixed(operator("+"), ELLIPSIS));
    return { row: [...this.print(first).row, ...rest.flat()], binding: BINDING.sum };
  }

  private quotient(upper: Printed, lower: Printed): Printed {
    const width = Math.max(widthOf(upper.row), widthOf(lower.row));
    if (this.isSmall || width > LINE_WIDTH - 2) {
      const slash = this.isSmall ? text("/") : operator("/");
      const row = [...enclosed(upper, BINDING.product), ...prefixed(slash, enclosed(lower, BINDING.power))];
      return { row, binding: BINDING.quotient };
    }
    const fraction = markup`<mfrac>${fused(upper.row).markup}${fused(lower.row).markup}</mfrac>`;
    return { row: [box(fraction, width + 0.3)], binding: BINDING.product };
  }

  /** `power` is written on the name, as in cos²(β). */
  private call(name: FunctionName, terms: readonly TracedTerm[], power?: Box): Printed {
    const { language, separator } = this.operands.notation;
    const inside = listed(
      abridged(terms, (term) => this.print(term).row, ELLIPSIS),
      separator,
    );
    if (name === "sqrt" || name === "cbrt")
      return { row: root(inside, name === "sqrt" ? 2 : 3), binding: BINDING.power };
    const fences = FENCES[name];
    if (fences) return { row: bracketed(inside, fences), binding: BINDING.atom };
    const spelt = (language === "ru" ? RUSSIAN_NAMES[name] : undefined) ?? NAMES[name] ?? name;
    return {
      row: prefixed(fused(power ? raised([text(spelt)], power) : [text(spelt)]), bracketed(inside)),
      binding: BINDING.power,
    };
  }
}

function enclosed({ row, binding }: Printed, least: Binding): Row {
  return binding < least ? bracketed(row) : row;
}

function root(inside: Row, degree: number): Row {
  const { markup: content, width } = fused(inside);
  if (width > LINE_WIDTH - 3) return raised(bracketed(inside), text(`1/${degree}`));
  const radical =
    degree === 2 ? markup`<msqrt>${content}</msqrt>` : markup`<mroot>${content}${text("3").markup}</mroot>`;
  return [box(radical, width + 1.2)];
}

function abridged<T>(items: readonly T[], print: (item: T) => Row, gap: Row): Row[] {
  if (items.length <= MOST_TERMS) return items.map(print);
  return [...items.slice(0, 3).map(print), gap, ...items.slice(-1).map(print)];
}
