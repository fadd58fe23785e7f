import ignore from "ignore";
import type { YamlNode } from "../descriptor/yaml.ts";

/** Patterns as in `.gitignore`, but each from the config's own folder: `hoist.yaml` must not cover every file of that name. */
export function matcherOf(patterns: readonly YamlNode[]): (pathFromConfig: string) => boolean {
  const anchored = patterns.map(({ text = "" }) =>
    text
      .replaceAll("\\", "/")
      .replace(/^(!?)(?:\.?\/)?/, "$1/")
      .replace(/^\/\.?$/, "/**"),
  );
  const rules = ignore({ ignorecase: false }).add(anchored);
  return (file) => ignore.isPathValid(file) && rules.ignores(file);
}
