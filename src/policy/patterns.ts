import ignore from "ignore";
import type { YamlNode } from "../descriptor/yaml.ts";

/**
 * Patterns as in `.gitignore`, but each from the config's own folder: `hoist.yaml` must not cover every file of that name.
 * The last that matches decides, so `!` takes a file back even from a folder that is named whole.
 */
export function matcherOf(patterns: readonly YamlNode[]): (pathFromConfig: string) => boolean {
  const rules = patterns.map(({ text = "" }) => ({
    isNegated: text.startsWith("!"),
    rule: ignore({ ignorecase: false }).add(`/${fromConfig(text.replace(/^!/, "")) || "**"}`),
  }));
  return (file) => ignore.isPathValid(file) && rules.findLast(({ rule }) => rule.ignores(file))?.isNegated === false;
}

export function fromConfig(pattern: string): string {
  return pattern.replaceAll("\\", "/").replace(/^(?:\.?\/)?(?:\.$)?/, "");
}
