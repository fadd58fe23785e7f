import { add, corners, heading, type Point, type Sketch, type Style } from "../../drawing/index.ts";
import type { Transmission } from "./inputs.ts";

/**
 * Draws in a shaft's own axes: along it, and across it to the side where the next shaft lies.
 * Those axes only ever point right and down, so the scheme cannot run into itself.
 */
export class Frame {
  constructor(
    private readonly sketch: Sketch,
    private readonly origin: Point = [0, 0],
    private readonly isLevel = true,
  ) {}

  at([along, across]: Point): Point {
    return add(this.origin, this.isLevel ? [along, -across] : [across, -along]);
  }

  heading(towards: Point): number {
    return heading(this.origin, this.at(towards));
  }

  moved(to: Point, turn?: "turn"): Frame {
    return new Frame(this.sketch, this.at(to), turn ? !this.isLevel : this.isLevel);
  }

  line(from: Point, to: Point, style?: Style): void {
    this.sketch.line([this.at(from), this.at(to)], style);
  }

  polygon(points: readonly Point[]): void {
    this.sketch.polygon(points.map((point) => this.at(point)));
  }

  box(centre: Point, half: Point): void {
    this.polygon(corners(add(centre, half, -1), add(centre, half)));
  }
}

/** A transmission's symbol, drawn at the end of the driving shaft. */
export interface StageSymbol {
  draw(frame: Frame): void;
  /** Where the driven shaft begins, and whether it runs at a right angle. */
  readonly exit: Point;
  readonly turn?: "turn";
  /** Where the label's leader starts. */
  readonly foot: Point;
  /** How far beyond the symbol each shaft's bearing stands. Without them the wheels overhang their bearings. */
  readonly straddle?: readonly [driving: number, driven: number];
}

const COUPLING: StageSymbol = {
  draw(frame) {
    for (const along of [0, 6]) frame.line([along, -11], [along, 11], "heavy");
  },
  exit: [6, 0],
  foot: [3, 11],
};

function wheels(distance: number, strand?: Style): StageSymbol {
  return {
    draw(frame) {
      if (strand) frame.line([0, 12], [0, distance - 24], strand);
      frame.box([0, 0], [6, 12]);
      frame.box([0, distance], [6, 24]);
    },
    exit: [0, distance],
    foot: [0, distance + 24],
  };
}

const BEVEL: StageSymbol = {
  draw(frame) {
    const pinion: Point[] = [
      [0, -14],
      [0, 14],
      [10, 8],
      [10, -8],
    ];
    const wheel: Point[] = [
      [0, 14],
      [48, 14],
      [38, 8],
      [10, 8],
    ];
    for (const cone of [pinion, wheel]) frame.polygon(cone);
  },
  exit: [24, 14],
  turn: "turn",
  foot: [0, 14],
};

const WORM: StageSymbol = {
  draw(frame) {
    frame.box([0, 0], [26, 10]);
    frame.box([0, 0], [14, 5]);
    for (const along of [-11, -5, 1, 7]) frame.line([along, -5], [along + 4, 5]);
  },
  exit: [0, 0],
  turn: "turn",
  foot: [-20, 10],
  straddle: [38, 24],
};

const BELT = wheels(64, "heavy");
const CHAIN = wheels(64, "hidden");

export const SYMBOLS: Readonly<Record<Transmission, StageSymbol>> = {
  coupling: COUPLING,
  "cylindrical-gear": { ...wheels(36), straddle: [18, 18] },
  "open-cylindrical-gear": wheels(36),
  "bevel-gear": BEVEL,
  "open-bevel-gear": BEVEL,
  "worm-gear": WORM,
  "flat-belt": BELT,
  "v-belt": BELT,
  "poly-v-belt": BELT,
  chain: CHAIN,
  "open-chain": CHAIN,
  other: { draw: (frame) => frame.box([16, 0], [16, 16]), exit: [32, 0], foot: [16, 16] },
};
