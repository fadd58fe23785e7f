import type { Calc } from "../../calc/index.ts";
import { type Point, picture, type Sketch } from "../../drawing/index.ts";
import { acts, bearingAxialLoad, inducedLoad, mateInducedLoad } from "./axial-load.ts";
import { isOpposed, isThrust, isType } from "./bearing.ts";
import { hasRollers } from "./equivalent-load.ts";
import { axialLoad, doubled, mate, radialLoad } from "./inputs.ts";

const [LEFT, RIGHT, DOWN] = [Math.PI, 0, -Math.PI / 2];
const SPAN = 300;
const [BORE, PITCH, OUTSIDE, HALF_WIDTH] = [16, 29, 42, 12];

export const forces = picture(
  { en: "Forces on the support (not to scale)", ru: "Силы, действующие на опору (без масштаба)", height: 130 },
  (sketch, calc) => {
    const opposed = calc.get(isOpposed);
    const end = opposed ? -SPAN - 30 : -110;
    sketch.rectangle([end, -BORE], [30, BORE]);
    sketch.axis([end - 8, 0], [38, 0]);
    drawSupport(sketch, calc);
    const middle = calc.get(doubled) ? -HALF_WIDTH : 0;
    if (!isThrust(calc)) sketch.force([middle, OUTSIDE], DOWN, radialLoad);
    sketch.label([middle, -OUTSIDE], { en: "this support", ru: "проверяемая опора" }, DOWN, 8);
    sketch.force([HALF_WIDTH, PITCH], LEFT, bearingAxialLoad);
    if (opposed) drawMate(sketch, calc);
  },
);

function drawSupport(sketch: Sketch, calc: Calc): void {
  const rollers = hasRollers(calc);
  if (isThrust(calc)) drawThrustBearing(sketch, rollers);
  else drawBearing(sketch, 0, isType(calc, "angular-ball", "tapered-roller") ? 1 : 0, rollers);
  if (calc.get(doubled)) drawBearing(sketch, -2 * HALF_WIDTH, -1, rollers);
}

/** The other bearing of a pair, and the axial forces that the two put on the shaft. */
function drawMate(sketch: Sketch, calc: Calc): void {
  drawBearing(sketch, -SPAN, -1, hasRollers(calc));
  sketch.force([-SPAN, OUTSIDE], DOWN, mate.radialLoad);
  sketch.label([-SPAN, -OUTSIDE], { en: "other support", ru: "вторая опора" }, DOWN, 8);
  sketch.force([-HALF_WIDTH, -PITCH], LEFT, inducedLoad, "pull");
  sketch.force([HALF_WIDTH - SPAN, -PITCH], RIGHT, mateInducedLoad, "pull");
  if (acts(calc, axialLoad)) sketch.force([-HALF_WIDTH - 10, PITCH], RIGHT, axialLoad);
  if (acts(calc, mate.axialLoad)) sketch.force([HALF_WIDTH + 10 - SPAN, PITCH], LEFT, mate.axialLoad);
}

/** The shaft's washer is on the left; the housing's clears the shaft. */
function drawThrustBearing(sketch: Sketch, rollers: boolean): void {
  for (const side of [1, -1]) {
    sketch.rectangle([-HALF_WIDTH, side * BORE], [-5, side * OUTSIDE], "section");
    sketch.rectangle([5, side * (BORE + 3)], [HALF_WIDTH, side * OUTSIDE], "counter-section");
    if (rollers) sketch.rectangle([-5, side * (PITCH - 8)], [5, side * (PITCH + 8)]);
    else sketch.circle([0, side * PITCH], 7, "body");
  }
}

/** `facing` is the direction along x of the thrust that a bearing of a pair takes. */
function drawBearing(sketch: Sketch, x: number, facing: number, rollers: boolean): void {
  for (const side of [1, -1]) {
    const at = (along: number, radius: number): Point => [x + along, side * radius];
    const slope = -0.25 * facing;
    const face = (radius: number, half: number): Point[] => [
      at(-half, radius - slope * half),
      at(half, radius + slope * half),
    ];
    sketch.polygon([...face(PITCH - 5, HALF_WIDTH), at(HALF_WIDTH, BORE), at(-HALF_WIDTH, BORE)], "section");
    sketch.polygon(
      [...face(PITCH + 5, HALF_WIDTH), at(HALF_WIDTH, OUTSIDE), at(-HALF_WIDTH, OUTSIDE)],
      "counter-section",
    );
    if (rollers) sketch.polygon([...face(PITCH - 5, 8), ...face(PITCH + 5, 8).reverse()]);
    else sketch.circle(at(0, PITCH), 7, "body");
  }
}
