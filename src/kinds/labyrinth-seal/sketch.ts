import type { Calc } from "../../calc/index.ts";
import { type Point, picture, type Sketch } from "../../drawing/index.ts";
import { fin, seal, step } from "./inputs.ts";
import { pitch, shortFinPitch } from "./proportions.ts";
import { hasSteps, isStraight } from "./type.ts";

const THROTTLES_SHOWN = 4;
const MOST_SHORT_FINS = 12;
const ROTOR = { en: "rotor", ru: "ротор" };
const STATOR = { en: "stator", ru: "статор" };

/** The channel between the surface that the first fin faces, at level 0, and the one that carries it. */
interface Channel {
  readonly depth: number;
  readonly pitch: number;
  readonly throttles: number;
  at(x: number, level: number): Point;
}

function channelOf(calc: Calc): Channel {
  const depth = calc.get(fin.height) + calc.get(seal.clearance);
  const onRotor = calc.is(fin.location, "rotor");
  return {
    depth,
    pitch: calc.has(pitch) ? calc.get(pitch) : depth,
    throttles: Math.min(calc.get(seal.throttles), THROTTLES_SHOWN),
    at: (x, level) => [x, onRotor ? depth - level : level],
  };
}

export const profile = picture(
  { en: "Profile of the seal", ru: "Профиль уплотнения", width: 400, height: 200 },
  (sketch, calc) => {
    const channel = channelOf(calc);
    const { depth, pitch: t, throttles, at } = channel;
    const δ = calc.get(seal.clearance);
    const margin = Math.max(t, calc.get(fin.thickness));
    const [left, right, wall] = [-margin, (throttles - 1) * t + margin, 0.4 * depth];

    sketch.polygon([at(left, -wall), ...facingSurface(calc, channel, left, right), at(right, -wall)], "section");
    sketch.rectangle(at(left, depth), at(right, depth + wall), "counter-section");
    for (let index = 0; index < throttles; index++) drawThrottle(sketch, calc, channel, index);

    sketch.dimension(at(0, 0), at(0, δ), seal.clearance, "left", 2);
    sketch.dimension(at(0, δ), at(0, depth), fin.height, "left");
    if (throttles > 1)
      sketch.dimension(at(0, depth), at(t, depth), pitch, calc.is(fin.location, "rotor") ? "below" : "above");
    if (hasSteps(calc)) dimensionStep(sketch, calc, channel);
    sketch.label([right - margin, depth + wall], STATOR, Math.PI / 2, 14);
    sketch.label([right - margin, -wall], ROTOR, -Math.PI / 2, 14);
  },
);

/** A step stands under every second throttle. */
function facingSurface(calc: Calc, { pitch: t, throttles, at }: Channel, left: number, right: number): Point[] {
  const points = [at(left, 0)];
  for (let index = 1; hasSteps(calc) && index < throttles; index += 2) {
    const [x, half, h] = [index * t, calc.get(step.width) / 2, calc.get(step.height)];
    points.push(at(x - half, 0), at(x - half, h), at(x + half, h), at(x + half, 0));
  }
  return [...points, at(right, 0)];
}

function drawThrottle(sketch: Sketch, calc: Calc, { depth, pitch: t, at }: Channel, index: number): void {
  const δ = calc.get(seal.clearance);
  const root = calc.get(fin.thickness) / 2;
  const tip = calc.has(fin.tipThickness) ? calc.get(fin.tipThickness) / 2 : root;
  const drawFin = (x: number, from: number, to: number): void =>
    sketch.polygon([at(x - root, from), at(x + root, from), at(x + tip, to), at(x - tip, to)], "solid");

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

function dimensionStep(sketch: Sketch, calc: Calc, { pitch: t, throttles, at }: Channel): void {
  const [half, h] = [calc.get(step.width) / 2, calc.get(step.height)];
  const lastEdge = (throttles - 1 - (throttles % 2)) * t + half;
  sketch.dimension(at(t - half, 0), at(t + half, 0), step.width, calc.is(fin.location, "rotor") ? "above" : "below");
  sketch.dimension(at(lastEdge, 0), at(lastEdge, h), step.height, "right");
}
