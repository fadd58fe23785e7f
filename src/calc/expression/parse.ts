import { RELATIONS, type Relation } from "../compare.ts";
import { LIMITS } from "../limits.ts";
import type { Text } from "../text.ts";
import { FUNCTIONS, isFunctionName } from "./functions.ts";
import { type Token, tokenize } from "./tokens.ts";
import { type Condition, ExpressionError, type Operator, QUESTIONS, type Side, type Term } from "./tree.ts";

const END: Token = { type: "end", text: "" };
const RELATION_SIGNS = Object.keys(RELATIONS) as Relation[];
const MIRRORED: Record<Relation, Relation> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!=" };
const KEYWORDS = ["and", "or", "not", "in"];

export function parseTerm(source: string): Term<string> {
  const parser = new Parser(tokenize(source));
  return parser.ended(parser.sum());
}

export function parseCondition(source: string): Condition {
  const parser = new Parser(tokenize(source));
  return parser.ended(parser.disjunction());
}

/** Recursive descent: one method for each level of precedence, the loosest first. */
class Parser {
  private position = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  ended<T>(tree: T): T {
    if (this.next !== END) throw this.unexpected({ en: "an operator or a unit", ru: "знак действия или единица" });
    return tree;
  }

  disjunction(): Condition {
    return this.joined("or", () => this.joined("and", () => this.negation()));
  }

  private joined(type: "and" | "or", read: () => Condition): Condition {
    const first = read();
    const conditions = [first];
    while (this.take(type)) conditions.push(read());
    return conditions.length === 1 ? first : { type, conditions };
  }

  private negation(): Condition {
    if (this.take("not")) return { type: "not", condition: this.negation() };
    const truth = this.take("true", "false");
    if (truth) return { type: "truth", holds: truth === "true" };
    const question = this.take(...QUESTIONS);
    if (question) return { type: "question", question, name: this.enclosed("(", ")", () => this.name()) };
    if (this.take("multipleOf")) return this.enclosed("(", ")", () => this.multiple());
    if (this.bracketHoldsCondition()) return this.enclosed("(", ")", () => this.disjunction());
    return this.comparison();
  }

  private multiple(): Condition {
    const actual = this.sum();
    this.expect(",");
    return { type: "multiple", actual, step: this.sum() };
  }

  /** A bracket holds arithmetic if more arithmetic or a relation follows it. */
  private bracketHoldsCondition(): boolean {
    if (this.next.type !== "sign" || this.next.text !== "(") return false;
    let depth = 0;
    let index = this.position;
    do {
      const { type, text } = this.tokens[index++] ?? END;
      if (type === "end") return true;
      if (type === "sign") depth += Number(text === "(") - Number(text === ")");
    } while (depth > 0);
    return ["", ")", "and", "or"].includes((this.tokens[index] ?? END).text);
  }

  private comparison(): Condition {
    const first = this.side();
    if (this.take("in")) {
      return { type: "among", actual: first, choices: this.enclosed("[", "]", () => this.list(() => this.side())) };
    }
    const relation = this.take(...RELATION_SIGNS);
    if (!relation) {
      if (first.type === "leaf") return { type: "flag", name: first.leaf };
      throw this.unexpected({ en: "a comparison such as <= or >=", ru: "сравнение, например <= или >=" });
    }
    const second = this.side();
    const mirrored: Condition = { type: "compare", actual: second, relation: MIRRORED[relation], limit: first };
    const further = this.take(...RELATION_SIGNS);
    if (further) {
      return {
        type: "and",
        conditions: [mirrored, { type: "compare", actual: second, relation: further, limit: this.side() }],
      };
    }
    const limitComesFirst = first.type === "number" || first.type === "word";
    return limitComesFirst ? mirrored : { type: "compare", actual: first, relation, limit: second };
  }

  private side(): Side {
    const token = this.next;
    if (token.type !== "word") return this.sum();
    this.position++;
    return { type: "word", word: token.text };
  }

  sum(): Term<string> {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.signed()));
  }

  private chain(operators: Operator[], read: () => Term<string>): Term<string> {
    let left = read();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      left = { type: "binary", operator, left, right: read() };
    }
    return left;
  }

  /** A power binds tighter than a minus: -a^2 is -(a^2). */
  private signed(): Term<string> {
    if (this.take("-")) {
      const term = this.signed();
      return term.type === "number" ? { ...term, value: -term.value } : { type: "negate", term };
    }
    const base = this.atom();
    return this.take("^") ? { type: "binary", operator: "^", left: base, right: this.signed() } : base;
  }

  private atom(): Term<string> {
    const token = this.next;
    if (token.type === "number") {
      this.position++;
      return { type: "number", value: token.value, unit: token.unit };
    }
    if (this.at("(")) return this.enclosed("(", ")", () => this.sum());
    if (this.take("pi")) return { type: "pi" };
    const name = this.name();
    return this.at("(") ? this.call(name) : { type: "leaf", leaf: name };
  }

  private call(name: string): Term<string> {
    if (!isFunctionName(name)) {
      const known = Object.keys(FUNCTIONS).join(", ");
      throw new ExpressionError({
        en: `there is no function "${name}"; use one of ${known}`,
        ru: `функции «${name}» нет; есть ${known}`,
      });
    }
    const read = (): Term<string> => this.sum();
    const terms = this.enclosed("(", ")", () => (FUNCTIONS[name].takesMany ? this.list(read) : [read()]));
    return { type: "call", name, terms };
  }

  private name(): string {
    const { type, text } = this.next;
    if (type !== "name" || KEYWORDS.includes(text))
      throw this.unexpected({ en: "a name or a number", ru: "имя или число" });
    this.position++;
    return text;
  }

  private list<T>(read: () => T): T[] {
    const items = [read()];
    while (this.take(",")) items.push(read());
    return items;
  }

  private enclosed<T>(opening: string, closing: string, read: () => T): T {
    this.expect(opening);
    if (++this.depth > LIMITS.nesting) {
      throw new ExpressionError({
        en: `the brackets nest deeper than the limit of ${LIMITS.nesting}; simplify the expression`,
        ru: `вложенность скобок превышает предел ${LIMITS.nesting}; упростите выражение`,
      });
    }
    const inside = read();
    this.depth--;
    this.expect(closing);
    return inside;
  }

  private get next(): Token {
    return this.tokens[this.position] ?? END;
  }

  private at(text: string): boolean {
    return this.next.type !== "word" && this.next.text === text;
  }

  private take<T extends string>(...texts: readonly T[]): T | undefined {
    const found = texts.find((text) => this.at(text));
    if (found) this.position++;
    return found;
  }

  private expect(sign: string): void {
    if (!this.take(sign)) throw this.unexpected({ en: `"${sign}"`, ru: `«${sign}»` });
  }

  private unexpected(wanted: Text): ExpressionError {
    const { type, text } = this.next;
    const found = type === "end" ? { en: "the end", ru: "конец выражения" } : { en: `"${text}"`, ru: `«${text}»` };
    return new ExpressionError({
      en: `expected ${wanted.en}, but found ${found.en}`,
      ru: `ожидается ${wanted.ru}, а стоит ${found.ru}`,
    });
  }
}
