import { showFigure } from "../calc/figure.ts";
import type { NumberInput } from "../calc/inputs.ts";
import type { Text } from "../calc/text.ts";
import { type Measure, toBase, UNITS } from "../calc/units.ts";

/** In base units, for an input that states no range of its own: beyond any machine or structure. */
const BY_MEASURE: Partial<Record<Measure, readonly [least: number, most: number]>> = {
  length: [0, toBase(500, "m")],
  stress: [0, toBase(1000, "GPa")],
  force: [0, toBase(1000, "MN")],
  rotation: [0, toBase(300_000, "rpm")],
  angle: [0, toBase(720, "deg")],
  temperature: [-200, 1500],
  brinell: [20, 800],
  rockwell: [15, 72],
};

/** A warning for a valid figure whose unit was probably mistaken. Zero is never a mistake of units. */
export function doubtAbout(
  base: number,
  written: Text,
  { unit, options }: NumberInput,
  writtenUnit = unit,
): Text | undefined {
  const isOwnScale = UNITS[writtenUnit].measure === UNITS[unit].measure;
  const range =
    (isOwnScale && options.plausible?.map((limit) => toBase(limit, unit))) || BY_MEASURE[UNITS[writtenUnit].measure];
  const [least = -Infinity, most = Infinity] = range ?? [];
  const size = least < 0 ? base : Math.abs(base);
  if (base === 0 || (size >= least && size <= most)) return undefined;
  const limit = showFigure(size > most ? most : least, isOwnScale ? unit : writtenUnit);
  return {
    en: `"${written.en}" is far ${size > most ? "above" : "below"} what is usual here (${size > most ? "up to" : "from"} ${limit.en}); check that the unit is the one you meant`,
    ru: `«${written.ru}» намного ${size > most ? "больше" : "меньше"} обычного (${size > most ? "до" : "от"} ${limit.ru}); проверьте, та ли указана единица`,
  };
}
