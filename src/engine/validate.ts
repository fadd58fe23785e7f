import { Calc } from "../calc/calc.ts";
import type { PartSet } from "../calc/cell.ts";
import { Group } from "../calc/inputs.ts";
import { type Place, pathAt } from "../calc/kind.ts";
import { Missing } from "../calc/missing.ts";
import { inEachLanguage, type Text } from "../calc/text.ts";
import type { Worksheet } from "../calc/worksheet.ts";
import { type Component, offsetOf } from "../descriptor/descriptor.ts";
import { howToGive } from "../descriptor/input-guide.ts";
import { about, type Problems } from "../descriptor/problems.ts";
import type { ConditionalInput } from "../rules/bind.ts";
import type { Test } from "../rules/condition.ts";

/** What only resolved inputs can show: broken references, inputs that depend on others, geometry that cannot exist. */
export function validateComponent(component: Component, worksheet: Worksheet, problems: Problems): void {
  for (const { input, part, source } of component.entries.values()) {
    const needsReading = source.type !== "literal" || worksheet.steps !== undefined;
    if (input && !(input instanceof Group) && needsReading) worksheet.slot(input, part);
  }
  for (const conditional of component.method.conditionalInputs) {
    for (const calc of atEachPart(conditional.place.parts, worksheet))
      checkNeed(conditional, component, calc, problems);
  }
  for (const { set, when, require, blame, message } of component.method.constraints) {
    for (const calc of atEachPart(set, worksheet)) {
      if ((when && answer(when, calc) !== true) || answer(require, calc) !== false) continue;
      const path = blame(calc.at);
      problems.error(offsetOf(component, path), about(path, message(calc)));
    }
  }
}

function atEachPart(set: PartSet | undefined, worksheet: Worksheet): Calc[] {
  if (!set) return [new Calc(worksheet, undefined)];
  const parts = worksheet.partsOf(set);
  return parts instanceof Missing ? [] : parts.list.map((part) => new Calc(worksheet, part));
}

function answer(test: Test, calc: Calc): boolean | undefined {
  const verdict = test(calc);
  return verdict instanceof Missing ? undefined : verdict.holds;
}

function checkNeed(
  { place, requiredWhen, onlyWhen }: ConditionalInput,
  component: Component,
  calc: Calc,
  problems: Problems,
): void {
  const path = pathAt(place, calc.at);
  const { options } = place.input;
  if (component.entries.has(path)) {
    if (!onlyWhen || answer(onlyWhen, calc) !== false) return;
    const condition = inWords(options.onlyWhen, component);
    problems[options.tolerated ? "warn" : "error"](offsetOf(component, path), {
      en: `${path} has no use in this design; remove it (it applies where ${condition.en})`,
      ru: `${path} в этой конструкции не используется; удалите его (условие применения: ${condition.ru})`,
    });
  } else if (requiredWhen && isInGivenGroup(place, component, calc.at) && answer(requiredWhen, calc)) {
    const [condition, remedy] = [inWords(options.requiredWhen, component), howToGive(place.input)];
    problems.error(offsetOf(component, path), {
      en: `${path} is missing, and is required where ${condition.en}; ${remedy.en}`,
      ru: `не задано ${path}, обязательное при условии ${condition.ru}; ${remedy.ru}`,
    });
  }
}

/** A designer knows the names of inputs, but not those of the facts that follow from them. */
function inWords(condition: string | undefined, { method }: Component): Text {
  return inEachLanguage((language) =>
    (condition ?? "").replace(/(?<![.'\w])\w+/g, (name) => {
      const [value] = method.kind.valuesById.get(name) ?? [];
      return value && !value.unit ? `[${value.options[language]}]` : name;
    }),
  );
}

/** An optional group that is left out asks for nothing. */
function isInGivenGroup({ parent }: Place, component: Component, part: string | undefined): boolean {
  if (!parent) return true;
  const { optional, requiredWhen } = parent.input.options;
  if (optional || requiredWhen !== undefined) return component.entries.has(pathAt(parent, part));
  return isInGivenGroup(parent, component, part);
}
