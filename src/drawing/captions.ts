import type { Calc } from "../calc/calc.ts";
import { Cell } from "../calc/cell.ts";
import { figureOf } from "../calc/figure.ts";
import type { Caption } from "../calc/picture.ts";
import type { Text } from "../calc/text.ts";
import type { Unit } from "../calc/units.ts";

/** A cell shows as `δ = 20 mm`; a string is a name that the user gave; a figure of the sketch's own is in base units. */
export type Label =
  Cell<unknown> | string | Text | { readonly symbol?: string; readonly value?: number; readonly unit?: Unit };

/** Nothing for a cell that this design does not have. */
export function captionOf(label: Label | undefined, calc: Calc): Caption | undefined {
  if (label === undefined || typeof label === "string") return label ? { words: label } : undefined;
  if (label instanceof Cell) {
    const step = calc.worksheet.steps?.[calc.stepOf(label)];
    if (typeof step?.result === "object") return { symbol: step.symbol, figure: step.result };
    return step && { words: step.meaning ?? String(step.result) };
  }
  if ("en" in label) return { words: label[calc.language] };
  return {
    symbol: label.symbol,
    figure: label.value === undefined ? undefined : figureOf(label.value, label.unit ?? "1"),
  };
}
