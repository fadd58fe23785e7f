import { stringify } from "yaml";
import { settingsOf } from "../../src/engine/settings.ts";
import { MemoryFiles } from "../../src/files/memory.ts";
import { checkEach } from "../../src/run/check-files.ts";

export { changed } from "../../scripts/cases.ts";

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
