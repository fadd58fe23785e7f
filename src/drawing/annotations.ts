import type { Caption, Point } from "../calc/picture.ts";
import { add, arc, between, distance, heading, polar } from "./geometry.ts";
import { type Page, widthOf } from "./page.ts";

/** Where a dimension line runs: outside the drawing on that side, or straight between its two points. */
export type Side = "above" | "below" | "left" | "right" | "between";

const LEVEL_SPACING = 22;
const ROOM_FOR_ARROWHEADS = 20;
const FORCE_LENGTH = 36;
const MOMENT_RADIUS = 18;

export function drawDimension(page: Page, a: Point, b: Point, caption: Caption, side: Side, level: number): void {
  const [from, to] = [a, b]
    .map((point) => ontoDimensionLine(page, point, side, level))
    .sort((p, q) => p[0] - q[0] || q[1] - p[1]) as [Point, Point];
  if (side !== "between") {
    for (const point of [a, b]) {
      const end = ontoDimensionLine(page, point, side, level);
      page.path([point, polar(end, 3, heading(point, end))], "thin");
    }
  }
  const direction = heading(from, to);
  const length = distance(from, to);
  const turn = length < ROOM_FOR_ARROWHEADS ? Math.PI : 0;
  const textFits = widthOf(caption) + 6 <= length;
  const overhang = turn ? 12 : 0;
  page.path(
    [polar(from, -overhang, direction), polar(to, textFits ? overhang : 12 + widthOf(caption), direction)],
    "thin",
  );
  page.arrowhead(from, direction + Math.PI + turn);
  page.arrowhead(to, direction + turn);
  const foot = textFits ? between(from, to) : polar(to, 12, direction);
  page.text(polar(foot, 8, direction - Math.PI / 2), caption, textFits ? "middle" : "start", direction);
}

function ontoDimensionLine({ parts }: Page, [x, y]: Point, side: Side, level: number): Point {
  const gap = level * LEVEL_SPACING;
  const places: Record<Side, Point> = {
    above: [x, parts.minY - gap + 6],
    below: [x, parts.maxY + gap + 4],
    left: [parts.minX - gap + 6, y],
    right: [parts.maxX + gap + 4, y],
    between: [x, y],
  };
  return places[side];
}

export function drawAngle(page: Page, centre: Point, from: number, to: number, caption: Caption, radius: number): void {
  const turn = (Math.sign(to - from) * Math.PI) / 2;
  for (const angle of [from, to]) page.path([centre, polar(centre, radius + 4, angle)], "thin");
  page.path(arc(centre, radius, from, to), "thin");
  if (Math.abs(to - from) * radius > ROOM_FOR_ARROWHEADS) {
    page.arrowhead(polar(centre, radius, from), from - turn);
    page.arrowhead(polar(centre, radius, to), to + turn);
  }
  page.textBeyond(polar(centre, radius + 2, (from + to) / 2), (from + to) / 2, caption);
}

export function drawForce(
  page: Page,
  point: Point,
  direction: number,
  caption: Caption | undefined,
  pulls: boolean,
): void {
  const farEnd = polar(point, pulls ? FORCE_LENGTH : -FORCE_LENGTH, direction);
  const [tail, tip] = pulls ? [point, farEnd] : [farEnd, point];
  page.path([tail, polar(tip, -4, direction)], "outline");
  page.arrowhead(tip, direction, 10);
  if (caption) page.textBeyond(farEnd, heading(point, farEnd), caption);
}

export function drawMoment(page: Page, centre: Point, isClockwise: boolean, caption: Caption | undefined): void {
  const [from, to] = isClockwise ? [-3.6, 0.4] : [0.4, -3.6];
  page.path(arc(centre, MOMENT_RADIUS, from, to), "outline");
  page.arrowhead(polar(centre, MOMENT_RADIUS, to + (isClockwise ? 0.25 : -0.25)), to + (isClockwise ? 1.57 : -1.57), 9);
  if (caption) page.textBeyond(polar(centre, MOMENT_RADIUS + 2, -0.9), -0.9, caption);
}

export function drawLeader(page: Page, point: Point, direction: number, length: number, caption: Caption): void {
  const end = page.textBeyond(polar(point, length, direction), direction, caption);
  if (length > 8) page.path([point, end], "thin");
}

/** A roller stands clear of the ground; a pin is fixed to it. */
export function drawSupport(page: Page, point: Point, rolls: boolean): void {
  page.path([point, add(point, [-7, 12]), add(point, [7, 12])], "body", true);
  const ground = add(point, [0, rolls ? 16 : 12]);
  page.path([add(ground, [-11, 0]), add(ground, [11, 0])], "outline");
  for (const x of [-8, -3, 2, 7, 11]) page.path([add(ground, [x, 0]), add(ground, [x - 4, 5])], "thin");
}
