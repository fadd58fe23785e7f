import { byKey, type Grid, grid, linear, type Row, startingAt, table } from "../../calc/index.ts";

/** What the table of sections gives for V and poly-V belts alike. `minTorque` is a guide, and is not checked. */
export const SECTION_COLUMNS = {
  height: "mm",
  minLength: "mm",
  maxLength: "mm",
  basicLength: "mm",
  minDiameter: "mm",
  minTorque: "N*m",
  maxTorque: "N*m",
  massPerMetre: "kg/m",
} as const;

/** N₀ of one section, by the small pulley's diameter and the belt's speed. N₀ grows with the diameter. */
export function ratingGrid(number: string, section: string, speeds: readonly number[], rows: readonly Row[]): Grid {
  const name = { en: `Table ${number}, section ${section}`, ru: `Табл. ${number}, сечение ${section}` };
  const by = [linear("mm", { above: "edge" }), linear("m/s")] as const;
  return grid({ ...name, mark: "read", elseGive: "factors.basicPower", unit: "kW", by, heads: speeds }, rows);
}

/** ΔTи by the section and the ratio. The cells are legible, but the ratios that head the columns are not. */
export const TABLE_2_20 = {
  en: "Table 2.20",
  ru: "Табл. 2.20",
  mark: "unconfirmed",
  unit: "N*m",
  by: [byKey(), startingAt("1")],
  heads: [-Infinity, 1.21, 1.31, 1.41, 1.61, 2.4],
} as const;

export const wrapFactors = table(
  { en: "Table 2.18", ru: "Табл. 2.18", mark: "read", by: linear("deg"), columns: { factor: "1" } }, [
  [100, 0.74],
  [110, 0.79],
  [120, 0.83],
  [130, 0.86],
  [140, 0.89],
  [150, 0.92],
  [160, 0.95],
  [170, 0.98],
  [180, 1],
]);

/** Poly-V belts take the column of narrow ones. */
export const lengthFactors = table({
  en: "Table 2.19",
  ru: "Табл. 2.19",
  mark: "read",
  elseGive: "factors.lengthFactor",
  by: linear("1", { above: "edge" }),
  columns: { normal: "1", narrow: "1" },
}, [
  [0.5,  0.86, 0.89],
  [0.66, 0.89, 0.91],
  [0.8,  0.95, 0.96],
  [1,    1,    1],
  [1.2,  1.04, 1.03],
  [1.4,  1.07, 1.06],
  [1.6,  1.10, 1.08],
]);

/** Clause 2.3.2, mm. It prints the lengths up to this one; series R20 and R40 continue them. */
export const LONGEST_PRINTED_LENGTH = 5000;

export const FIRST_LENGTHS = [
  400, 450, 500, 560, 630, 710, 800, 900, 1000, 1120, 1250, 1400, 1600, 1800, 2000, 2240, 2500, 2800, 3150, 3550, 4000,
  4500, 5000, 5600, 6300, 7100, 8000, 9000, 10000, 11200, 12500, 14000,
];

export const SECOND_LENGTHS = [
  425, 475, 530, 600, 670, 750, 850, 950, 1060, 1180, 1320, 1500, 1700, 1900, 2120, 2360, 2650, 3000, 3350, 3750, 4250,
  4750, 5300, 6000, 6700, 7500, 8500, 9500, 10600, 11800, 13200, 15000,
];
