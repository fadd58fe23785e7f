import { figureOf } from "../calc/figure.ts";
import type { Point } from "../calc/picture.ts";
import type { Unit } from "../calc/units.ts";
import { Bounds } from "./geometry.ts";
import type { Page } from "./page.ts";

/** A quantity along the drawing's x: bending moment, shear, deflection. */
export interface Diagram {
  readonly symbol: string;
  readonly unit: Unit;
  /** In base units, from left to right. Two points at one x make a jump. */
  readonly points: readonly Point[];
}

const HEIGHT = 46;
const GAP = 22;

/** Draws it under all that the page holds so far, with its extremes written in. */
export function drawDiagram(page: Page, { symbol, unit, points }: Diagram): void {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return;
  const range = new Bounds().include([...points, [first[0], 0]]);
  const scale = range.height > 0 ? HEIGHT / range.height : 0;
  const baseline = Math.max(page.extent.maxY, 0) + GAP + range.maxY * scale;
  const place = ([x, y]: Point): Point => [page.place([x, 0])[0], baseline - y * scale];
  const [left, right] = [place([first[0], 0]), place([last[0], 0])];
  page.path([left, ...points.map(place), right], "diagram", true);
  page.path([left, right], "outline");
  page.text([left[0] - 10, baseline], { symbol }, "end");
  for (const extreme of [range.maxY, range.minY]) {
    const point = points.find(([, y]) => y === extreme);
    if (!point || Math.abs(extreme) * scale < 0.5) continue;
    page.textBeyond(place(point), (-Math.sign(extreme) * Math.PI) / 2, { figure: figureOf(extreme, unit) });
  }
}
