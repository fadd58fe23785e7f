import { type Calc, constant, type Formula } from "../../calc/index.ts";
import { type Point, picture, type Sketch } from "../../drawing/index.ts";
import { leftAndRightSupports, leftEnd, rightEnd, segmentsAt, span } from "./layout.ts";
import { forceX } from "./loads.ts";
import { loads, segments, supports } from "./model-inputs.ts";
import { sections } from "./section-inputs.ts";
import { totalMomentAt } from "./section-loads.ts";
import type { Cut } from "./statics.ts";
import { bentAxis, intervalsOf } from "./stiffness.ts";
import { torqueAt } from "./twist.ts";

const UP = Math.PI / 2;
const POINTS_IN_AN_INTERVAL = 12;

export const scheme = picture(
  {
    en: "The shaft with its loads and sections; total bending moment, torque and deflection",
    ru: "Схема вала; эпюры суммарного изгибающего и крутящего моментов и прогибов",
    width: 500,
    height: 130,
  },
  (sketch, calc) => {
    if (!calc.given(segments)) return;
    drawShaft(sketch, calc);
    drawSupports(sketch, calc);
    drawLoads(sketch, calc);
    drawSections(sketch, calc);
    const { total } = calc.get(bentAxis);
    const along = (figureAt: (calc: Calc, cut: Cut) => Formula): Point[] =>
      stations(calc).map(([x, side]) => [x, calc.get(figureAt(calc, { x: constant(x, "mm"), side }))]);
    sketch.diagram({ symbol: "M", unit: "N*m", points: along(totalMomentAt) });
    sketch.diagram({ symbol: "T", unit: "N*m", points: along(torqueAt) });
    sketch.diagram({ symbol: "y", unit: "mm", points: stations(calc).map(([x]) => [x, total("deflection", x)]) });
  },
);

/** Each interval is sampled from within, so that a jump at its end shows. */
function stations(calc: Calc): (readonly [x: number, side: Cut["side"]])[] {
  return intervalsOf(calc).flatMap(([from, to]) =>
    Array.from(
      { length: POINTS_IN_AN_INTERVAL + 1 },
      (_, k) => [from + ((to - from) * k) / POINTS_IN_AN_INTERVAL, k === 0 ? "right" : "left"] as const,
    ),
  );
}

function radiusAt(calc: Calc, x: number): number {
  return Math.max(...segmentsAt(calc, x).map((name) => calc.get(segments.diameter.at(name)))) / 2;
}

function drawShaft(sketch: Sketch, calc: Calc): void {
  for (const name of calc.parts(segments)) {
    const [start, end] = [calc.get(segments.start.at(name)), calc.get(segments.end.at(name))];
    const [R, r] = [calc.get(segments.diameter.at(name)) / 2, calc.get(segments.bore.at(name)) / 2];
    sketch.rectangle([start, -R], [end, R]);
    if (r > 0) sketch.rectangle([start, -r], [end, r], "hidden");
  }
  const [from, to] = [calc.get(leftEnd), calc.get(rightEnd)];
  const overrun = 0.02 * (to - from);
  sketch.axis([from - overrun, 0], [to + overrun, 0]);
}

function drawSupports(sketch: Sketch, calc: Calc): void {
  const [a, b] = leftAndRightSupports(calc).map((name): Point => {
    const x = calc.get(supports.position.at(name));
    const R = radiusAt(calc, x);
    sketch.support([x, -R]);
    return [x, R];
  }) as [Point, Point];
  sketch.dimension(a, b, span, "above", 3);
}

/** Each load is one arrow, whatever its direction round the shaft. */
function drawLoads(sketch: Sketch, calc: Calc): void {
  for (const name of calc.parts(loads)) {
    const x = calc.get(loads.position.at(name));
    sketch.force([x, radiusAt(calc, x)], -UP, name);
    const thrust = calc.has(forceX.at(name)) ? calc.get(forceX.at(name)) : 0;
    if (thrust !== 0) sketch.force([x, 0], thrust > 0 ? 0 : Math.PI, undefined, "pull");
  }
}

function drawSections(sketch: Sketch, calc: Calc): void {
  for (const name of calc.parts(sections)) {
    const x = calc.get(sections.position.at(name));
    const R = radiusAt(calc, x);
    sketch.line(
      [
        [x, -R],
        [x, R],
      ],
      "hidden",
    );
    sketch.dot([x, 0]);
    sketch.label([x, -R], name, -UP, 30);
  }
}
