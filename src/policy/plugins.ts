import { createRequire } from "node:module";
import path from "node:path";
import { Kind } from "../calc/kind.ts";
import { Refusal } from "../descriptor/problems.ts";
import { nameOf } from "../files/disk.ts";
import { readTextFile, stampOf } from "../files/read.ts";
import { validate as validatePack } from "../generated/validators/pack.ts";
import * as kit from "../kit.ts";
import { bindConditionalInputs } from "../rules/bind.ts";
import type { KindModule } from "../rules/catalog.ts";
import { shapeSchema } from "../schema/kind-schema.ts";
import { readRuleSet } from "./packs.ts";
import { SettingsFile } from "./settings-file.ts";

export type Kit = typeof kit;

/**
 * A plugin's default export. The kit is handed in, so the module needs no dependency on normcheck.
 * The paths are relative to the module.
 */
export type Plugin = (kit: Kit) => {
  readonly kind: Kind;
  /** A file in the format of a pack, which may hold `constraints` too. */
  readonly rules: string;
  /** A descriptor that passes, for `normcheck init`. */
  readonly example?: string;
};

export interface LoadedPlugin {
  readonly module: KindModule;
  readonly rules: SettingsFile;
  readonly example: string | undefined;
}

/** Node loads a module only once, so a watch would go on with the old code. */
const stampsAtLoad = new Map<string, string>();

/** This runs the module's code. */
export async function loadPlugin(file: string, cwd: string): Promise<LoadedPlugin | Refusal> {
  const absolute = path.resolve(cwd, file);
  const beside = (name: string): string => nameOf(path.resolve(path.dirname(absolute), name), cwd);
  const read = (name: string): string | Refusal => readTextFile(path.resolve(cwd, name), name);
  if (!stampsAtLoad.has(absolute)) stampsAtLoad.set(absolute, stampOf(absolute));
  try {
    if (stampsAtLoad.get(absolute) !== stampOf(absolute))
      throw new Error("it has changed since normcheck started; start it again");
    // The command runs from cached bytecode, in which `import()` cannot work.
    const { default: plugin }: { default: Plugin } = createRequire(absolute)(absolute);
    if (typeof plugin !== "function") throw new Error("its default export is not a function");
    const { kind, rules: rulesFile, example: exampleFile } = plugin(kit);
    if (!(kind instanceof Kind) || typeof rulesFile !== "string") throw new Error("it does not return { kind, rules }");
    bindConditionalInputs(kind);
    const rules = new SettingsFile(beside(rulesFile), read(beside(rulesFile)), validatePack);
    const { Ajv } = await import("ajv");
    const validate = new Ajv({ allErrors: true, verbose: true }).compile(shapeSchema(kind));
    const example = exampleFile === undefined ? undefined : read(beside(exampleFile));
    return example instanceof Refusal
      ? example
      : { module: { kind, ruleSet: readRuleSet(rules, kind), validate }, rules, example };
  } catch (error) {
    const [cause] = String(error).split("\n");
    return new Refusal({
      en: `the plugin ${file} cannot be loaded (${cause}); check its path and its code`,
      ru: `модуль ${file} не загружается (${cause}); проверьте путь и код`,
    });
  }
}
