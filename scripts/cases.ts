import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";

type Inputs = Record<string, unknown>;

/** One component and what it must give. */
export interface Case {
  readonly name: string;
  readonly component: Inputs;
  readonly printed?: Readonly<Record<string, readonly [figure: string, tolerance: string]>>;
  readonly computed?: Readonly<Record<string, unknown>>;
  /** A part of the error with which it must be refused. */
  readonly invalid?: string;
}

type Variant = Omit<Case, "name" | "component"> & { readonly base: string; readonly change?: Inputs };

const VARIANTS = "variants.yaml";
const known = new Map<string, Case[]>();

/** A kind's cases: one to a file, and those of `variants.yaml`, each of which changes a few inputs of another. */
export function casesOf(kind: string): Case[] {
  if (!known.has(kind)) known.set(kind, readCases(`test/cases/${kind}`));
  return known.get(kind) as Case[];
}

function readCases(folder: string): Case[] {
  const read = <T>(file: string): T => parse(readFileSync(`${folder}/${file}`, "utf8"));
  const files = readdirSync(folder).sort();
  const cases = new Map<string, Case>();
  for (const file of files.filter((each) => each !== VARIANTS)) {
    const name = file.replace(".yaml", "");
    cases.set(name, { ...read<Case>(file), name });
  }
  const variants = files.includes(VARIANTS) ? read<Record<string, Variant>>(VARIANTS) : {};
  for (const [name, variant] of Object.entries(variants)) {
    const base = cases.get(variant.base);
    if (!base || cases.has(name)) throw new Error(`${folder}: "${name}" needs a name of its own, and a base above it`);
    cases.set(name, { ...variant, name, component: changed(base.component, variant.change) });
  }
  return [...cases.values()];
}

/** A copy with some inputs set, by dotted path; `null` removes one. */
export function changed(component: Inputs, changes: Inputs = {}): Inputs {
  const copy = structuredClone(component);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split(".");
    const last = keys.pop() as string;
    let parent = copy;
    for (const key of keys) {
      parent[key] ??= {};
      parent = parent[key] as Inputs;
    }
    if (value === null) delete parent[last];
    else parent[last] = value;
  }
  return copy;
}
