import { above, atLeast, atMost, below, equal, snapToWhole } from "./compare.ts";
import { formatFigure } from "./figure.ts";
import type { NumberInput } from "./inputs.ts";
import { inEachLanguage, type Text } from "./text.ts";
import { fromBase } from "./units.ts";

export function isWithinBounds(input: NumberInput, base: number): boolean {
  const { bounds, options, isWhole, unit } = input;
  const figure = fromBase(base, unit);
  return (
    above(figure, bounds.above ?? -Infinity) &&
    atLeast(figure, bounds.min ?? -Infinity) &&
    atMost(figure, bounds.max ?? Infinity) &&
    below(figure, bounds.below ?? Infinity) &&
    (options.among?.some((allowed) => equal(figure, allowed)) ?? true) &&
    (!isWhole || Number.isInteger(snapToWhole(figure)))
  );
}

/** "a whole number ≥ 1, ≤ 6", "> 0 mm" */
export function describeBounds({ bounds, options, isWhole, unit }: NumberInput): Text {
  return inEachLanguage((language) => {
    const show = (value: number): string => formatFigure({ value, unit }, language, 6);
    const words =
      language === "en"
        ? ["one of", "a whole number", "any finite figure"]
        : ["одно из:", "целое число", "любое конечное число"];
    if (options.among) return `${words[0]} ${options.among.map(show).join("; ")}`;
    const limits = Object.entries({ ">": bounds.above, "≥": bounds.min, "≤": bounds.max, "<": bounds.below })
      .flatMap(([sign, limit]) => (limit === undefined ? [] : `${sign} ${show(limit)}`))
      .join(", ");
    return (isWhole ? `${words[1]} ${limits}`.trim() : limits) || `${words[2]}`;
  });
}
