import { parseCondition } from "../calc/expression/parse.ts";
import { type Condition, leavesOf, type Side } from "../calc/expression/tree.ts";
import type { Language } from "../calc/text.ts";
import type { Value } from "../calc/values.ts";
import type { Worksheet } from "../calc/worksheet.ts";
import { STATUS_WORDS } from "../output/words.ts";
import type { Rule } from "../rules/bind.ts";
import { formatCitation, type GuardDefinition } from "../rules/definitions.ts";
import { Scope } from "../rules/scope.ts";
import { outlineOf } from "./formulas.ts";

const WORDS = {
  en: {
    source: "Source",
    severity: "Severity",
    each: "Checked for each of",
    where: "where",
    guards: "Before the condition",
    when: "when",
    unless: "unless",
    needs: "needs",
    always: "It always applies.",
    condition: "Condition",
    formulas: "Formulas",
    change: "If it fails, change",
    varies: "* depends on the design; shown for the example that `normcheck init` prints",
  },
  ru: {
    source: "Источник",
    severity: "Строгость",
    each: "Проверяется для каждого из",
    where: "если",
    guards: "До проверки условия",
    when: "при условии",
    unless: "при невыполнении условия",
    needs: "нужны",
    always: "Применяется всегда.",
    condition: "Условие",
    formulas: "Формулы",
    change: "Если не выполнено, измените",
    varies: "* зависит от конструкции; показано для примера из `normcheck init`",
  },
};

export function describeGuard(
  guard: GuardDefinition,
  language: Language,
  quote: (code: string) => string = String,
): string {
  const words = WORDS[language];
  if ("needs" in guard) return `${words.needs} ${guard.needs.map(quote).join(", ")}`;
  const condition = "when" in guard ? `${words.when} ${quote(guard.when)}` : `${words.unless} ${quote(guard.unless)}`;
  return `${STATUS_WORDS[guard.status][language]} ${condition}`;
}

/** The clause, when it applies, the condition, its formulas, and what to change. */
export function explainRule({ id, definition }: Rule, example: Worksheet): string {
  const { language } = example;
  const words = WORDS[language];
  const { title, source, severity, category, each, where, guards, require, adjust, advice } = definition;
  const indented = (heading: string, lines: readonly string[]): string =>
    lines.length > 0 ? [`${heading}:`, ...lines].join("\n  ") : "";
  const scope = Scope.each(example.kind, each);
  const named = namesIn(parseCondition(require)).map((name) => scope.cell(name));
  const formulas = formulasBehind(
    named.filter((cell) => example.kind.values.has(cell as Value<unknown>)) as Value<unknown>[],
    example,
  );
  const paragraphs = [
    `${id}: ${title[language]}\n${words.source}: ${formatCitation(source, language)}\n${words.severity}: ${severity} (${category})`,
    each && `${words.each}: ${each}${where ? `, ${words.where} ${where}` : ""}`,
    guards.length > 0
      ? indented(
          words.guards,
          guards.map((guard) => describeGuard(guard, language)),
        )
      : words.always,
    indented(words.condition, [require]),
    indented(words.formulas, formulas.some((line) => line.endsWith("*")) ? [...formulas, words.varies] : formulas),
    [adjust.length > 0 && `${words.change}: ${adjust.join(", ")}`, advice?.[language]].filter(Boolean).join("\n"),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

/** From the figures of the condition down to the inputs. */
function formulasBehind(roots: readonly Value<unknown>[], example: Worksheet): string[] {
  const values = new Set(roots);
  const lines: string[] = [];
  for (const value of values) {
    const { text, varies, uses } = outlineOf(value, example);
    for (const used of uses) values.add(used);
    const id = example.kind.values.get(value)?.id;
    const formula = [value.symbol, text].filter(Boolean).join(" = ");
    lines.push(
      `${value.options[example.language]}${id ? ` (${id})` : ""}${formula && `: ${formula}`}${varies ? " *" : ""}`,
    );
  }
  return lines;
}

function namesIn(condition: Condition): string[] {
  const inSides = (...sides: readonly Side[]): string[] =>
    sides.flatMap((side) => (side.type === "word" ? [] : leavesOf(side)));
  switch (condition.type) {
    case "truth":
      return [];
    case "flag":
    case "question":
      return [condition.name];
    case "not":
      return namesIn(condition.condition);
    case "and":
    case "or":
      return condition.conditions.flatMap(namesIn);
    case "compare":
      return inSides(condition.actual, condition.limit);
    case "among":
      return inSides(condition.actual, ...condition.choices);
    case "multiple":
      return inSides(condition.actual, condition.step);
  }
}
