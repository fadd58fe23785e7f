import type { Calc } from "../../calc/index.ts";
import { corners, picture, type Sketch } from "../../drawing/index.ts";
import { isISection } from "./material.ts";
import { battens, section } from "./section-inputs.ts";
import { hasTwoBranches } from "./shaft.ts";

const SIDES = [-1, 1];
const LACING = { en: "lacing", ru: "решётка" };

/** A section given by its properties has no outline to draw. */
export const crossSection = picture(
  { en: "Section of the shaft", ru: "Сечение стержня", width: 340, height: 200 },
  (sketch, calc) => {
    if (isISection(calc)) drawISection(sketch, calc);
  },
);

export const branches = picture(
  {
    en: "Section of the shaft; the branches' outlines are schematic",
    ru: "Сечение стержня; очертание ветвей условное",
    width: 340,
    height: 200,
  },
  (sketch, calc) => {
    if (hasTwoBranches(calc)) drawChannels(sketch, calc);
    else if (calc.is(section.type, "four-branch")) drawAngles(sketch, calc);
  },
);

function drawAxes(sketch: Sketch, halfWidth: number, halfHeight: number): void {
  const overhang = 0.12 * Math.max(halfWidth, halfHeight);
  const [right, top] = [halfWidth + overhang, halfHeight + overhang];
  sketch.axis([-right, 0], [right, 0]);
  sketch.axis([0, -top], [0, top]);
  sketch.label([right, 0], { symbol: "x" }, 0, 2);
  sketch.label([0, top], { symbol: "y" }, Math.PI / 2, 2);
}

function drawISection(sketch: Sketch, calc: Calc): void {
  const [flange, web] = [calc.get(section.flangeWidth) / 2, calc.get(section.webThickness) / 2];
  const inner = calc.get(section.webHeight) / 2;
  const outer = inner + calc.get(section.flangeThickness);
  sketch.rectangle([-web, -inner], [web, inner], "counter-section");
  for (const side of SIDES) sketch.rectangle([-flange, side * inner], [flange, side * outer], "section");
  drawAxes(sketch, flange, outer);
  sketch.dimension([-flange, -outer], [flange, -outer], section.flangeWidth, "below");
  sketch.dimension([-flange, -inner], [-flange, inner], section.webHeight, "left");
  sketch.label([flange, outer], section.flangeThickness, Math.PI / 6);
  sketch.label([web, inner / 2], section.webThickness, Math.PI / 8, 26);
}

function radiusOf(calc: Calc, inertia: typeof section.branchInertia): number {
  return Math.sqrt(calc.get(inertia) / calc.get(section.branchArea));
}

/** A rolled channel has radii of gyration of about 0.4 of its height and 0.3 of its width, and its centroid one radius from its back. */
function drawChannels(sketch: Sketch, calc: Calc): void {
  const [axis, t, i1] = [
    calc.get(section.axisDistance) / 2,
    calc.get(section.thickness),
    radiusOf(calc, section.branchInertia),
  ];
  const top = radiusOf(calc, section.branchInertiaX) / 0.8;
  const back = axis + i1;
  const [toe, web] = [back - i1 / 0.3, back - 0.6 * t];
  const upperHalf = [
    [back, top],
    [toe, top],
    [toe, top - t],
    [web, top - t],
  ] as const;
  const outline = [...upperHalf, ...upperHalf.toReversed().map(([x, y]) => [x, -y] as const)];
  const tie = calc.given(battens) ? calc.get(battens.thickness) : t;
  for (const side of SIDES) {
    sketch.polygon(
      outline.map(([x, y]) => [side * x, y]),
      "section",
    );
    sketch.rectangle([-axis, side * top], [axis, side * (top + tie)]);
    sketch.axis([side * axis, -top], [side * axis, top]);
  }
  drawAxes(sketch, back, top + tie);
  sketch.dimension([-axis, -top], [axis, -top], section.axisDistance, "below");
  sketch.label([back, top / 2], section.branchArea, Math.PI / 6);
  sketch.label([-axis / 2, top + tie], calc.given(battens) ? battens.thickness : LACING, (2 * Math.PI) / 3);
}

/** An equal angle has its centroid about 0.28 of a leg from its heel. */
function drawAngles(sketch: Sketch, calc: Calc): void {
  const [axis, t] = [calc.get(section.axisDistance) / 2, calc.get(section.thickness)];
  const leg = (calc.get(section.branchArea) / t + t) / 2;
  const heel = axis + 0.28 * leg;
  const [toe, inner] = [heel - leg, heel - t];
  const outline = [
    [heel, heel],
    [toe, heel],
    [toe, inner],
    [inner, inner],
    [inner, toe],
    [heel, toe],
  ] as const;
  sketch.rectangle([-heel, -heel], [heel, heel], "thin");
  for (const [across, up] of corners([-1, -1], [1, 1])) {
    sketch.polygon(
      outline.map(([x, y]) => [across * x, up * y]),
      "solid",
    );
  }
  drawAxes(sketch, heel, heel);
  sketch.dimension([-axis, -axis], [axis, -axis], section.axisDistance, "below");
  sketch.dimension([-axis, -axis], [-axis, axis], section.axisDistance, "left");
  sketch.label([heel, heel], section.branchArea, Math.PI / 6);
  sketch.label([heel, -axis / 2], LACING, -Math.PI / 6);
}
