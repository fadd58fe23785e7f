import { atLeast, type Calc, type Cell } from "../../calc/index.ts";
import { add, type Point, picture, polar, type Sketch } from "../../drawing/index.ts";
import { diameter } from "./bolt.ts";
import { bolts } from "./bolt-inputs.ts";
import { boltTension, centroidX, centroidY, largestX, largestY, leastX, leastY, positionOf, tension } from "./group.ts";
import { loads, pattern } from "./inputs.ts";

const BOLTS_SHOWN = 72;
const NAMES_SHOWN = 16;

export const plan = picture(
  {
    en: "The bolt group and its loads; the bolts in most tension are black",
    ru: "Группа болтов и нагрузки; наиболее растянутые болты зачернены",
    width: 380,
  },
  (sketch, calc) => {
    if (calc.has(pattern)) drawPattern(sketch, calc);
    else if (calc.has(bolts.circleDiameter)) drawCircle(sketch, calc);
  },
);

function drawPattern(sketch: Sketch, calc: Calc): void {
  const d = calc.get(diameter);
  const [x0, x1, y0, y1] = [calc.get(leastX), calc.get(largestX), calc.get(leastY), calc.get(largestY)];
  const margin = Math.max(2 * d, 0.12 * Math.max(x1 - x0, y1 - y0));
  const centre: Point = [calc.get(centroidX), calc.get(centroidY)];
  sketch.rectangle([x0 - margin, y0 - margin], [x1 + margin, y1 + margin], "thin");
  const names = calc.parts(pattern);
  for (const name of names) {
    const point = positionOf(calc, name);
    const isWorst = atLeast(calc.get(tension.at(name)), calc.get(boltTension));
    sketch.circle(point, d / 2, isWorst ? "solid" : "body");
    if (names.length <= NAMES_SHOWN) sketch.label(add(point, [d / 3, d / 3]), name, Math.PI / 4, 4);
  }
  if (x1 > x0) sketch.dimension([x0, y0], [x1, y0], { symbol: "Δx", value: x1 - x0, unit: "mm" }, "below");
  if (y1 > y0) sketch.dimension([x0, y0], [x0, y1], { symbol: "Δy", value: y1 - y0, unit: "mm" }, "left");

  const [Mx, My] = [calc.get(loads.tippingX), calc.get(loads.tippingY)];
  const [hingeX, hingeY] = [Mx > 0 ? x0 : x1, My > 0 ? y0 : y1];
  if (Mx !== 0) drawTipping(sketch, [hingeX, y0 - margin], [hingeX, y1 + margin], loads.tippingX, Math.PI / 2);
  if (My !== 0) drawTipping(sketch, [x0 - margin, hingeY], [x1 + margin, hingeY], loads.tippingY, 0);
  drawLoads(sketch, calc, centre, 0);
}

/** A tipping moment stands at the end of the row that the base turns about. */
function drawTipping(sketch: Sketch, from: Point, to: Point, moment: Cell<number>, direction: number): void {
  sketch.axis(from, to);
  sketch.label(to, moment, direction, 12);
}

function drawCircle(sketch: Sketch, calc: Calc): void {
  const [R, d] = [calc.get(bolts.circleDiameter) / 2, calc.get(diameter)];
  const count = Math.min(calc.get(bolts.count), BOLTS_SHOWN);
  sketch.circle([0, 0], R + 1.5 * d, "thin");
  sketch.circle([0, 0], R, "axis");
  for (let bolt = 0; bolt < count; bolt++)
    sketch.circle(polar([0, 0], R, (2 * Math.PI * bolt) / count), d / 2, "solid");
  sketch.dimension([-R, 0], [R, 0], bolts.circleDiameter, "below");
  sketch.label([R + d / 2, 0], bolts.count, 0, 30);
  drawLoads(sketch, calc, [0, 0], -Math.PI / 2);
}

/** The method gives the shear no direction, so its arrow points where there is room. */
function drawLoads(sketch: Sketch, calc: Calc, centre: Point, shearDirection: number): void {
  sketch.dot(centre);
  if (calc.get(loads.torque) > 0) sketch.moment(centre, "anticlockwise", loads.torque);
  if (calc.get(loads.shear) > 0) sketch.force(centre, shearDirection, loads.shear, "pull");
  if (calc.get(loads.axialForce) !== 0) sketch.label(centre, loads.axialForce, (3 * Math.PI) / 4, 36);
}
