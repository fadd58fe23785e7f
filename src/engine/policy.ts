import type { Waiver } from "../descriptor/waivers.ts";
import type { Catalog } from "../rules/catalog.ts";
import type { Source } from "./result.ts";

/** A waiver that the config gives to a set of designs. */
export interface SharedWaiver {
  readonly waiver: Waiver;
  readonly component: string | undefined;
  /** Its paths from the config. A design that one of them names outright is expected to need it. */
  readonly namedFiles: readonly string[];
}

/** The rules in force: the kinds with all that a config adds to them or takes away. */
export interface Policy {
  readonly catalog: Catalog;
  /** The config first, then the files that it names. */
  readonly sources: readonly Source[];
  pathFromConfig(file: string): string;
  waiversFor(file: string): readonly SharedWaiver[];
}

export function plainPolicy(catalog: Catalog): Policy {
  return { catalog, sources: [], pathFromConfig: (file) => file, waiversFor: () => [] };
}
