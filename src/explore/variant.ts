import type { Figure } from "../calc/figure.ts";
import { Group, type Input } from "../calc/inputs.ts";
import { ANY_PART, type Place, pathAt } from "../calc/kind.ts";
import { toBase } from "../calc/units.ts";
import type { Component } from "../descriptor/descriptor.ts";
import type { Entry } from "../descriptor/entries.ts";
import type { Design } from "../engine/network.ts";

/** What may be written for an input. */
export type Setting = Figure | string | boolean;

/** One input of one component, which can be set without changing anything else. */
export interface Knob {
  readonly component: Component;
  readonly path: string;
  readonly input: Input<unknown>;
  readonly part: string | undefined;
}

/** The knobs that a path names. `NAME` in it stands for every part. */
export function knobsAt(component: Component, path: string): Knob[] {
  return [...component.method.kind.places.values()].flatMap((place) => {
    const { input } = place;
    if (input instanceof Group || place.path.split(".").at(-1) !== path.split(".").at(-1)) return [];
    return partsOf(place, component)
      .filter((part) => (place.path === path || pathAt(place, part) === path) && canBeSet(place, part, component))
      .map((part) => ({ component, path: pathAt(place, part), input, part }));
  });
}

function partsOf({ path, parts }: Place, { entries }: Component): readonly (string | undefined)[] {
  if (!parts) return [undefined];
  const source = entries.get(path.slice(0, path.indexOf(`.${ANY_PART}`)))?.source;
  return source?.type === "group" ? source.keys : [];
}

/** An absent input can be added only to a group that is there, and only if it rules no other out. */
function canBeSet(place: Place, part: string | undefined, { entries, method }: Component): boolean {
  if (entries.has(pathAt(place, part))) return true;
  const { parent } = place;
  const group = (parent?.input ?? method.kind.root) as Group;
  const isAlternative = group.options.oneOf?.flat().includes(place.path.split(".").at(-1) ?? "");
  return !isAlternative && (!parent || entries.has(pathAt(parent, part)));
}

/** The design as it would be with this written for the knob. */
export function withSetting(design: Design, { component, path, input, part }: Knob, setting: Setting): Design {
  const isFigure = typeof setting === "object";
  const source: Entry["source"] = isFigure
    ? {
        type: "literal",
        value: toBase(setting.value, setting.unit),
        unit: setting.unit,
        written: `${setting.value} ${setting.unit}`,
      }
    : { type: "literal", value: setting, written: String(setting) };
  const offset = component.entries.get(path)?.offset ?? component.offset;
  const entries = new Map(component.entries).set(path, { source, offset, input, part });
  const components = new Map(design.descriptor.components).set(component.id, { ...component, entries });
  return { ...design, descriptor: { ...design.descriptor, components } };
}
