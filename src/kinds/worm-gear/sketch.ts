import type { Calc } from "../../calc/index.ts";
import { type Point, picture, type Sketch } from "../../drawing/index.ts";
import { drawGearFace } from "../../methods/gears/sketch.ts";
import { requiredWormLength } from "./body.ts";
import { centerDistance, pitchDiameter, rootDiameter, tipDiameter, workingDiameter } from "./geometry.ts";
import { sizes, wheel, worm } from "./inputs.ts";

const PITCHES_SHOWN = 40;
const FLANK_SLOPE = Math.tan(Math.PI / 9);

export const pair = picture(
  { en: "The worm and the wheel", ru: "Червяк и червячное колесо", height: 290 },
  (sketch, calc) => {
    const isAbove = calc.is(worm.position, "above");
    const y = (isAbove ? 1 : -1) * calc.get(centerDistance);
    const [near, far] = isAbove ? (["above", "below"] as const) : (["below", "above"] as const);
    const [tip, working, root] = [tipDiameter.at("wheel"), workingDiameter.at("wheel"), rootDiameter.at("wheel")];
    const R = calc.get(tip) / 2;
    const half = calc.get(calc.has(worm.length) ? worm.length : requiredWormLength) / 2;
    const reach = calc.has(worm.span) ? calc.get(worm.span) / 2 : 1.5 * half;
    const r = calc.get(pitchDiameter.at("worm")) / 2;

    drawGearFace(sketch, [0, 0], { tip: calc.get(tip), working: calc.get(working), root: calc.get(root) });
    drawWorm(sketch, calc, y, half, reach);
    sketch.dimension([0, 0], [-reach, y], centerDistance, "left");
    sketch.dimension([0, -calc.get(working) / 2], [0, calc.get(working) / 2], pitchDiameter.at("wheel"), "right");
    sketch.dimension([half, y - r], [half, y + r], pitchDiameter.at("worm"), "right", 2);
    sketch.dimension([-R, 0], [R, 0], tip, far);
    sketch.dimension([-half, y], [half, y], calc.has(worm.length) ? worm.length : requiredWormLength, near);
    sketch.dimension([-reach, y], [reach, y], worm.span, near, 2);
    sketch.label([0, 0], wheel.teeth, Math.PI / 4);
  },
);

function drawWorm(sketch: Sketch, calc: Calc, y: number, half: number, reach: number): void {
  const m = calc.get(sizes.module);
  const [tip, root] = [calc.get(tipDiameter.at("worm")) / 2, calc.get(rootDiameter.at("worm")) / 2];
  const pitch = Math.PI * m;
  const [atTip, atRoot] = [pitch / 4 - m * FLANK_SLOPE, pitch / 4 + 1.2 * m * FLANK_SLOPE];
  const each = Math.min(Math.ceil(half / pitch), PITCHES_SHOWN);
  const profile = (side: number, offset: number): Point[] =>
    Array.from({ length: 2 * each + 3 }, (_, index) => (index - each - 1 + offset) * pitch)
      .flatMap((x): Point[] => [
        [x - atRoot, root],
        [x - atTip, tip],
        [x + atTip, tip],
        [x + atRoot, root],
      ])
      .map(([x, radius]): Point => [Math.max(-half, Math.min(half, x)), y + side * radius]);
  sketch.rectangle([-reach, y - 0.85 * root], [reach, y + 0.85 * root]);
  // Half a turn on, a thread has advanced by half its lead.
  sketch.polygon([...profile(1, 0), ...profile(-1, (calc.get(worm.starts) % 2) / 2).reverse()], "section");
  sketch.axis([-1.06 * reach, y], [1.06 * reach, y]);
}
