import type { NumberInput } from "../calc/inputs.ts";
import { toBase, UNITS, type Unit } from "../calc/units.ts";

/** How far from the present figure a search goes, as a factor either way. */
const REACH = 30;
/** With no present figure to start from, in the input's own unit. */
const ANYWHERE = [0.01, 1e5] as const;

/** The figures with this many significant digits from one positive figure to another. */
function roundFigures(least: number, most: number, digits: number): number[] {
  const figures: number[] = [];
  for (let exponent = Math.floor(Math.log10(least)); 10 ** exponent <= most; exponent++) {
    for (let leading = 10 ** (digits - 1); leading < 10 ** digits; leading++) {
      figures.push(Number(`${leading}e${exponent - digits + 1}`));
    }
  }
  return figures.filter((figure) => figure >= least && figure <= most);
}

/** Round figures over the whole reach: every one is tried, since a check need be neither monotonic nor smooth. */
export function coarseLadder(input: NumberInput, present: number | undefined): number[] {
  if (input.options.among) return [...input.options.among];
  const size = Math.abs(present ?? 0);
  const [least, most] = size > 0 ? [size / REACH, size * REACH] : ANYWHERE;
  const figures = roundFigures(least, most, 2);
  return [0, ...figures, ...figures.map((figure) => -figure)];
}

/** The finest figures that an engineer would write between two others: whole millimetres, else three digits. */
export function fineLadder(from: number, to: number, unit: Unit): number[] {
  const [least, most] = [Math.abs(from), Math.abs(to)].sort((a, b) => a - b) as [number, number];
  if (least === 0 || from * to < 0) return [];
  const isSmallLength = UNITS[unit].measure === "length" && toBase(least, unit) < 100;
  return roundFigures(least, most, isSmallLength ? 2 : 3).map((figure) => figure * Math.sign(to));
}
