import type { Figure } from "../calc/figure.ts";
import type { Caption, Picture, Shape, Style } from "../calc/picture.ts";
import { FONT_SIZE } from "./page.ts";

interface SvgOptions {
  /** Unique within the page, for the hatching's patterns. Letters, digits and hyphens. */
  readonly id: string;
  readonly showFigure: (figure: Figure) => string;
}

const HATCHING = { section: 45, "counter-section": -45, diagram: 0 };

const STYLES: Readonly<Record<Style, string>> = {
  outline: 'stroke-width="1.2"',
  thin: 'stroke-width=".5"',
  heavy: 'stroke-width="2.6"',
  axis: 'stroke-width=".5" stroke-dasharray="12 3 2 3"',
  hidden: 'stroke-width=".7" stroke-dasharray="4 3"',
  body: 'stroke-width="1.2" fill="#eef0f2"',
  solid: 'stroke-width=".4" fill="#111"',
  section: 'stroke-width="1.2"',
  "counter-section": 'stroke-width="1.2"',
  diagram: 'stroke-width=".9"',
};

export function toSvg({ title, box, shapes }: Picture, options: SvgOptions): string {
  const patterns = Object.entries(HATCHING).map(
    ([style, angle]) =>
      `<pattern id="${options.id}-${style}" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(${angle})">` +
      '<rect width="5" height="5" fill="#fff" stroke="none"/><path d="M2.5 0V5" stroke="#444" stroke-width=".5"/></pattern>',
  );
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${escapeXml(title)}" viewBox="${box.join(" ")}" width="${box[2]}" height="${box[3]}"` +
    ` fill="none" stroke="#111" stroke-linejoin="round" font-size="${FONT_SIZE}">` +
    `<defs>${patterns.join("")}</defs>${shapes.map((shape) => element(shape, options)).join("")}</svg>`
  );
}

function element(shape: Shape, { id, showFigure }: SvgOptions): string {
  if (shape.type === "text") {
    const { at, angle, anchor, caption } = shape;
    const transform = `translate(${at.join(" ")})${angle ? ` rotate(${angle})` : ""}`;
    return `<text transform="${transform}" y="4" text-anchor="${anchor}" fill="#111" stroke="#fff" stroke-width="2.5" paint-order="stroke">${captionSpans(caption, showFigure)}</text>`;
  }
  const style = STYLES[shape.style] + (shape.style in HATCHING ? ` fill="url(#${id}-${shape.style})"` : "");
  if (shape.type === "circle")
    return `<circle cx="${shape.centre[0]}" cy="${shape.centre[1]}" r="${shape.radius}" ${style}/>`;
  const path = `M${shape.points.map((point) => point.join(" ")).join("L")}${shape.isClosed ? "Z" : ""}`;
  return `<path d="${path}" ${shape.utilization === undefined ? style : shading(shape.utilization)}/>`;
}

/** Width carries the same news as colour, for black-and-white print. */
function shading(utilization: number): string {
  if (utilization > 1) return 'stroke="#b3261e" stroke-width="5" stroke-dasharray="7 2"';
  const share = Math.max(utilization, 0);
  return `stroke="hsl(0 0% ${Math.round(75 * (1 - share))}%)" stroke-width="${(1 + 2.6 * share).toFixed(1)}"`;
}

function captionSpans({ words, symbol, figure }: Caption, showFigure: SvgOptions["showFigure"]): string {
  const value = figure && `${symbol ? "= " : ""}${escapeXml(showFigure(figure))}`;
  return [words && escapeXml(words), symbol && symbolSpans(symbol), value].filter(Boolean).join(" ");
}

function symbolSpans(symbol: string): string {
  const spans = escapeXml(symbol).replace(
    /([_^])([^_^\]/ ]+)/g,
    (_, sign, script) =>
      `<tspan baseline-shift="${sign === "_" ? "-3" : "4"}" font-size="9" font-style="normal">${script}</tspan>`,
  );
  return `<tspan font-style="italic">${spans}</tspan>`;
}

export function escapeXml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
