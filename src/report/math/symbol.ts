import { type Markup, markup } from "../markup.ts";

/** A script runs to the next script, bracket, sign or space. */
const SCRIPTED = /((?:[_^][^_^\][()/|·\s]+)+)/u;
const LETTERS = /([A-Za-zА-яЁёα-ω]\u0304|[A-Za-zА-яЁёα-ω]+(?!\u0304))/u;
const MACRON = "\u0304";
/** In a sentence: one letter with a subscript or a bar, or an exponent in brackets. */
const IN_PROSE = /((?<![\p{L}\d_])\p{L}(?:\u0304?_[\p{L}\d]+|\u0304)|\^\([^()]*\))/u;

/** `[σ_F]_1^20` as HTML, which serves in a formula and in a table alike. */
export function symbolMarkup(symbol: string): Markup {
  return markup`${symbol.split(SCRIPTED).map((piece, index) => (index % 2 ? scripts(piece) : letters(piece)))}`;
}

/** A sentence of the method's, with its symbols set as they are in formulas. */
export function withSymbols(text: string): Markup {
  const set = (piece: string): Markup =>
    piece.startsWith("^") ? markup`<sup>${piece.slice(2, -1)}</sup>` : symbolMarkup(piece);
  return markup`${text.split(IN_PROSE).map((piece, index) => (index % 2 ? set(piece) : piece))}`;
}

/** Roughly, in ems. */
export function symbolWidth(symbol: string): number {
  return symbol.split(SCRIPTED).reduce((width, piece, index) => width + piece.length * (index % 2 ? 0.34 : 0.6), 0);
}

function letters(text: string): Markup {
  return markup`${text.split(LETTERS).map((piece, index) => (index % 2 ? italic(piece) : piece))}`;
}

/** The fonts cannot set a combining bar over a Greek letter. */
function italic(text: string): Markup {
  return text.endsWith(MACRON) ? markup`<i class="barred">${text.slice(0, -1)}</i>` : markup`<i>${text}</i>`;
}

function scripts(text: string): Markup {
  const after = (sign: string): string =>
    (text.match(/[_^][^_^]+/g) ?? []).flatMap((script) => (script[0] === sign ? script.slice(1) : [])).join(",");
  const [lower, upper] = [after("_"), after("^")];
  if (lower && upper) return markup`<span class="scripts"><sup>${upper}</sup><sub>${lower}</sub></span>`;
  return lower ? markup`<sub>${lower}</sub>` : markup`<sup>${upper}</sup>`;
}
