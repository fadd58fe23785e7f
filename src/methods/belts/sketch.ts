import type { Calc, Cell } from "../../calc/index.ts";
import { type Point, picture, polar, type Sketch } from "../../drawing/index.ts";
import { drawOpenDrive, SIDE_VIEW } from "../open-drive/sketch.ts";
import { largePulley, smallPulley } from "./inputs.ts";
import type { Layout } from "./layout.ts";

const SPOKES_SHOWN = 12;
/** The descriptor does not give the rim's bore, so this share of the radius stands for it. */
const RIM = 0.9;

type Pulley = typeof smallPulley;

function drawPulley(sketch: Sketch, calc: Calc, pulley: Pulley, centre: Point, radius: number): void {
  sketch.circle(centre, radius, "body");
  if (calc.is(pulley.design, "disc", "spoked")) sketch.circle(centre, RIM * radius, "thin");
  const spokes = calc.has(pulley.spokes) ? Math.min(calc.get(pulley.spokes.count), SPOKES_SHOWN) : 0;
  for (let spoke = 0; spoke < spokes; spoke++) {
    sketch.line([centre, polar(centre, RIM * radius, ((2 * spoke + 1) * Math.PI) / spokes)]);
  }
  for (const diameter of [pulley.hubDiameter, pulley.bore]) {
    if (calc.has(diameter)) sketch.circle(centre, calc.get(diameter) / 2, "body");
  }
}

export function sideViewOf(
  { centerDistance, wrapAngle }: Layout,
  inclination?: Cell<number>,
): ReturnType<typeof picture> {
  return picture(SIDE_VIEW, (sketch, calc) =>
    drawOpenDrive(sketch, calc, {
      diameters: [smallPulley.diameter, largePulley.diameter],
      drawWheel: (index, centre, radius) => drawPulley(sketch, calc, index ? largePulley : smallPulley, centre, radius),
      centerDistance,
      wrapAngle,
      inclination,
    }),
  );
}
