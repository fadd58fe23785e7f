import type { Cell } from "../calc/cell.ts";
import { Group } from "../calc/inputs.ts";
import { ANY_PART } from "../calc/kind.ts";
import { Missing } from "../calc/missing.ts";
import { suggestion } from "../calc/nearest.ts";
import type { Worksheet } from "../calc/worksheet.ts";
import { Refusal } from "../descriptor/problems.ts";

interface Target {
  readonly cell: Cell<unknown>;
  readonly at: string | undefined;
}

/** The figure that a reference names within one component. Where an input and a value share a name, the value. */
export function findTarget(name: string, worksheet: Worksheet): Target | Refusal {
  return findValue(name, worksheet) ?? findInput(name, worksheet) ?? unknownTarget(name, worksheet);
}

function findValue(name: string, worksheet: Worksheet): Target | undefined {
  const [, id = "", dotted, bracketed] = /^([^.[]+)(?:\.(.+)|\[(.+)\])?$/.exec(name) ?? [];
  const at = dotted ?? bracketed;
  const cell = worksheet.kind.valuesById.get(id)?.find(({ isPublic, per }) => {
    if (!isPublic || !per || at === undefined) return isPublic && !per && at === undefined;
    if (per.cases) return Object.hasOwn(per.cases, at);
    const parts = worksheet.partsOf(per);
    return parts instanceof Missing || parts.set.has(at);
  });
  return cell && { cell, at };
}

function findInput(name: string, worksheet: Worksheet): Target | undefined {
  const { placesByPath, sets } = worksheet.kind;
  const single = placesByPath.get(name);
  if (single && !single.parts) return single.input instanceof Group ? undefined : { cell: single.input, at: undefined };
  const dotted = name.replace(/\[([^\]]+)\]/, ".$1");
  for (const [prefix, set] of sets) {
    if (!dotted.startsWith(`${prefix}.`)) continue;
    const [at = "", ...rest] = dotted.slice(prefix.length + 1).split(".");
    const input = placesByPath.get([prefix, ANY_PART, ...rest].join("."))?.input;
    const parts = worksheet.partsOf(set);
    if (input && !(input instanceof Group) && !(parts instanceof Missing) && parts.set.has(at))
      return { cell: input, at };
  }
  return undefined;
}

function unknownTarget(name: string, worksheet: Worksheet): Refusal {
  const remedy = suggestion(name, knownNames(worksheet));
  return new Refusal({
    en: `"${worksheet.id}" has no input or value "${name}"; ${remedy.en}`,
    ru: `у «${worksheet.id}» нет исходной или расчётной величины «${name}»; ${remedy.ru}`,
  });
}

function knownNames(worksheet: Worksheet): string[] {
  const { values, places } = worksheet.kind;
  const templates = [
    ...[...values.values()]
      .filter(({ value }) => value.isPublic)
      .map(({ id, value: { per } }) => [per ? `${id}.${ANY_PART}` : id, per] as const),
    ...[...places.values()]
      .filter(({ input }) => !(input instanceof Group))
      .map(({ path, parts }) => [path, parts] as const),
  ];
  return templates.flatMap(([template, set]) => {
    const parts = set && worksheet.partsOf(set);
    if (!parts) return template;
    return parts instanceof Missing ? [] : parts.list.map((part) => template.replace(ANY_PART, () => part));
  });
}
