import { nearest } from "../calc/nearest.ts";

const VERSION_KEY = /^[{\s]*["']?normcheck["']?\s*:\s*["']?\d+["']?\s*(?:$|[,#}])/m;
const COMPONENTS_KEY = /(?:^|[{,])\s*["']?components["']?\s*:(?!\s*\[)/m;
const RULES_KEY = /^rules\s*:/m;
const KIND_VALUE = /\bkind["']?\s*:\s*["']?([a-z][a-z-]+)/g;

/**
 * Whether a file found in a folder is meant as a descriptor. It goes by the text and not by the parsed YAML,
 * because a descriptor that is broken, or has lost its `normcheck:` line, must be reported and not passed over.
 */
export function looksLikeDescriptor(file: string, text: string, kinds: readonly string[]): boolean {
  const hasComponents = COMPONENTS_KEY.test(text);
  const isJson = /\.json$/i.test(file);
  if (!hasComponents && (isJson || RULES_KEY.test(text))) return false;
  if (!isJson && VERSION_KEY.test(text)) return true;
  const named = [...new Set(Array.from(text.matchAll(KIND_VALUE), ([, kind]) => kind as string))];
  const isMisspelt = (kind: string): boolean => kind.includes("-") && nearest(kind, kinds).length > 0;
  return named.some((kind) => kinds.includes(kind) || (hasComponents && isMisspelt(kind)));
}
