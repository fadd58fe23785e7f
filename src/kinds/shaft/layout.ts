import {
  atLeast,
  atMost,
  type Calc,
  type Cell,
  type Definition,
  fact,
  formula,
  largest,
  omitted,
  outOfRange,
  smallest,
  value,
} from "../../calc/index.ts";
import { segments, supports } from "./model-inputs.ts";

/** The names of parts, from left to right. */
export function inOrder(calc: Calc, names: readonly string[], position: Cell<number>): string[] {
  return names.toSorted((a, b) => calc.get(position.at(a)) - calc.get(position.at(b)));
}

export function leftAndRightSupports(calc: Calc): readonly [left: string, right: string] {
  const [left, right, third] = inOrder(calc, calc.parts(supports), supports.position);
  if (left !== undefined && right !== undefined && third === undefined) return [left, right];
  throw outOfRange({ en: "the method covers a shaft on two supports", ru: "методика охватывает вал на двух опорах" });
}

/** One segment, or two where they meet. */
export function segmentsAt(calc: Calc, x: number): readonly [string, ...string[]] {
  const [first, ...others] = calc
    .parts(segments)
    .filter((name) => atLeast(x, calc.get(segments.start.at(name))) && atMost(x, calc.get(segments.end.at(name))));
  if (first !== undefined) return [first, ...others];
  throw outOfRange({ en: "the point lies off the shaft", ru: "точка лежит вне вала" });
}

export const hasTwoSupports = fact(
  { en: "There are two supports", ru: "Опор две", when: supports },
  (calc) => calc.parts(supports).length === 2,
);

export const leftEnd = value("x_л", "mm", { en: "Left end", ru: "Левый конец вала", internal: true }, (calc) =>
  smallest(calc.across(segments, segments.start)),
);

export const rightEnd = value("x_пр", "mm", { en: "Right end", ru: "Правый конец вала", internal: true }, (calc) =>
  largest(calc.across(segments, segments.end)),
);

function ofPreviousSegment(cell: Cell<number>): Definition<number> {
  return (calc) => {
    const names = inOrder(calc, calc.parts(segments), segments.start);
    const previous = names[names.indexOf(calc.part) - 1];
    return previous === undefined ? omitted() : cell.at(previous);
  };
}

export const previousEnd = value(
  "x_0",
  "mm",
  { en: "End of the segment before", ru: "Конец предыдущей ступени", per: segments, internal: true },
  ofPreviousSegment(segments.end),
);

export const previousDiameter = value(
  "d_0",
  "mm",
  { en: "Diameter of the segment before", ru: "Диаметр предыдущей ступени", per: segments, internal: true },
  ofPreviousSegment(segments.diameter),
);

export const previousBore = value(
  "d_10",
  "mm",
  { en: "Bore of the segment before", ru: "Диаметр отверстия предыдущей ступени", per: segments, internal: true },
  ofPreviousSegment(segments.bore),
);

export const span = value("l", "mm", { en: "Span", ru: "Расстояние между опорами" }, (calc) => {
  const [left, right] = leftAndRightSupports(calc);
  return formula`${supports.position.at(right)} - ${supports.position.at(left)}`;
});
