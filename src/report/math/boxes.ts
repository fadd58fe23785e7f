import { type Content, type Markup, markup } from "../markup.ts";

/** A piece of MathML that cannot be broken, and roughly how many ems it takes. */
export interface Box {
  readonly markup: Markup;
  readonly width: number;
}

/** Browsers never wrap MathML, so a formula is a row of boxes, and a line may end after any of them. */
export type Row = readonly Box[];

/** The widest box that fits a line of the page. */
export const LINE_WIDTH = 38;

const LETTER_WIDTH = 0.5;

export function box(content: Content, width: number): Box {
  return { markup: markup`${content}`, width };
}

export function text(words: string): Box {
  return box(markup`<mi>${words}</mi>`, words.length * LETTER_WIDTH);
}

/** HTML inside a formula. It must be one element, since MathML stacks a token's children. */
export function token(content: Markup, width: number): Box {
  return box(markup`<mi>${content}</mi>`, width);
}

export function operator(sign: string): Box {
  if (sign === "·") return box(markup`<mo form="infix" lspace=".17em" rspace=".17em">⋅</mo>`, 0.65);
  return box(markup`<mo form="infix" lspace=".25em" rspace=".25em">${sign}</mo>`, 0.8 + sign.length * LETTER_WIDTH);
}

export function widthOf(row: Row): number {
  return row.reduce((total, { width }) => total + width, 0);
}

export function fused(row: Row): Box {
  const [only] = row;
  return only && row.length === 1 ? only : box(markup`<mrow>${row.map((each) => each.markup)}</mrow>`, widthOf(row));
}

export function prefixed(first: Box, row: Row): Row {
  return [fused([first, ...row.slice(0, 1)]), ...row.slice(1)];
}

export function suffixed(row: Row, last: Box): Row {
  return [...row.slice(0, -1), fused([...row.slice(-1), last])];
}

/** Brackets stretch around what fits a line, and stay small around what has to break. */
export function bracketed(row: Row, [opening, closing] = "()"): Row {
  const fits = widthOf(row) <= LINE_WIDTH - 6;
  const stretches = fits && row.some((each) => /<m(?:frac|sqrt|root)/.test(each.markup.toHTML()));
  const fence = (sign = ""): Box =>
    box(markup`<mo stretchy="${String(stretches)}" lspace="0" rspace="0">${sign}</mo>`, 0.45);
  if (fits) return [fused([fence(opening), ...row, fence(closing)])];
  return suffixed(prefixed(fence(opening), row), fence(closing));
}

export function raised(base: Row, exponent: Box): Row {
  const last = base.at(-1) as Box;
  const power = box(markup`<msup>${last.markup}${exponent.markup}</msup>`, last.width + 0.7 * exponent.width);
  return [...base.slice(0, -1), power];
}

export function listed(rows: readonly Row[], separator: string): Row {
  return rows.flatMap((row, index) => (index < rows.length - 1 ? suffixed(row, text(`${separator}\u00a0`)) : row));
}

/** The sides of an equation. A line breaks between sides if it can, and within one if it must. */
export function equation(sides: readonly Row[]): Markup {
  // The role of a formula would hide the links inside it from a screen reader.
  const piece = ({ markup: content }: Box): Markup =>
    markup`<math displaystyle="true"${content.toHTML().includes("<a ") && markup` role="group"`}>${content}</math>`;
  const side = (row: Row): Markup =>
    markup`<span class="side">${widthOf(row) <= LINE_WIDTH / 2 ? piece(fused(row)) : row.map(piece)}</span>`;
  return markup`${sides.map(side)}`;
}

export function equated(sides: readonly Row[]): Row[] {
  return sides.map((side, index) => (index === 0 ? side : prefixed(operator("="), side)));
}
