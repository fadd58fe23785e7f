import type { Calc, Cell } from "../../calc/index.ts";
import { arc, type Label, type Point, polar, type Sketch } from "../../drawing/index.ts";

export const SIDE_VIEW = { en: "The drive, to scale", ru: "Схема передачи в масштабе", width: 400, height: 250 };

interface OpenDrive {
  /** Where the belt or the chain runs. */
  readonly diameters: readonly [small: Cell<number>, large: Cell<number>];
  drawWheel(index: 0 | 1, centre: Point, radius: number): void;
  readonly centerDistance: Cell<number>;
  readonly inclination?: Cell<number>;
  /** The method's own figure, where it has one; else the drawing's. */
  readonly wrapAngle?: Label;
}

/** Two pulleys or sprockets with the strands round them, the centre distance and the wrap angle. */
export function drawOpenDrive(sketch: Sketch, calc: Calc, drive: OpenDrive): void {
  const { centerDistance, inclination } = drive;
  const [d1, d2] = drive.diameters;
  const [r1, r2, a] = [calc.get(d1) / 2, calc.get(d2) / 2, calc.get(centerDistance)];
  const tilt = inclination ? calc.get(inclination) : 0;
  const first: Point = [0, 0];
  const second = polar(first, a, tilt);
  const wrap = 2 * Math.acos((r2 - r1) / a);
  const [from, to] = [tilt + Math.PI - wrap / 2, tilt + Math.PI + wrap / 2];
  const margin = 0.04 * (a + r1 + r2);

  drive.drawWheel(0, first, r1);
  drive.drawWheel(1, second, r2);
  const loop = [...arc(first, r1, from, to), ...arc(second, r2, to, from + 2 * Math.PI)];
  sketch.polygon(loop, "heavy");
  sketch.axis(polar(first, -r1 - margin / 2, tilt), polar(second, r2 + margin, tilt));
  sketch.dot(first);
  sketch.dot(second);

  sketch.line([first, ...arc(first, r1 + margin, from, to), first], "thin");
  const wrapLabel = drive.wrapAngle ?? { symbol: "α_1", value: wrap, unit: "deg" };
  sketch.label(polar(first, r1 + margin, tilt + Math.PI), wrapLabel, tilt + Math.PI, 4);
  sketch.label(polar(first, r1, from + 0.4), d1, from + 0.4, 36);
  sketch.label(polar(second, r2, tilt + 1.2), d2, tilt + 1.2, 22);
  sketch.dimension(first, second, centerDistance, tilt === 0 ? "below" : "between");
  if (inclination && tilt > 0) {
    const beyond = polar(second, r2 + margin, tilt);
    sketch.line([beyond, ...arc(beyond, 2.5 * margin, 0, tilt), beyond], "thin");
    sketch.label(polar(beyond, 2.5 * margin, tilt / 2), inclination, 0, 4);
  }
}
