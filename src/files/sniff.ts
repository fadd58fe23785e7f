import { nearest } from "../calc/nearest.ts";
import { foldAlphabets } from "../descriptor/look-alikes.ts";

export const DESCRIPTOR_EXTENSION = /\.(ya?ml|json)$/i;

const VERSION_KEY = /^[{\s]*["']?normcheck["']?\s*:\s*(["']?)\d+(?:\.\d+)?["']?\s*(?:$|[,#}])/im;
const COMPONENTS_KEY = /(?:^|[{,])\s*["']?components?["']?\s*:(?:\s*[{#&]|[ \t]*$)/im;
const RULES_KEY = /^rules\s*:/m;
const KIND_VALUE = /\bkind["']?\s*:\s*(?:[&!]\S+\s+)*["']?([a-zа-я]+(?:[-_ ][a-zа-я]+)*)/gi;

/**
 * Whether a file found in a folder is meant as a descriptor. It goes by the text and not by the parsed YAML,
 * because a descriptor that is broken, or has lost its `normcheck:` line, must be reported and not passed over.
 */
export function looksLikeDescriptor(file: string, text: string, kinds: readonly string[]): boolean {
  const hasComponents = COMPONENTS_KEY.test(text);
  const [version, quote] = VERSION_KEY.exec(text) ?? [];
  // In package.json a quoted version is a dependency.
  if (!hasComponents && /\.json$/i.test(file)) return quote === "";
  if (!hasComponents && RULES_KEY.test(text)) return false;
  if (version) return true;
  const named = new Set(
    Array.from(text.matchAll(KIND_VALUE), ([, kind = ""]) => foldAlphabets(kind).replace(/[_ ]/g, "-")),
  );
  // Other tools have a kind "pipeline" or "drive" too, so one word counts only among components.
  return [...named].some((kind) =>
    kinds.includes(kind)
      ? hasComponents || kind.includes("-")
      : hasComponents && kind.includes("-") && nearest(kind, kinds).length > 0,
  );
}
