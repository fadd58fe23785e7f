import { attempt, Calc } from "../calc/calc.ts";
import { Cell, type Definition, Redirect } from "../calc/cell.ts";
import type { Term } from "../calc/expression/tree.ts";
import { formatFigure } from "../calc/figure.ts";
import { Formula } from "../calc/formula.ts";
import type { Input } from "../calc/inputs.ts";
import { keyAt } from "../calc/kind.ts";
import { Lookup } from "../calc/lookup.ts";
import { Missing } from "../calc/missing.ts";
import { Method, Noted } from "../calc/recipes.ts";
import type { Language } from "../calc/text.ts";
import { UNITS } from "../calc/units.ts";
import { Value } from "../calc/values.ts";
import type { Worksheet } from "../calc/worksheet.ts";

interface Outline {
  /** The formula, table or method; empty where the example does not reach it. */
  readonly text: string;
  /** It depends on the design, and this is the example's branch. */
  readonly varies: boolean;
  readonly uses: readonly Value<unknown>[];
}

const PRECEDENCE = { "+": 1, "-": 1, "*": 2, "/": 2, "^": 4 };
const SIGNS = { "+": " + ", "-": " − ", "*": "·", "/": "/", "^": "^" };
const NEGATION = 3;
const ATOM = 5;

type Printed = readonly [text: string, precedence: number];

/** How a value is found, in symbols. A calculation that branches is shown as it runs for the example. */
export function outlineOf(value: Value<unknown>, example: Worksheet): Outline {
  const parts = value.per && example.partsOf(value.per);
  const candidates = parts ? (parts instanceof Missing ? [] : parts.list) : [undefined];
  const outlines = (candidates.length > 0 ? candidates : ["NAME"]).map((part) =>
    new Outliner(new Calc(example, part)).of(value),
  );
  return outlines.find(({ text }) => text !== "") ?? (outlines[0] as Outline);
}

class Outliner {
  private readonly uses = new Set<Value<unknown>>();
  private varies = false;

  constructor(private readonly calc: Calc) {}

  of(value: Value<unknown>): Outline {
    // A solution runs as ordinary code, and has no formula to show.
    const text = value.unit ? this.definition(value.definition) : "";
    return { text, varies: this.varies, uses: [...this.uses] };
  }

  private get language(): Language {
    return this.calc.language;
  }

  private definition(definition: Definition<unknown> | unknown): string {
    if (typeof definition === "function") {
      this.varies = true;
      return this.definition(attempt(() => definition(this.calc)));
    }
    if (definition instanceof Noted) return this.definition(definition.definition);
    if (definition instanceof Method) return definition.name[this.language];
    if (definition instanceof Lookup) {
      return `${definition.table.provenance[this.language]} (${definition.entered.map((each) => this.operand(each)[0]).join("; ")})`;
    }
    return definition instanceof Formula || definition instanceof Cell ? this.operand(definition, true)[0] : "";
  }

  private operand(operand: unknown, byName = false): Printed {
    if (operand instanceof Formula) return this.term(operand.term, (index) => this.operand(operand.operands[index]));
    if (operand instanceof Redirect) {
      const target = operand.target(this.calc.at);
      if (target instanceof Missing) return ["…", ATOM];
      const [cell, part] = target;
      const [text, precedence] = this.operand(cell, byName);
      return [keyAt(text, part === this.calc.at ? undefined : part), precedence];
    }
    if (!(operand instanceof Cell)) return [String(operand), ATOM];
    if (operand instanceof Value) this.uses.add(operand);
    const { symbol, options } = operand as Value<unknown> | Input<unknown>;
    const name = this.calc.worksheet.nameOf({ cell: operand, at: undefined }) ?? options[this.language];
    const printed = (byName && !(operand instanceof Value) ? name : symbol) || name;
    return [printed, printed.includes("/") ? 0 : ATOM];
  }

  private term(term: Term<number>, leaf: (index: number) => Printed): Printed {
    const within = (inner: Term<number>, least: number): string => {
      const [text, precedence] = this.term(inner, leaf);
      return precedence < least ? `(${text})` : text;
    };
    switch (term.type) {
      case "leaf":
        return leaf(term.leaf);
      case "number":
        return [formatFigure(term, this.language, 8), term.value < 0 ? 0 : term.unit === "1" ? ATOM : PRECEDENCE["*"]];
      case "pi":
        return ["π", ATOM];
      case "negate":
        return [`−${within(term.term, NEGATION)}`, 0];
      case "call":
        return [
          `${term.name === "sqrt" ? "√" : term.name}(${term.terms.map((each) => within(each, 0)).join("; ")})`,
          ATOM,
        ];
      case "in":
        return term.unit === "1"
          ? this.term(term.term, leaf)
          : [`${within(term.term, ATOM)}{${UNITS[term.unit][this.language]}}`, ATOM];
      case "gives":
        return [`${within(term.term, PRECEDENCE["*"])} ${UNITS[term.unit][this.language]}`.trim(), PRECEDENCE["*"]];
      case "binary": {
        const { operator, left, right } = term;
        const own = PRECEDENCE[operator];
        const regroups = operator === "+" || operator === "*";
        return [
          within(left, operator === "^" ? ATOM : own) + SIGNS[operator] + within(right, regroups ? own : own + 1),
          own,
        ];
      }
    }
  }
}
