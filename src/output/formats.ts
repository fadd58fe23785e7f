import type { Result } from "../engine/result.ts";
import { formatJson } from "./json.ts";
import { formatText, type TextOptions } from "./text.ts";

export const FORMATS = {
  text: formatText,
  json: formatJson,
} as const satisfies Record<string, (result: Result, options: TextOptions) => string>;

export type Format = keyof typeof FORMATS;
