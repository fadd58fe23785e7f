import type { Result } from "../engine/result.ts";

export function formatJson(result: Result): string {
  return `${JSON.stringify(result, undefined, 2)}\n`;
}
