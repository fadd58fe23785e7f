import { stringify } from "yaml";
import { settingsOf } from "../../src/engine/settings.ts";
import { MemoryFiles } from "../../src/files/memory.ts";
import { checkEach } from "../../src/run/check-files.ts";

/** Checks the first of some descriptors given as text, by file name. */
export async function checkTexts(texts: Record<string, string>, options = {}) {
  const files = new MemoryFiles(new Map(Object.entries(texts)));
  const { value } = await checkEach(Object.keys(texts), files, settingsOf(options)).next();
  return value;
}

export function descriptorOf(components: object) {
  return stringify({ normcheck: 1, components }, { aliasDuplicateObjects: false });
}

export function checkComponents(components: object, options = {}) {
  return checkTexts({ "design.yaml": descriptorOf(components) }, options);
}

/** Statuses by rule, without the kind: `fatigue[shoulder]`. */
export function statusesOf({ checks }) {
  return Object.fromEntries(checks.map(({ rule, at, status }) => [rule.split("/")[1] + (at ? `[${at}]` : ""), status]));
}

export function errorsOf(design) {
  return design.diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message);
}

/** A copy with some inputs set, by dotted path; `null` removes one. */
export function changed(component: object, changes: Record<string, unknown> = {}) {
  const copy = structuredClone(component);
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split(".");
    let parent = copy;
    for (const key of keys.slice(0, -1)) {
      parent[key] ??= {};
      parent = parent[key];
    }
    if (value === null) delete parent[keys.at(-1)];
    else parent[keys.at(-1)] = value;
  }
  return copy;
}
