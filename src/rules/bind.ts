import type { Calc } from "../calc/calc.ts";
import type { PartSet } from "../calc/cell.ts";
import { ExpressionError } from "../calc/expression/tree.ts";
import { showFigure } from "../calc/figure.ts";
import type { Kind, Place } from "../calc/kind.ts";
import { Missing } from "../calc/missing.ts";
import { inEachLanguage, type Text, verbatim } from "../calc/text.ts";
import { bindCondition, type Test } from "./condition.ts";
import {
  type ConstraintDefinition,
  formatCitation,
  type GuardDefinition,
  type GuardStatus,
  type RuleDefinition,
} from "./definitions.ts";
import { Scope } from "./scope.ts";

interface Decision {
  readonly status: GuardStatus;
  readonly reason: Text;
}

/** Gives nothing where the rule goes on to its next guard. */
type Guard = (calc: Calc) => Decision | Missing | undefined;

export interface Rule {
  /** `rope-drum/shell-buckling` */
  readonly id: string;
  readonly definition: RuleDefinition;
  readonly citation: Text;
  readonly set: PartSet | undefined;
  readonly where: Test | undefined;
  readonly guards: readonly Guard[];
  readonly require: Test;
  readonly adjust: readonly ((part: string | undefined) => string)[];
  readonly advice: ((calc: Calc) => Text) | undefined;
}

export interface Constraint {
  readonly set: PartSet | undefined;
  readonly when: Test | undefined;
  readonly require: Test;
  readonly blame: (part: string | undefined) => string;
  readonly message: (calc: Calc) => Text;
}

/** An input that is required, or allowed, only in some designs. */
export interface ConditionalInput {
  readonly place: Place;
  readonly requiredWhen: Test | undefined;
  readonly onlyWhen: Test | undefined;
}

const PLACEHOLDER = /\{([^{}\s]+)\}/g;

export function bindRule(definition: RuleDefinition, kind: Kind): Rule {
  const scope = Scope.each(kind, definition.each);
  if (definition.where !== undefined && !scope.set) {
    throw new ExpressionError({
      en: '"where" chooses among the parts of "each"; add "each", or use a guard',
      ru: "«where» выбирает среди частей, заданных в «each»; добавьте «each» или используйте guards",
    });
  }
  return {
    id: `${kind.name}/${definition.name}`,
    definition,
    citation: inEachLanguage((language) => formatCitation(definition.source, language)),
    set: scope.set,
    where: optionalTest(definition.where, scope),
    guards: definition.guards.map((guard) => bindGuard(guard, scope)),
    require: bindCondition(definition.require, scope),
    adjust: definition.adjust.map((template) => scope.pathAt(template)),
    advice: definition.advice && bindMessage(definition.advice, scope),
  };
}

export function bindConstraint(definition: ConstraintDefinition, kind: Kind): Constraint {
  const scope = Scope.each(kind, definition.each);
  return {
    set: scope.set,
    when: optionalTest(definition.when, scope),
    require: bindCondition(definition.require, scope),
    blame: scope.pathAt(definition.blame),
    message: bindMessage(definition.message, scope),
  };
}

export function bindConditionalInputs(kind: Kind): ConditionalInput[] {
  return [...kind.places.values()].flatMap((place) => {
    const { requiredWhen, onlyWhen } = place.input.options;
    if (requiredWhen === undefined && onlyWhen === undefined) return [];
    const scope = new Scope(kind, place.parts, place.parent);
    return { place, requiredWhen: optionalTest(requiredWhen, scope), onlyWhen: optionalTest(onlyWhen, scope) };
  });
}

function optionalTest(source: string | undefined, scope: Scope): Test | undefined {
  return source === undefined ? undefined : bindCondition(source, scope);
}

function bindGuard(guard: GuardDefinition, scope: Scope): Guard {
  if ("needs" in guard) {
    const cells = guard.needs.map((name) => scope.cell(name));
    return (calc) =>
      cells.reduce<Missing | undefined>((missing, cell) => {
        const found = calc.find(cell);
        return found instanceof Missing ? found.and(missing) : missing;
      }, undefined);
  }
  const test = bindCondition("when" in guard ? guard.when : guard.unless, scope);
  const reason = bindMessage(guard.reason, scope);
  return (calc) => {
    const verdict = test(calc);
    if (verdict instanceof Missing) return verdict;
    return verdict.holds === "when" in guard ? { status: guard.status, reason: reason(calc) } : undefined;
  };
}

function bindMessage(message: Text, scope: Scope): (calc: Calc) => Text {
  const names = [...`${message.en} ${message.ru}`.matchAll(PLACEHOLDER)].map(([, name]) => name as string);
  if (names.length === 0) return () => message;
  const cells = new Map(names.map((name) => [name, scope.cell(name)]));
  const show = (name: string, calc: Calc): Text => {
    const cell = cells.get(name) ?? scope.cell(name);
    const found = calc.find(cell);
    if (found instanceof Missing) return found.reason ?? verbatim("—");
    return typeof found === "number" ? showFigure(found, calc.unitOf(cell) ?? "1") : verbatim(String(found));
  };
  return (calc) =>
    inEachLanguage((language) => message[language].replace(PLACEHOLDER, (_, name) => show(name, calc)[language]));
}
