import type { Calc } from "../../calc/index.ts";
import { type Point, picture, type Side, type Sketch } from "../../drawing/index.ts";
import { pitch, shortFinPitch } from "./proportions.ts";
import { fin, seal, step } from "./seal-inputs.ts";
import { hasSteps, isStraight } from "./type.ts";

const THROTTLES_SHOWN = 4;
const MOST_SHORT_FINS = 12;
const ROTOR = { en: "rotor", ru: "ротор" };
const STATOR = { en: "stator", ru: "статор" };

/**
 * The channel between the surface that a long fin faces, at level 0, and the one that carries it, with that fin at
 * x = 0. It is drawn with the rotor below and the flow from the left, mirrored where a long fin is the last.
 */
interface Channel {
  readonly depth: number;
  readonly pitch: number;
  readonly throttles: number;
  /** How far along x a fin's tip stands from its root, for a unit of its height. */
  readonly lean: number;
  readonly sides: Readonly<Record<"start" | "end" | "facing" | "carrying", Side>>;
  at(x: number, level: number): Point;
}

function channelOf(calc: Calc): Channel {
  const [height, z] = [calc.get(fin.height), calc.get(seal.throttles)];
  const depth = height + calc.get(seal.clearance);
  const t = calc.has(pitch) ? calc.get(pitch) : depth;
  const onRotor = calc.is(fin.location, "rotor");
  const mirrored = hasSteps(calc) && calc.is(fin.last, "long");
  const direction = mirrored ? -1 : 1;
  // A flatter fin is drawn steeper than it is, to stay clear of its neighbours.
  const mostLean = t / (3 * height);
  const lean = Math.max(-mostLean, Math.min(mostLean, 1 / Math.tan(calc.get(fin.inletAngle))));
  return {
    depth,
    pitch: t,
    throttles: Math.min(hasSteps(calc) ? z - (z % 2) : z, THROTTLES_SHOWN),
    lean: direction * lean,
    sides: {
      start: mirrored ? "right" : "left",
      end: mirrored ? "left" : "right",
      facing: onRotor ? "above" : "below",
      carrying: onRotor ? "below" : "above",
    },
    at: (x, level) => [direction * x, onRotor ? depth - level : level],
  };
}

export const profile = picture(
  {
    en: "Profile of the seal; the arrow shows the flow",
    ru: "Профиль уплотнения; стрелка показывает направление потока",
    width: 400,
    height: 200,
  },
  (sketch, calc) => {
    const channel = channelOf(calc);
    const { depth, pitch: t, throttles, at } = channel;
    const margin = Math.max(t, depth, calc.get(fin.thickness));
    const farthestFin = (throttles - 1) * t + Math.max(...shortFinOffsets(calc));
    const [start, end, wall] = [-margin, farthestFin + margin, 0.4 * depth];

    sketch.polygon([at(start, -wall), ...facingSurface(calc, channel, start, end), at(end, -wall)], "section");
    sketch.rectangle(at(start, depth), at(end, depth + wall), "counter-section");
    for (let index = 0; index < throttles; index++) drawThrottle(sketch, calc, channel, index);

    dimensionFins(sketch, calc, channel);
    if (hasSteps(calc)) dimensionStep(sketch, calc, channel);

    const inlet = channel.sides.start === "left" ? start : end;
    sketch.force(at(inlet, 0.75 * depth), 0, undefined, "pull");
    const [x] = at(end - wall / 2, 0);
    sketch.label([x, depth + wall], STATOR, Math.PI / 2, 14);
    sketch.label([x, -wall], ROTOR, -Math.PI / 2, 14);
  },
);

/** A step stands under every second throttle. */
function facingSurface(calc: Calc, { pitch: t, throttles, at }: Channel, start: number, end: number): Point[] {
  const points = [at(start, 0)];
  for (let index = 1; hasSteps(calc) && index < throttles; index += 2) {
    const [x, half, h] = [index * t, calc.get(step.width) / 2, calc.get(step.height)];
    points.push(at(x - half, 0), at(x - half, h), at(x + half, h), at(x + half, 0));
  }
  return [...points, at(end, 0)];
}

function drawThrottle(sketch: Sketch, calc: Calc, { depth, pitch: t, lean, at }: Channel, index: number): void {
  const δ = calc.get(seal.clearance);
  const root = calc.get(fin.thickness) / 2;
  const tip = calc.has(fin.tipThickness) ? calc.get(fin.tipThickness) / 2 : root;
  const drawFin = (x: number, from: number, to: number): void => {
    const top = x + lean * Math.abs(to - from);
    sketch.polygon([at(x - root, from), at(x + root, from), at(top + tip, to), at(top - tip, to)], "solid");
  };

  const x = index * t;
  if (index % 2 === 0 || isStraight(calc)) drawFin(x, depth, δ);
  else if (!hasSteps(calc)) drawFin(x, 0, depth - δ);
  else for (const offset of shortFinOffsets(calc)) drawFin(x + offset, depth, calc.get(step.height) + δ);
}

/** Type В has as many short fins as fit between two long ones, and at least two. */
function shortFinOffsets(calc: Calc): number[] {
  if (!calc.has(shortFinPitch)) return [0];
  const t1 = calc.get(shortFinPitch);
  const count = Math.min(MOST_SHORT_FINS, Math.max(2, Math.round((2 * calc.get(pitch)) / t1) - 1));
  return Array.from({ length: count }, (_, index) => (index - (count - 1) / 2) * t1);
}

function dimensionFins(sketch: Sketch, calc: Calc, { depth, pitch: t, throttles, lean, sides, at }: Channel): void {
  const δ = calc.get(seal.clearance);
  const tip = lean * (depth - δ);
  sketch.dimension(at(tip, 0), at(tip, δ), seal.clearance, sides.start, 2);
  sketch.dimension(at(tip, δ), at(0, depth), fin.height, sides.start);
  if (throttles > 1) sketch.dimension(at(0, depth), at(t, depth), pitch, sides.carrying);
}

function dimensionStep(sketch: Sketch, calc: Calc, { pitch: t, throttles, sides, at }: Channel): void {
  const [half, h] = [calc.get(step.width) / 2, calc.get(step.height)];
  const lastEdge = (throttles - 1) * t + half;
  sketch.dimension(at(t - half, 0), at(t + half, 0), step.width, sides.facing);
  sketch.dimension(at(lastEdge, 0), at(lastEdge, h), step.height, sides.end);
}
