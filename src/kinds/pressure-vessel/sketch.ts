import type { Calc } from "../../calc/index.ts";
import { arc, type Point, picture, type Sketch } from "../../drawing/index.ts";
import { heads, nozzles, SHELL, shell, supports } from "./inputs.ts";
import { dishHeight } from "./walls.ts";

const NOZZLES_SHOWN = 6;

export const outline = picture(
  {
    en: "Shell and heads (the places of nozzles are notional)",
    ru: "Обечайка и днища (расположение штуцеров условное)",
    width: 400,
  },
  (sketch, calc) => {
    const [R, L] = [calc.get(shell.innerDiameter) / 2, calc.get(shell.length)];
    drawShellNozzles(sketch, calc, R, L);
    const [first, second = first] = calc.parts(heads);
    if (first !== undefined) drawHead(sketch, calc, first, R, (depth) => -depth);
    if (second !== undefined) drawHead(sketch, calc, second, R, (depth) => L + depth);
    sketch.rectangle([0, -R], [L, R]);
    sketch.axis([-0.2 * R, 0], [L + 0.2 * R, 0]);
    sketch.dimension([0.85 * L, -R], [0.85 * L, R], shell.innerDiameter, "between");
    sketch.label([0.3 * L, -R], shell.thickness, Math.PI / 3);
    sketch.dimension([0, -R], [L, -R], shell.length, "below", calc.has(supports) ? 2 : 1);
    if (calc.has(supports)) drawSupports(sketch, calc, R, L);
  },
);

function nozzlesOn(calc: Calc, wall: string): string[] {
  return calc.parts(nozzles).filter((name) => calc.is(nozzles.location.at(name), wall));
}

function nozzleSize(calc: Calc, name: string): [radius: number, height: number] {
  const radius = calc.get(nozzles.innerDiameter.at(name)) / 2 + calc.get(nozzles.thickness.at(name));
  return [radius, calc.get(nozzles.height.at(name))];
}

function drawShellNozzles(sketch: Sketch, calc: Calc, R: number, L: number): void {
  const names = nozzlesOn(calc, SHELL).slice(0, NOZZLES_SHOWN);
  for (const [index, name] of names.entries()) {
    const [r, height] = nozzleSize(calc, name);
    const x = (L * (index + 1)) / (names.length + 1);
    sketch.rectangle([x - r, R], [x + r, R + height]);
    sketch.label([x, R + height], name);
  }
}

/** `along` turns a depth beyond the shell's end into x. The head's first nozzle is drawn at its crown. */
function drawHead(sketch: Sketch, calc: Calc, name: string, R: number, along: (depth: number) => number): void {
  const thickness = heads.thickness.at(name);
  const flange = calc.is(heads.type.at(name), "flat") ? calc.get(thickness) : calc.get(heads.flangeLength.at(name));
  const H = calc.get(dishHeight.at(name));
  const dish = arc([0, 0], 1, -Math.PI / 2, Math.PI / 2).map(([x, y]): Point => [along(flange + H * x), R * y]);
  const outwards = along(1) > along(0) ? 0 : Math.PI;
  const [nozzle] = outwards === 0 || calc.parts(heads).length > 1 ? nozzlesOn(calc, name) : [];
  if (nozzle !== undefined) {
    const [r, height] = nozzleSize(calc, nozzle);
    sketch.rectangle([along(flange), -r], [along(flange + H + height), r]);
    sketch.label([along(flange + H + height), 0], nozzle, outwards, 10);
  }
  sketch.polygon([[along(0), -R], ...dish, [along(0), R]]);
  sketch.label([along(flange + 0.7 * H), 0.7 * R], name, Math.abs(outwards - Math.PI / 4));
  sketch.label([along(flange + 0.7 * H), -0.7 * R], thickness, -Math.abs(outwards - Math.PI / 4));
}

function drawSupports(sketch: Sketch, calc: Calc, R: number, L: number): void {
  const half = calc.get(supports.spacing) / 2;
  const foot = -1.25 * R;
  for (const x of [L / 2 - half, L / 2 + half]) sketch.rectangle([x - 0.12 * R, foot], [x + 0.12 * R, -R], "section");
  sketch.dimension([L / 2 - half, foot], [L / 2 + half, foot], supports.spacing, "below");
}
