import type { Point } from "../calc/picture.ts";

export function add([x, y]: Point, [dx, dy]: Point, times = 1): Point {
  return [x + dx * times, y + dy * times];
}

export function polar(centre: Point, radius: number, angle: number): Point {
  return add(centre, [Math.cos(angle), Math.sin(angle)], radius);
}

export function between(a: Point, b: Point, share = 0.5): Point {
  return add(a, add(b, a, -1), share);
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

export function heading(from: Point, to: Point): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0]);
}

/** Points along an arc, from one angle to another in either direction. */
export function arc(centre: Point, radius: number, from: number, to: number): Point[] {
  const segments = Math.min(72, Math.max(2, Math.ceil(Math.abs(to - from) / 0.09)));
  return Array.from({ length: segments + 1 }, (_, index) =>
    polar(centre, radius, from + ((to - from) * index) / segments),
  );
}

export function corners([x0, y0]: Point, [x1, y1]: Point): Point[] {
  return [
    [x0, y0],
    [x1, y0],
    [x1, y1],
    [x0, y1],
  ];
}

export class Bounds {
  minX = Infinity;
  maxX = -Infinity;
  minY = Infinity;
  maxY = -Infinity;

  get width(): number {
    return this.maxX - this.minX;
  }

  get height(): number {
    return this.maxY - this.minY;
  }

  include(points: readonly Point[]): this {
    for (const [x, y] of points) {
      this.minX = Math.min(this.minX, x);
      this.maxX = Math.max(this.maxX, x);
      this.minY = Math.min(this.minY, y);
      this.maxY = Math.max(this.maxY, y);
    }
    return this;
  }

  overlaps(other: Bounds): boolean {
    return this.minX < other.maxX && other.minX < this.maxX && this.minY < other.maxY && other.minY < this.maxY;
  }
}
