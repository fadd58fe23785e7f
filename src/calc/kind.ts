import type { Calc } from "./calc.ts";
import type { Cell, PartSet } from "./cell.ts";
import { type Fields, Group, type GroupOptions, type Input, inputOf, Parts } from "./inputs.ts";
import type { Illustration } from "./picture.ts";
import { Tabulation } from "./tables.ts";
import type { Text } from "./text.ts";
import { type Presence, Value } from "./values.ts";

/** Says why the method does not cover a design, if it does not. Every value behind it is then out of range. */
export type Limit = (calc: Calc) => Text | undefined;

/** A section of the source, and so of the report. */
export interface Chapter extends Text {
  /** Modules, or plain objects, whose values are known by their keys. Other exports are ignored. */
  readonly values: readonly object[];
  readonly when?: Presence;
  readonly limit?: Limit;
}

export interface KindDefinition extends Text {
  readonly name: string;
  /** What it covers, after which source, and within what limits. */
  readonly scope: Text;
  readonly inputs: Fields;
  readonly oneOf?: GroupOptions["oneOf"];
  /** Fixed cases and derived parts, under the names that a rule's `each` uses. */
  readonly sets?: Readonly<Record<string, PartSet>>;
  readonly chapters: readonly Chapter[];
  readonly limit?: Limit;
  /** Every table that it reads, or the modules that hold them, for the reference page to give their provenance. */
  readonly tables?: readonly object[];
  readonly pictures?: readonly Illustration[];
  /** Figures that the report gathers into a table of their own, for the drawing. */
  readonly summaries?: readonly (Text & { readonly cells: readonly Cell<unknown>[] })[];
  /** Departures from the source that belong to no one value or table. */
  readonly departures?: readonly Text[];
  readonly notChecked: readonly Text[];
}

/** In a path, stands for the name of a repeated part. */
export const ANY_PART = "NAME";

/** Where an input stands in a kind. */
export interface Place {
  readonly input: Input<unknown>;
  /** `sections.NAME.fillet.radius` */
  readonly path: string;
  readonly parent: Place | undefined;
  /** The repeated parts that it belongs to. */
  readonly parts: Parts | undefined;
}

interface NamedValue {
  readonly id: string;
  readonly value: Value<unknown>;
  readonly chapter: number;
}

/** A kind's definition, indexed. Inputs and values learn their names here, so kinds can share them. */
export class Kind {
  readonly root: Group;
  readonly places = new Map<Input<unknown>, Place>();
  readonly placesByPath = new Map<string, Place>();
  readonly values = new Map<Value<unknown>, NamedValue>();
  /** One id may serve several sets of parts. */
  readonly valuesById = new Map<string, Value<unknown>[]>();
  readonly sets: Map<string, PartSet>;

  constructor(readonly definition: KindDefinition) {
    const { en, ru, oneOf, inputs, sets = {}, chapters } = definition;
    this.root = new Group({ en, ru, oneOf }, inputs);
    this.sets = new Map(Object.entries(sets));
    this.placeFields(inputs, undefined);
    for (const [index, chapter] of chapters.entries()) {
      for (const module of chapter.values) this.nameValues(module, index);
    }
  }

  get name(): string {
    return this.definition.name;
  }

  get tables(): Tabulation[] {
    return [...new Set(tablesIn(this.definition.tables))];
  }

  placeOf(input: Input<unknown>): Place {
    const place = this.places.get(input);
    if (!place) throw new Error(`${this.name} uses the input "${input.options.en}" without declaring it`);
    return place;
  }

  nameOfSet(set: PartSet): string | undefined {
    return [...this.sets].find(([, each]) => each === set)?.[0];
  }

  private placeFields(fields: Fields, parent: Place | undefined): void {
    const parts = parent?.input instanceof Parts ? parent.input : parent?.parts;
    const prefix = parent ? `${parent.path}.${parent.input instanceof Parts ? `${ANY_PART}.` : ""}` : "";
    for (const [key, field] of Object.entries(fields)) {
      const input = inputOf(field);
      const place = { input, path: prefix + key, parent, parts };
      if (this.places.has(input)) throw new Error(`${this.name} has one input object at two paths: ${place.path}`);
      this.places.set(input, place);
      this.placesByPath.set(place.path, place);
      if (input instanceof Parts) this.sets.set(place.path, input);
      if (input instanceof Group) this.placeFields(input.fields, place);
    }
  }

  private nameValues(module: object, chapter: number): void {
    const exported = Object.entries(module).filter(
      (entry): entry is [string, Value<unknown>] => entry[1] instanceof Value,
    );
    for (const [key, value] of exported.sort(([, a], [, b]) => a.order - b.order)) {
      const id = value.options.id ?? key;
      const namesakes = this.valuesById.get(id) ?? [];
      if (namesakes.some(({ per }) => per === value.per)) throw new Error(`${this.name} declares "${id}" twice`);
      if (value.per && !this.nameOfSet(value.per)) throw new Error(`${this.name} must list the set of "${id}" in sets`);
      this.values.set(value, { id, value, chapter });
      this.valuesById.set(id, [...namesakes, value]);
    }
  }
}

function tablesIn(holder: unknown): Tabulation[] {
  if (holder instanceof Tabulation) return [holder];
  return typeof holder === "object" && holder !== null ? Object.values(holder).flatMap(tablesIn) : [];
}

export function defineKind(definition: KindDefinition): Kind {
  return new Kind(definition);
}

export function pathAt({ path, parts }: Place, part: string | undefined): string {
  return parts && part !== undefined ? path.replace(ANY_PART, () => part) : path;
}

/** A value's key in the result: `safetyFactor[shoulder]`. */
export function keyAt(id: string, part: string | undefined): string {
  return part === undefined ? id : `${id}[${part}]`;
}
