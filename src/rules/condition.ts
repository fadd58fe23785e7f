import { attempt, type Calc } from "../calc/calc.ts";
import { type Cell, Redirect } from "../calc/cell.ts";
import { parseCondition } from "../calc/expression/parse.ts";
import { type Condition, ExpressionError, type Side, type Term } from "../calc/expression/tree.ts";
import { Group, WordInput } from "../calc/inputs.ts";
import { Missing } from "../calc/missing.ts";
import { suggestion } from "../calc/nearest.ts";
import { Value } from "../calc/values.ts";
import { bindComparison, type Comparison } from "./comparison.ts";
import type { Scope } from "./scope.ts";

export interface Verdict {
  readonly holds: boolean;
  /** The comparisons that led to it, the decisive one first. */
  readonly comparisons: readonly Comparison[];
}

/** A condition bound to a kind. It has three outcomes: it holds, it does not, or a figure is missing. */
export type Test = (calc: Calc) => Verdict | Missing;

const HOLDS: Verdict = { holds: true, comparisons: [] };
const FAILS: Verdict = { holds: false, comparisons: [] };

/** Throws an `ExpressionError` for a name that does not exist, a misspelt word or dimensions that differ. */
export function bindCondition(source: string, scope: Scope): Test {
  return bind(parseCondition(source), scope);
}

function bind(condition: Condition, scope: Scope): Test {
  switch (condition.type) {
    case "truth":
      return () => verdictOf(condition.holds);
    case "flag":
      return bindFlag(condition.name, scope);
    case "question": {
      const { question, name } = condition;
      const cell = question === "given" ? scope.input(name) : scope.cell(name);
      return (calc) => verdictOf(attempt(() => calc[question](cell)));
    }
    case "not":
      return negated(bind(condition.condition, scope));
    case "and":
    case "or":
      return joined(
        condition.type,
        condition.conditions.map((each) => bind(each, scope)),
      );
    case "multiple":
      return numeric([condition.actual, condition.step], "multiple-of", scope);
    case "among":
      return (
        bindWords(condition.actual, condition.choices, scope) ??
        numeric([condition.actual, ...condition.choices], "in", scope)
      );
    case "compare": {
      const { actual, relation, limit } = condition;
      const words = relation === "==" || relation === "!=" ? bindWords(actual, [limit], scope) : undefined;
      if (words) return relation === "==" ? words : negated(words);
      return numeric([actual, limit], relation, scope);
    }
  }
}

function verdictOf(holds: boolean | Missing): Verdict | Missing {
  if (holds instanceof Missing) return holds;
  return holds ? HOLDS : FAILS;
}

function negated(test: Test): Test {
  return (calc) => {
    const verdict = test(calc);
    return verdict instanceof Missing ? verdict : verdictOf(!verdict.holds);
  };
}

/** A missing figure matters only where the other conditions leave the answer open. */
function joined(type: "and" | "or", tests: readonly Test[]): Test {
  const decisive = type === "or";
  return (calc) => {
    const verdicts: Verdict[] = [];
    let missing: Missing | undefined;
    for (const test of tests) {
      const verdict = test(calc);
      if (verdict instanceof Missing) missing = verdict.and(missing);
      else verdicts.push(verdict);
    }
    const deciding = verdicts.filter(({ holds }) => holds === decisive);
    if (deciding.length === 0 && missing) return missing;
    // The worst condition governs an `and`, and the best one an `or`.
    const rank = ({ comparisons }: Verdict): number => (decisive ? 1 : -1) * (comparisons[0]?.utilization ?? 0);
    const shown = (deciding.length > 0 ? deciding : verdicts).sort((a, b) => rank(a) - rank(b));
    return { holds: deciding.length > 0 === decisive, comparisons: shown.flatMap(({ comparisons }) => comparisons) };
  };
}

function numeric(sides: readonly Side[], relation: Comparison["relation"], scope: Scope): Test {
  const word = sides.find((side) => side.type === "word");
  if (word) {
    throw new ExpressionError({
      en: `the word '${word.word}' can only be tested against a word, with ==, != or in`,
      ru: `слово '${word.word}' сравнивают только со словом: ==, != или in`,
    });
  }
  const compare = bindComparison(sides as Term<string>[], relation, scope);
  return (calc) => {
    const comparison = compare(calc);
    return comparison instanceof Missing ? comparison : { holds: comparison.holds, comparisons: [comparison] };
  };
}

function bindFlag(name: string, scope: Scope): Test {
  const cell = scope.cell(name);
  if (cell.unit || isWord(cell, scope) || declarationOf(cell, scope) instanceof Group) {
    throw new ExpressionError({
      en: `"${name}" is not a yes or no; compare it with something, or ask has(${name})`,
      ru: `«${name}» не «да/нет»; сравните его с чем-либо или спросите has(${name})`,
    });
  }
  return (calc) => {
    const found = calc.find(cell);
    return verdictOf(found instanceof Missing ? found : found === true);
  };
}

function bindWords(actual: Side, choices: readonly Side[], scope: Scope): Test | undefined {
  if (actual.type !== "leaf") return undefined;
  const cell = scope.cell(actual.leaf);
  if (cell.unit) return undefined;
  if (!isWord(cell, scope)) throw notAWord(actual.leaf, declarationOf(cell, scope));
  const known = wordsOf(declarationOf(cell, scope));
  const others = choices.map((choice) => {
    if (choice.type === "leaf" && isWord(scope.cell(choice.leaf), scope)) return scope.cell(choice.leaf);
    if (choice.type === "word" && (known?.includes(choice.word) ?? true)) return choice.word;
    const written = choice.type === "word" ? choice.word : String(choice.type === "number" ? choice.value : "…");
    const remedy = suggestion(written, known ?? []);
    throw new ExpressionError({
      en: `${written} is not a quoted word that this input can be; ${remedy.en}`,
      ru: `${written} не входит в число допустимых здесь слов (слово пишут в кавычках); ${remedy.ru}`,
    });
  });
  return (calc) =>
    verdictOf(
      attempt(() => others.some((other) => calc.get(cell) === (typeof other === "string" ? other : calc.get(other)))),
    );
}

function notAWord(name: string, declared: Cell<unknown>): ExpressionError {
  const question = declared instanceof Group ? `has(${name})` : name;
  return new ExpressionError({
    en: `"${name}" is not a word or a number, and cannot be compared; write "${question}" or "not ${question}"`,
    ru: `«${name}» не слово и не число, сравнивать его нельзя; пишите «${question}» или «not ${question}»`,
  });
}

function isWord(cell: Cell<unknown>, scope: Scope): boolean {
  const declared = declarationOf(cell, scope);
  return declared instanceof WordInput || wordsOf(declared) !== undefined;
}

function declarationOf(cell: Cell<unknown>, scope: Scope): Cell<unknown> {
  if (!(cell instanceof Redirect)) return cell;
  const target = cell.target(Object.keys(scope.set?.cases ?? {})[0]);
  return target instanceof Missing ? cell : target[0];
}

function wordsOf(cell: Cell<unknown>): readonly string[] | undefined {
  if (cell instanceof WordInput) return cell.choices;
  return cell instanceof Value && cell.options.meanings ? Object.keys(cell.options.meanings) : undefined;
}
