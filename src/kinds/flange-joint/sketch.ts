import type { Calc, Cell } from "../../calc/index.ts";
import { corners, type Point, picture, type Sketch, type Style } from "../../drawing/index.ts";
import { gasket } from "./gasket-inputs.ts";
import { boltDiameter, hubBase, isWeldNeck, loose } from "./geometry.ts";
import { bolts, flange, ring } from "./inputs.ts";
import { boltedDiameter } from "./proportions.ts";

/** One wall of the joint: x is the radius, less what is cut out of the bore, and y is 0 in the gasket. */
class Wall {
  readonly face: number;
  readonly back: number;
  private readonly cutOut: number;

  constructor(
    readonly sketch: Sketch,
    readonly calc: Calc,
  ) {
    const bore = calc.get(flange.innerDiameter) / 2;
    this.cutOut = Math.max(0, bore - 1.2 * (calc.get(boltedDiameter) / 2 - bore));
    this.face = calc.get(gasket.thickness) / 2;
    this.back = this.face + calc.get(flange.thickness);
  }

  radius(diameter: Cell<number>): number {
    return this.calc.get(diameter) / 2 - this.cutOut;
  }

  /** On both sides of the axis, and again beyond the gasket. */
  draw(points: readonly Point[], upper: Style, lower: Style = upper): void {
    for (const side of [1, -1]) {
      this.sketch.polygon(
        points.map(([x, y]) => [side * x, y]),
        upper,
      );
      this.sketch.polygon(
        points.map(([x, y]) => [side * x, -y]),
        lower,
      );
    }
  }

  across(diameter: Cell<number>, y: number, level: number): void {
    const r = this.radius(diameter);
    this.sketch.dimension([-r, y], [r, y], diameter, y > 0 ? "above" : "below", level);
  }
}

export const section = picture(
  {
    en: "Section of the joint, with the bore shortened",
    ru: "Разрез соединения (внутренний диаметр показан с разрывом)",
    height: 280,
  },
  (sketch, calc) => {
    const wall = new Wall(sketch, calc);
    const top = drawFlanges(wall);
    drawGasket(wall);
    drawBolts(wall, calc.get(loose) ? drawRings(wall) : wall.back);
    sketch.axis([0, -top], [0, top]);
  },
);

/** Gives the height at which the shell is broken off. */
function drawFlanges(wall: Wall): number {
  const { sketch, calc, face, back } = wall;
  const [bore, rim] = [wall.radius(flange.innerDiameter), wall.radius(flange.outerDiameter)];
  const [shell, base] = [bore + calc.get(flange.hubThickness), bore + calc.get(hubBase(calc))];
  const hubEnd = back + (calc.has(flange.hubLength) ? calc.get(flange.hubLength) : 0);
  const clamped = back + (calc.get(loose) ? calc.get(ring.thickness) : 0);
  const top = Math.max(hubEnd, clamped + calc.get(boltDiameter)) + 0.25 * (rim - bore);
  wall.draw(
    [
      [bore, face],
      [rim, face],
      [rim, back],
      [base, back],
      [shell, hubEnd],
      [shell, top],
      [bore, top],
    ],
    "section",
    "counter-section",
  );
  wall.across(flange.innerDiameter, top, 1);
  wall.across(flange.outerDiameter, -back, 2);
  sketch.dimension([rim, face], [rim, back], flange.thickness, "right");
  sketch.dimension([-base, back], [-shell, hubEnd], flange.hubLength, "left");
  const low = -(hubEnd + 3 * top) / 4;
  sketch.dimension([-shell, low], [-bore, low], flange.hubThickness, "between");
  if (isWeldNeck(calc)) sketch.dimension([-base, -back], [-bore, -back], flange.hubBaseThickness, "between");
  return top;
}

function drawGasket(wall: Wall): void {
  const { sketch, calc, face } = wall;
  const outer = wall.radius(gasket.outerDiameter);
  const [bore, inner] = [wall.radius(flange.innerDiameter), outer - calc.get(gasket.width)];
  wall.draw(corners([inner, 0], [outer, face]), "solid");
  wall.across(gasket.outerDiameter, -face, 1);
  sketch.line(
    [
      [inner, 0],
      [bore, 0],
    ],
    "thin",
  );
  sketch.label([bore, 0], gasket.width, Math.PI, 10);
}

/** Gives the height of the face that the nuts bear on. */
function drawRings(wall: Wall): number {
  const { sketch, calc, back } = wall;
  const [bore, rim] = [wall.radius(ring.innerDiameter), wall.radius(ring.outerDiameter)];
  const [top, chamfer] = [back + calc.get(ring.thickness), calc.get(ring.chamfer)];
  wall.draw(
    [
      [bore + chamfer, back],
      [rim, back],
      [rim, top],
      [bore, top],
      [bore, back + chamfer],
    ],
    "counter-section",
    "section",
  );
  wall.across(ring.innerDiameter, top, 2);
  wall.across(ring.outerDiameter, -top, 3);
  sketch.dimension([rim, -back], [rim, -top], ring.thickness, "right", 2);
  return top;
}

function drawBolts(wall: Wall, seat: number): void {
  const { sketch, calc } = wall;
  const [r, d] = [wall.radius(bolts.circleDiameter), calc.get(boltDiameter)];
  const end = seat + d;
  for (const x of [r, -r]) {
    sketch.rectangle([x - d / 2, -end], [x + d / 2, end]);
    for (const side of [1, -1]) sketch.rectangle([x - 0.8 * d, side * seat], [x + 0.8 * d, side * (seat + 0.8 * d)]);
    sketch.axis([x, -end - d / 4], [x, end + d / 4]);
  }
  wall.across(bolts.circleDiameter, end, calc.get(loose) ? 3 : 2);
  sketch.label([-r - 0.8 * d, -seat - 0.4 * d], `${calc.get(bolts.count)} × ${calc.get(bolts.size)}`, Math.PI, 24);
}
