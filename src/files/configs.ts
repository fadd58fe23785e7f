import { existsSync } from "node:fs";
import path from "node:path";

export const CONFIG_NAMES = ["normcheck.config.yaml", "normcheck.config.yml"];

/** The nearest first. */
export function configCandidates(folder: string): string[] {
  const parent = path.dirname(folder);
  return [
    ...CONFIG_NAMES.map((name) => path.join(folder, name)),
    ...(parent === folder ? [] : configCandidates(parent)),
  ];
}

export function findConfig(folder: string): string | undefined {
  return configCandidates(folder).find((file) => existsSync(file));
}

/** A config of the other name beside this one. */
export function twinOf(config: string): string | undefined {
  return CONFIG_NAMES.map((name) => path.join(path.dirname(config), name)).find(
    (file) => file !== config && existsSync(file),
  );
}

/** Those that are nearest to some of the designs, but are not the working folder's. */
export function otherConfigs(designs: readonly string[], cwd: string): string[] {
  const folders = new Set(designs.map((file) => path.dirname(path.resolve(cwd, file))));
  const own = findConfig(cwd);
  return [...new Set([...folders].flatMap((folder) => findConfig(folder) ?? []))].filter((file) => file !== own);
}
