import { formatFigure } from "../calc/figure.ts";
import type { Caption, Picture, Point, Shape, Style } from "../calc/picture.ts";
import { add, Bounds, corners, polar } from "./geometry.ts";

export const FONT_SIZE = 12;
const CHARACTER_WIDTH = 6.3;
const ARROWHEAD = 7;
const MARGIN = 10;

type Anchor = (Shape & { type: "text" })["anchor"];

export function widthOf({ words = "", symbol = "", figure }: Caption): number {
  const printed = figure ? `${symbol && " = "}${formatFigure(figure, "ru")}` : "";
  return (words.length + symbol.replace(/[_^]/g, "").length + printed.length) * CHARACTER_WIDTH;
}

/** The pixels of a picture, once its scale is known. Here y runs down. */
export class Page {
  /** What the parts themselves cover; dimension lines stand clear of it. */
  readonly parts: Bounds;
  readonly extent = new Bounds();
  private readonly shapes: Shape[] = [];
  private readonly texts: Bounds[] = [];

  constructor(
    private readonly world: Bounds,
    readonly scale: number,
  ) {
    this.parts = new Bounds().include([this.place([world.minX, world.minY]), this.place([world.maxX, world.maxY])]);
  }

  place([x, y]: Point): Point {
    return [(x - this.world.minX) * this.scale, (this.world.maxY - y) * this.scale];
  }

  path(points: readonly Point[], style: Style, isClosed = false, utilization?: number): void {
    this.extent.include(points);
    this.shapes.push({ type: "path", points: points.map(rounded), isClosed, style, utilization });
  }

  circle(centre: Point, radius: number, style: Style): void {
    this.extent.include([add(centre, [-radius, -radius]), add(centre, [radius, radius])]);
    this.shapes.push({ type: "circle", centre: rounded(centre), radius: rounded([radius, 0])[0], style });
  }

  arrowhead(tip: Point, direction: number, size = ARROWHEAD): void {
    this.path([tip, polar(tip, -size, direction + 0.24), polar(tip, -size, direction - 0.24)], "solid", true);
  }

  /** `at` is level with the middle of the letters. */
  text(at: Point, caption: Caption, anchor: Anchor = "middle", angle = 0): void {
    const box = boxOf(at, caption, anchor, angle);
    this.texts.push(box);
    this.extent.include(corners([box.minX, box.minY], [box.maxX, box.maxY]));
    this.shapes.push({ type: "text", at: rounded(at), caption, anchor, angle: Math.round((angle * 180) / Math.PI) });
  }

  /** Writes just beyond a point, in a direction, and moves on until it is clear of other text. Returns where it began. */
  textBeyond(point: Point, direction: number, caption: Caption): Point {
    const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
    const anchor = Math.abs(cos) < 0.35 ? "middle" : cos > 0 ? "start" : "end";
    const clearance: Point = [3 * cos, (Math.abs(cos) < 0.35 ? 9 : 4) * sin];
    let start = point;
    for (let moves = 0; moves < 6; moves++) {
      const box = boxOf(add(start, clearance), caption, anchor, 0);
      if (!this.texts.some((other) => other.overlaps(box))) break;
      start = add(start, [0, sin > 0 ? 1 : -1], FONT_SIZE + 2);
    }
    this.text(add(start, clearance), caption, anchor);
    return start;
  }

  toPicture(title: string): Picture | undefined {
    const { minX, minY, width, height } = this.extent;
    const box = [minX - MARGIN, minY - MARGIN, width + 2 * MARGIN, height + 2 * MARGIN].map(Math.round);
    return box.every(Number.isFinite)
      ? { title, box: box as unknown as Picture["box"], shapes: this.shapes }
      : undefined;
  }
}

function boxOf(at: Point, caption: Caption, anchor: Anchor, angle: number): Bounds {
  const width = widthOf(caption);
  const start = polar(at, { start: 0, middle: -width / 2, end: -width }[anchor], angle);
  const ends = [start, polar(start, width, angle)];
  return new Bounds().include(
    ends.flatMap((end) => [-1, 1].map((side) => polar(end, (side * FONT_SIZE) / 2, angle + Math.PI / 2))),
  );
}

function rounded([x, y]: Point): Point {
  return [Math.round(x * 10) / 10, Math.round(y * 10) / 10];
}
