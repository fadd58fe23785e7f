import { attempt, Calc } from "../calc/calc.ts";
import type { Cell } from "../calc/cell.ts";
import { Group } from "../calc/inputs.ts";
import { Missing } from "../calc/missing.ts";
import type { Language, Text } from "../calc/text.ts";
import type { Step } from "../calc/trace.ts";
import { Value } from "../calc/values.ts";
import type { Worksheet } from "../calc/worksheet.ts";
import type { Method } from "../rules/catalog.ts";
import type { ComponentTrace } from "./result.ts";

export function traceComponent(method: Method, worksheet: Worksheet, steps: readonly Step[]): ComponentTrace {
  const { language } = worksheet;
  const { definition } = method.kind;
  const say = (texts: readonly Text[] = []): string[] => texts.map((text) => text[language]);
  return {
    kindTitle: definition[language],
    scope: definition.scope[language],
    chapters: say(definition.chapters),
    labels: labelsOf(method, language),
    pictures: (definition.pictures ?? []).flatMap((each) => each.draw(new Calc(worksheet, undefined)) ?? []),
    summaries: (definition.summaries ?? []).map((summary) => ({
      title: summary[language],
      steps: summary.cells.flatMap((cell) => stepsOf(cell, worksheet)),
    })),
    departures: say(definition.departures),
    notChecked: say(definition.notChecked),
    documents: [...new Set(say(method.rules.map((rule) => rule.definition.source.document.title)))],
    steps,
    order: { inputs: [...method.kind.placesByPath.keys()], values: [...method.kind.valuesById.keys()] },
    rules: method.rules.map((rule) => rule.definition),
  };
}

function labelsOf({ kind }: Method, language: Language): Record<string, string> {
  const groups = [...kind.places.values()].filter(({ input }) => input instanceof Group);
  return Object.fromEntries([
    ...groups.map(({ path, input }) => [path, input.options[language]]),
    ...[...kind.sets].flatMap(([name, { label, cases = {} }]) => [
      [name, label[language]],
      ...Object.entries(cases).map(([each, text]) => [`${name}[${each}]`, text[language]]),
    ]),
  ]);
}

function stepsOf(cell: Cell<unknown>, worksheet: Worksheet): number[] {
  const set = cell instanceof Value ? cell.per : worksheet.kind.places.get(cell as Group)?.parts;
  const parts = set ? attempt(() => new Calc(worksheet, undefined).parts(set)) : [undefined];
  return parts instanceof Missing
    ? []
    : parts.map((part) => worksheet.slot(cell, part).step).filter((step) => step >= 0);
}
