import { add, type Point, type Sketch } from "../../drawing/index.ts";

type Diameters = Readonly<Record<"tip" | "working" | "root", number>>;

/** A gear seen along its axis, drawn by its circles as a drawing shows it. */
export function drawGearFace(sketch: Sketch, centre: Point, { tip, working, root }: Diameters): void {
  sketch.circle(centre, tip / 2);
  sketch.circle(centre, working / 2, "axis");
  sketch.circle(centre, root / 2, "thin");
  const reach = 0.54 * tip;
  sketch.axis(add(centre, [-reach, 0]), add(centre, [reach, 0]));
  sketch.axis(add(centre, [0, -reach]), add(centre, [0, reach]));
}
