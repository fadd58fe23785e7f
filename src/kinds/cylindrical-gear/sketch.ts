import type { Calc, Cell } from "../../calc/index.ts";
import { type Point, picture, polar, type Sketch } from "../../drawing/index.ts";
import { drawGearFace } from "../../methods/gears/sketch.ts";
import {
  centerDistance,
  helixAngle,
  isHerringbone,
  pinionWidth,
  rootDiameter,
  tipDiameter,
  workingDiameter,
} from "./geometry.ts";
import { gear, sizes } from "./inputs.ts";

type Name = "pinion" | "wheel";

export const pair = picture(
  { en: "The pair, from the end and from the side", ru: "Передача с торца и сбоку", height: 280 },
  (sketch, calc) => {
    const a = calc.get(centerDistance);
    const radius = (cell: Cell<number>, name: Name): number => calc.get(cell.at(name)) / 2;
    const [r1, r2] = [radius(tipDiameter, "pinion"), radius(tipDiameter, "wheel")];
    const [b1, b2] = [calc.get(pinionWidth), calc.get(sizes.faceWidth)];
    const x = 1.35 * Math.max(r1, r2) + b1 / 2;

    for (const [name, y, width] of [
      ["wheel", 0, b2],
      ["pinion", a, b1],
    ] as const) {
      const [tip, working, root] = [
        radius(tipDiameter, name),
        radius(workingDiameter, name),
        radius(rootDiameter, name),
      ];
      drawGearFace(sketch, [0, y], { tip: 2 * tip, working: 2 * working, root: 2 * root });
      if (calc.has(gear.body.bore.at(name))) sketch.circle([0, y], radius(gear.body.bore, name));
      sketch.rectangle([x - width / 2, y - tip], [x + width / 2, y + tip]);
      for (const level of [y - working, y, y + working])
        sketch.axis([x - 0.6 * width, level], [x + 0.6 * width, level]);
      drawToothLines(sketch, calc, [x, y], name === "wheel" ? -width : width, tip / 8);
    }
    sketch.dimension([0, 0], [0, a], centerDistance, "left");
    sketch.dimension([-r1, a], [r1, a], tipDiameter.at("pinion"), "above");
    sketch.dimension([-r2, 0], [r2, 0], tipDiameter.at("wheel"), "below");
    sketch.dimension([x - b1 / 2, a + r1], [x + b1 / 2, a + r1], pinionWidth, "above");
    sketch.dimension([x - b2 / 2, -r2], [x + b2 / 2, -r2], sizes.faceWidth, "below");
    const rw = radius(workingDiameter, "pinion");
    sketch.label(polar([0, a], rw, Math.PI / 6), workingDiameter.at("pinion"), Math.PI / 8);
    sketch.dimension([x + b2 / 2, rw - a], [x + b2 / 2, a - rw], workingDiameter.at("wheel"), "right");
    sketch.label([-0.7 * r1, a + 0.7 * r1], gear.teeth.at("pinion"), 0.85 * Math.PI);
    sketch.label([0.25 * r2, 0.25 * r2], gear.teeth.at("wheel"), Math.PI / 4, 0);
  },
);

/** Three thin lines show the slope of the teeth. A negative `width` gives the other hand. */
function drawToothLines(sketch: Sketch, calc: Calc, [x, y]: Point, width: number, spacing: number): void {
  const rise = (width / 2) * Math.tan(calc.get(helixAngle));
  if (rise === 0) return;
  const half = Math.abs(width) / 2;
  for (const level of [y - spacing, y, y + spacing]) {
    sketch.line(
      [
        [x - half, level + (isHerringbone(calc) ? rise : -rise)],
        [x, level],
        [x + half, level + rise],
      ],
      "thin",
    );
  }
}
