import { equal } from "../calc/compare.ts";
import { keyAt } from "../calc/kind.ts";

export interface Difference {
  readonly path: string;
  readonly reported: unknown;
  readonly recomputed: unknown;
}

/** Where two JSON values differ. Figures may differ by the noise between one machine's arithmetic and another's. */
export function differences(reported: unknown, recomputed: unknown, path = ""): Difference[] {
  if (isObject(reported) && isObject(recomputed) && Array.isArray(reported) === Array.isArray(recomputed)) {
    const keys = new Set([...Object.keys(reported), ...Object.keys(recomputed)]);
    return [...keys].flatMap((key) => {
      const step = Array.isArray(reported) ? `[${nameOf(recomputed[key]) ?? key}]` : `${path && "."}${key}`;
      return differences(reported[key], recomputed[key], path + step);
    });
  }
  const isSame =
    typeof reported === "number" && typeof recomputed === "number"
      ? equal(reported, recomputed)
      : reported === recomputed;
  return isSame ? [] : [{ path, reported, recomputed }];
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** An item of a list is easier to find by its name than by its place. */
function nameOf(item: unknown): string | undefined {
  if (!isObject(item)) return undefined;
  const { rule, at, id, file, kind } = item as Record<string, string | undefined>;
  return rule ? keyAt(rule, at) : (id ?? file ?? kind);
}
