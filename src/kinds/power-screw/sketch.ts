import type { Calc } from "../../calc/index.ts";
import { type Point, picture, type Sketch } from "../../drawing/index.ts";
import { inputs } from "./inputs.ts";
import { bucklingLength } from "./screw.ts";
import { nut, thread } from "./screw-inputs.ts";
import { rootDiameter } from "./thread.ts";
import { torque } from "./torques.ts";

const TURNS_SHOWN = 80;
/** In diameters. A longer screw is drawn shortened. */
const LONGEST_SHOWN = 4;

/** The axis is along x, with the middle of the nut at 0. */
export const section = picture(
  {
    en: "The screw in its nut; its length is not to scale",
    ru: "Винт с гайкой (длина винта не в масштабе)",
    width: 400,
    height: 170,
  },
  (sketch, calc) => {
    const [d, H] = [calc.get(thread.diameter), calc.get(nut.height)];
    const free = calc.has(bucklingLength) ? calc.get(bucklingLength) : H / 2 + 2 * d;
    const [tail, end] = [-H / 2 - 0.6 * d, Math.min(free, H / 2 + LONGEST_SHOWN * d)];
    drawNut(sketch, calc);
    const flank = threadOutline(calc, tail, end);
    sketch.polygon([...flank, ...flank.map(([x, y]): Point => [x, -y]).reverse()]);
    sketch.axis([tail - 0.2 * d, 0], [end, 0]);

    const r3 = calc.get(rootDiameter) / 2;
    sketch.dimension([0.6 * end, -d / 2], [0.6 * end, d / 2], thread.diameter, "between");
    sketch.label([0.75 * end, r3], rootDiameter, Math.PI / 3, 26);
    sketch.label([0.75 * end, -d / 2], thread.pitch, -Math.PI / 3, 14);
    sketch.dimension([0, 0], [end, -r3], bucklingLength, "below");
    const isPushed = calc.get(inputs.compressed);
    sketch.force([end, 0], isPushed ? Math.PI : 0, inputs.axialLoad, isPushed ? "push" : "pull");
    sketch.label([end, r3], torque, Math.PI / 8, 30);
  },
);

/** The profile is schematic; its pitch and depth are to scale. */
function threadOutline(calc: Calc, from: number, to: number): Point[] {
  const [crest, root] = [calc.get(thread.diameter) / 2, calc.get(rootDiameter) / 2];
  const pitch = Math.max(calc.get(thread.pitch), (to - from) / TURNS_SHOWN);
  const turns = Array.from({ length: Math.max(0, Math.floor((to - from) / pitch)) }, (_, turn): Point[] => {
    const x = from + turn * pitch;
    return [
      [x + 0.15 * pitch, root],
      [x + 0.35 * pitch, crest],
      [x + 0.65 * pitch, crest],
      [x + 0.85 * pitch, root],
    ];
  });
  return [[from, root], ...turns.flat(), [to, root]];
}

function drawNut(sketch: Sketch, calc: Calc): void {
  const [half, bore] = [calc.get(nut.height) / 2, calc.get(rootDiameter) / 2];
  const R = calc.has(nut.outerDiameter) ? calc.get(nut.outerDiameter) / 2 : 0.75 * calc.get(thread.diameter);
  const [R1, a] = calc.has(nut.flange) ? [calc.get(nut.flange.diameter) / 2, calc.get(nut.flange.height)] : [R, 0];
  const outline: Point[] = [
    [-half, bore],
    [-half, R],
    [half - a, R],
    [half - a, R1],
    [half, R1],
    [half, bore],
  ];
  for (const side of [1, -1])
    sketch.polygon(
      outline.map(([x, y]) => [x, side * y]),
      "section",
    );
  sketch.dimension([-half, R], [half, R1], nut.height, "above", 2);
  sketch.dimension([half - a, R1], [half, R1], nut.flange.height, "above");
  sketch.dimension([-half, -R], [-half, R], nut.outerDiameter, "left");
  sketch.dimension([half - a, -R1], [half - a, R1], nut.flange.diameter, "left", 2);
}
