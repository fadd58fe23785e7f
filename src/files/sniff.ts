import { nearest } from "../calc/nearest.ts";

export const DESCRIPTOR_EXTENSION = /\.(ya?ml|json)$/i;

const VERSION_KEY = /^[{\s]*["']?normcheck["']?\s*:\s*["']?\d+["']?\s*(?:$|[,#}])/im;
const COMPONENTS_KEY = /(?:^|[{,])\s*["']?components["']?\s*:(?!\s*\[)/im;
const RULES_KEY = /^rules\s*:/m;
const KIND_VALUE = /\bkind["']?\s*:\s*(?:[&!]\S+\s+)*["']?([a-z]+(?:[-_ ][a-z]+)*)/gi;
/** Drone and Tekton call a whole file a pipeline; ours is always a component. */
const CI_PIPELINE = /^kind\s*:\s*["']?pipeline\b/gim;

/**
 * Whether a file found in a folder is meant as a descriptor. It goes by the text and not by the parsed YAML,
 * because a descriptor that is broken, or has lost its `normcheck:` line, must be reported and not passed over.
 */
export function looksLikeDescriptor(file: string, text: string, kinds: readonly string[]): boolean {
  const hasComponents = COMPONENTS_KEY.test(text);
  if (!hasComponents && (/\.json$/i.test(file) || RULES_KEY.test(text))) return false;
  if (VERSION_KEY.test(text)) return true;
  const named = new Set(Array.from(text.replace(CI_PIPELINE, "").matchAll(KIND_VALUE), ([, kind]) => kind as string));
  const isMisspelt = (kind: string): boolean =>
    kinds.includes(kind) || (kind.includes("-") && nearest(kind, kinds).length > 0);
  return [...named].some(
    (kind) => kinds.includes(kind) || (hasComponents && isMisspelt(kind.toLowerCase().replace(/[_ ]/g, "-"))),
  );
}
