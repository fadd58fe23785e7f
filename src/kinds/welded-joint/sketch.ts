import type { Calc, Cell } from "../../calc/index.ts";
import { add, type Point, picture, type Sketch } from "../../drawing/index.ts";
import { governingPoint, legStress } from "./fillet.ts";
import {
  bendingMoment,
  butt,
  force,
  forceX,
  forceY,
  loadX,
  loadY,
  momentX,
  momentY,
  shear,
  spots,
  torque,
  type,
  welds,
} from "./inputs.ts";
import { centroidX, centroidY } from "./weld-group.ts";

const SPOTS_SHOWN = 8;

export const weldGroup = picture(
  { en: "Weld group and its governing point", ru: "Группа швов и опасная точка", width: 340, height: 220 },
  (sketch, calc) => {
    if (!calc.is(type, "fillet")) return;
    for (const name of calc.parts(welds)) drawWeld(sketch, calc, name);
    const centroid: Point = [calc.get(centroidX), calc.get(centroidY)];
    sketch.dot(centroid, "outline");
    sketch.label(centroid, { symbol: "C" }, (-3 * Math.PI) / 4, 6);
    drawLoads(sketch, calc, centroid);
    if (!calc.inRange(governingPoint)) return;
    sketch.dot(calc.get(governingPoint));
    sketch.label(calc.get(governingPoint), legStress, Math.PI / 4, 30);
  },
);

function drawWeld(sketch: Sketch, calc: Calc, name: string): void {
  const middle: Point = [calc.get(welds.x.at(name)), calc.get(welds.y.at(name))];
  const half = calc.get(welds.leg.at(name)) / 2;
  if (calc.given(welds.diameter.at(name))) {
    const radius = calc.get(welds.diameter.at(name)) / 2;
    for (const edge of [radius + half, Math.abs(radius - half)]) sketch.circle(middle, edge);
    sketch.label(add(middle, [0, -radius - half]), name, -Math.PI / 2, 12);
    return;
  }
  const reach = calc.get(welds.length.at(name)) / 2;
  const isAlongX = calc.is(welds.direction.at(name), "x");
  const corner: Point = isAlongX ? [reach, half] : [half, reach];
  sketch.rectangle(add(middle, corner, -1), add(middle, corner), "section");
  const outwards = isAlongX
    ? (middle[1] < calc.get(centroidY) ? -1 : 1) * (Math.PI / 2)
    : (middle[0] < calc.get(centroidX) ? 1 : 0) * Math.PI;
  sketch.label(add(middle, isAlongX ? [0, 0] : [0, reach / 2]), name, outwards, 16);
}

function rightEdgeOf(calc: Calc, name: string): number {
  const along = calc.is(welds.direction.at(name), "x") ? welds.length : welds.leg;
  const width = calc.given(welds.diameter.at(name)) ? welds.diameter : along;
  return calc.get(welds.x.at(name)) + calc.get(width.at(name)) / 2;
}

function drawLoads(sketch: Sketch, calc: Calc, centroid: Point): void {
  const coordinate = (given: Cell<number>, usual: number): number => (calc.given(given) ? calc.get(given) : usual);
  const point: Point = [coordinate(loadX, centroid[0]), coordinate(loadY, centroid[1])];
  sketch.axis(centroid, point);
  const margin: Point = [Math.max(point[0], ...calc.parts(welds).map((name) => rightEdgeOf(calc, name))), point[1]];
  for (const [load, direction] of [
    [forceX, 0],
    [forceY, Math.PI / 2],
  ] as const) {
    if (calc.get(load) !== 0) sketch.force(point, direction + (calc.get(load) < 0 ? Math.PI : 0), undefined, "pull");
  }
  // The figures stand beside the group, where they cross no weld.
  for (const load of [forceX, forceY, force, momentX, momentY, torque]) {
    if (calc.get(load) !== 0) sketch.label(margin, load, -Math.PI / 12, 8);
  }
  if (calc.get(torque) !== 0) sketch.moment(centroid, calc.get(torque) > 0 ? "anticlockwise" : "clockwise");
}

export const buttJoint = picture(
  { en: "Butt joint", ru: "Стыковое соединение", width: 300, height: 130 },
  (sketch, calc) => {
    if (!calc.is(type, "butt")) return;
    const [b, α, N] = [calc.get(butt.width), calc.get(butt.angle), calc.get(force)];
    const skew = b / (2 * Math.tan(α));
    const end = skew + b;
    sketch.rectangle([-end, 0], [end, b]);
    sketch.line(
      [
        [-skew, 0],
        [skew, b],
      ],
      "heavy",
    );
    sketch.angle([-skew, 0], 0, α, butt.angle);
    sketch.dimension([-end, 0], [-end, b], butt.width, "left");
    if (N !== 0) sketch.force([end, b / 2], N > 0 ? 0 : Math.PI, force, N > 0 ? "pull" : "push");
    if (calc.get(shear) > 0) sketch.force([skew, b], -Math.PI / 2, shear);
    if (calc.get(bendingMoment) > 0) sketch.moment([-0.85 * end, b / 2], "clockwise", bendingMoment);
  },
);

/** One row: the descriptor gives the spots' number, not their pattern. */
export const spotRow = picture(
  { en: "Row of spots", ru: "Ряд сварных точек", width: 320, height: 90 },
  (sketch, calc) => {
    if (!calc.is(type, "spot")) return;
    const [d, count] = [calc.get(spots.diameter), Math.min(calc.get(spots.count), SPOTS_SHOWN)];
    const size = (given: Cell<number>, diameters: number): number =>
      calc.has(given) ? calc.get(given) : diameters * d;
    const [p, e1, e2] = [size(spots.pitch, 3), size(spots.endDistance, 2.5), size(spots.edgeDistance, 2)];
    const last = (count - 1) * p;
    sketch.rectangle([-e1, -e2], [last + e1, e2]);
    for (let spot = 0; spot < count; spot++) sketch.circle([spot * p, 0], d / 2, "section");
    sketch.dimension([-e1, -e2], [0, 0], spots.endDistance, "below");
    sketch.dimension([-e1, e2], [0, 0], spots.edgeDistance, "left");
    if (count > 1) sketch.dimension([0, 0], [p, 0], spots.pitch, "above");
    sketch.label([last, -d / 2], spots.diameter, -Math.PI / 3, 40);
    if (calc.get(shear) > 0) sketch.force([last + e1, 0], 0, shear, "pull");
  },
);
