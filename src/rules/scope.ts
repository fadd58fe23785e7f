import type { Cell, PartSet } from "../calc/cell.ts";
import { ExpressionError } from "../calc/expression/tree.ts";
import { ANY_PART, type Kind, type Place } from "../calc/kind.ts";
import { suggestion } from "../calc/nearest.ts";
import { byCase } from "../calc/part-sets.ts";

const INPUTS = "inputs.";

/** What the names in an expression mean. They reach the figures of one component and nothing else. */
export class Scope {
  constructor(
    readonly kind: Kind,
    /** The parts or cases over which the expression runs. */
    readonly set: PartSet | undefined = undefined,
    /** The group whose fields, and whose parents' fields, may be named without a prefix. */
    private readonly group: Place | undefined = set?.inputs && kind.places.get(set.inputs as Place["input"]),
  ) {}

  static each(kind: Kind, name: string | undefined): Scope {
    const set = name === undefined ? undefined : kind.sets.get(name);
    if (set || name === undefined) return new Scope(kind, set);
    const remedy = suggestion(name, kind.sets.keys());
    throw new ExpressionError({
      en: `${kind.name} has no repeated parts "${name}"; ${remedy.en}`,
      ru: `у ${kind.name} нет повторяющихся частей «${name}»; ${remedy.ru}`,
    });
  }

  /** The part's own value or input comes first, then the component's; of a value and an input, the value. */
  cell(name: string): Cell<unknown> {
    if (name.startsWith(INPUTS)) return this.placed(name.slice(INPUTS.length)) ?? this.unknown(name);
    const values = this.kind.valuesById.get(name) ?? [];
    const isOwn = (per: PartSet | undefined): boolean =>
      per !== undefined && (per === this.set || (per.inputs !== undefined && per.inputs === this.set?.inputs));
    return (
      values.find(({ per }) => isOwn(per)) ??
      this.nearbyInput(name) ??
      values.find(({ per }) => !per) ??
      this.placed(name) ??
      (this.set?.cases ? values.find(({ per }) => per?.cases) : undefined) ??
      this.valueAtPart(name) ??
      this.unknown(name)
    );
  }

  input(name: string): Cell<unknown> {
    if (name.startsWith(INPUTS)) return this.cell(name);
    return this.nearbyInput(name) ?? this.placed(name) ?? this.unknown(name);
  }

  /** The path of an input under `adjust` or `blame`, for one part. `NAME` stays where it means any part of another set. */
  pathAt(template: string): (part: string | undefined) => string {
    const { placesByPath } = this.kind;
    const forPart = (part: string | undefined): string => template.replace(ANY_PART, () => part ?? ANY_PART);
    const place = placesByPath.get(template) ?? placesByPath.get(template.replace(`.${ANY_PART}`, ""));
    if (place) return (place.parts ?? place.input) === this.set?.inputs ? forPart : () => template;
    const pathOf = template.startsWith(`${ANY_PART}.`) && this.set?.pathOf;
    if (pathOf) return (part) => forPart(part && pathOf(part));
    if (Object.keys(this.set?.cases ?? {}).some((name) => placesByPath.has(forPart(name)))) return forPart;
    return this.unknown(template);
  }

  private placed(path: string): Cell<unknown> | undefined {
    const place = this.kind.placesByPath.get(path);
    return place && (!place.parts || place.parts === this.set?.inputs) ? place.input : undefined;
  }

  private nearbyInput(name: string): Cell<unknown> | undefined {
    for (let group = this.group; group; group = group.parent) {
      const found = this.placed(`${group.path}.${name}`) ?? this.placed(`${group.path}.${ANY_PART}.${name}`);
      if (found) return found;
    }
    const inCases = Object.keys(this.set?.cases ?? {}).flatMap((each) => {
      const input = this.placed(`${each}.${name}`);
      return input ? [[each, input] as const] : [];
    });
    return inCases.length > 0 ? byCase(Object.fromEntries(inCases)) : undefined;
  }

  /** `torque.wheel` or `torque[wheel]` */
  private valueAtPart(name: string): Cell<unknown> | undefined {
    const [, id = "", dotted, bracketed] = /^([^.[]+)(?:\.(.+)|\[(.+)\])$/.exec(name) ?? [];
    const part = dotted ?? bracketed ?? "";
    const value = this.kind.valuesById
      .get(id)
      ?.find(({ per }) => per && (!per.cases || Object.hasOwn(per.cases, part)));
    return value?.at(part);
  }

  private unknown(name: string): never {
    const { kind } = this;
    const per = kind.valuesById.get(name)?.[0]?.per ?? kind.placesByPath.get(name)?.parts;
    if (per) {
      const each = `each: ${kind.nameOfSet(per)}`;
      throw new ExpressionError({
        en: `"${name}" exists once for each part; add "${each}" to the rule`,
        ru: `«${name}» существует для каждой части отдельно; добавьте в правило «${each}»`,
      });
    }
    const remedy = suggestion(name, [...kind.valuesById.keys(), ...kind.placesByPath.keys()]);
    throw new ExpressionError({
      en: `${kind.name} has no input or value "${name}"; ${remedy.en}`,
      ru: `у ${kind.name} нет исходной или расчётной величины «${name}»; ${remedy.ru}`,
    });
  }
}
