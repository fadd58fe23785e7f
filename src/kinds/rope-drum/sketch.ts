import type { Calc } from "../../calc/index.ts";
import { picture, type Sketch } from "../../drawing/index.ts";
import { endWall, rings, rope, shell } from "./inputs.ts";

const TURNS_SHOWN = 6;
const RINGS_SHOWN = 20;

export const section = picture(
  { en: "Axial section of the drum", ru: "Осевой разрез барабана", width: 470 },
  (sketch, calc) => {
    const [R, L, δ, d] = [
      calc.get(shell.diameter) / 2,
      calc.get(shell.length),
      calc.get(shell.thickness),
      calc.get(rope.diameter),
    ];
    const [outer, bore] = [R - d / 2, R - d / 2 - δ];
    sketch.axis([-0.04 * L, 0], [1.04 * L, 0]);
    sketch.rectangle([0, -bore], [L, bore], "thin");
    for (const side of [1, -1]) {
      sketch.rectangle([0, side * bore], [L, side * outer], "section");
      for (let turn = 1; turn <= TURNS_SHOWN; turn++) {
        sketch.circle([Math.min(L, (turn + 2) * calc.get(shell.pitch)), side * R], d / 2, "body");
      }
    }
    sketch.dimension([0, -outer], [L, -outer], shell.length, "below");
    sketch.dimension([0, -R], [0, R], shell.diameter, "left");
    sketch.label([0.7 * L, outer], shell.thickness, Math.PI / 3);
    sketch.label([Math.min(L, 3 * calc.get(shell.pitch)), R], rope.diameter, Math.PI / 3);
    if (calc.has(rings)) drawRings(sketch, calc, bore);
    if (calc.has(endWall)) drawEndWalls(sketch, calc, bore);
  },
);

/** Evenly spaced: the descriptor gives only the largest span. */
function drawRings(sketch: Sketch, calc: Calc, bore: number): void {
  const [count, half, r] = [calc.get(rings.count), calc.get(rings.thickness) / 2, calc.get(rings.innerDiameter) / 2];
  const span = calc.get(shell.length) / (count + 1);
  for (let ring = 1; ring <= Math.min(count, RINGS_SHOWN); ring++) {
    for (const side of [1, -1])
      sketch.rectangle([ring * span - half, side * r], [ring * span + half, side * bore], "counter-section");
  }
  sketch.dimension([span, -r], [span, r], rings.innerDiameter, "between");
  sketch.label([span + half, (r + bore) / 2], rings.thickness, -Math.PI / 5);
}

function drawEndWalls(sketch: Sketch, calc: Calc, bore: number): void {
  const [L, S, r] = [calc.get(shell.length), calc.get(endWall.thickness), calc.get(endWall.hubDiameter) / 2];
  for (const x of [0, L - S]) {
    for (const side of [1, -1]) sketch.rectangle([x, side * r], [x + S, side * bore], "counter-section");
    sketch.rectangle([x + S / 2 - r / 3, -r], [x + S / 2 + r / 3, r]);
  }
  sketch.dimension([L, -r], [L, r], endWall.hubDiameter, "right");
  sketch.label([L - S, -(r + bore) / 2], endWall.thickness, Math.PI * 0.9);
}
