import { byKey, type Grid, grid, linear, type Row, startingAt, table, unconfirmed } from "../../calc/index.ts";
import { type Variant, variantOf } from "../../methods/gears/variants.ts";

export const contactRatios = grid({
  en: "Table 3.11", ru: "Табл. 3.11", mark: "read", noEntry: "omitted", unit: "1",
  by: [startingAt("1"), byKey()], heads: ["straight", "circular"],
}, [
  [11, null, 1.16],
  [12, 1.50, 1.18],
  [13, 1.51, 1.19],
  [14, 1.53, 1.20],
  [15, 1.54, 1.21],
  [16, 1.55, 1.22],
  [17, 1.57, 1.23],
  [18, 1.58, 1.23],
  [19, 1.59, 1.24],
  [20, 1.60, 1.25],
  [22, 1.62, 1.26],
  [23, 1.64, 1.27],
  [25, 1.65, 1.28],
  [26, 1.65, 1.29],
  [28, 1.66, 1.30],
  [29, 1.68, 1.31],
]);

export const maxSpeeds = grid({
  en: "Table 3.33", ru: "Табл. 3.33", mark: "read", noEntry: "omitted", unit: "m/s",
  by: [byKey(), byKey()], heads: ["straight", "inclined"],
}, [
  [6, 14, 25],
  [7, 10, 16],
  [8, 5,  8],
  [9, 2,  4],
]);

function faceFactors(variant: Variant, rows: readonly Row[]): [Variant, Grid] {
  const name = variantOf({ en: "Fig. 3.20", ru: "Рис. 3.20" }, variant);
  const by = [byKey(), linear("1", { below: "edge" })] as const;
  return [variant, grid({ ...name, mark: "restored", unit: "1", by, heads: [0.2, 0.4, 0.6, 0.8, 1] }, rows)];
}

export const faceGrids = Object.fromEntries([
  faceFactors("contact soft straight", [
    ["overhung-ball",   1.07, 1.14, 1.23, 1.34, null],
    ["overhung-roller", 1.04, 1.08, 1.13, 1.18, 1.22],
    ["straddle",        1.01, 1.02, 1.05, 1.08, 1.10],
  ]),
  faceFactors("contact soft inclined", [
    ["overhung-ball",   1.07, 1.14, 1.23, 1.34, null],
    ["overhung-roller", 1.04, 1.08, 1.13, 1.18, 1.22],
    ["straddle",        1.01, 1.02, 1.05, 1.08, 1.10],
  ]),
  faceFactors("contact hard straight", [
    ["overhung-ball",   1.16, 1.37, 1.58, 1.80, null],
    ["overhung-roller", 1.08, 1.20, 1.32, 1.44, 1.54],
    ["straddle",        1.03, 1.08, 1.16, 1.27, 1.39],
  ]),
  faceFactors("contact hard inclined", [
    ["overhung-ball",   1.08, 1.18, 1.29, 1.40, null],
    ["overhung-roller", 1.04, 1.10, 1.15, 1.22, 1.28],
    ["straddle",        1.02, 1.04, 1.08, 1.13, 1.19],
  ]),
  faceFactors("bending soft straight", [
    ["overhung-ball",   1.13, 1.29, 1.47, 1.70, null],
    ["overhung-roller", 1.08, 1.15, 1.25, 1.35, 1.45],
    ["straddle",        1.02, 1.06, 1.09, 1.14, 1.18],
  ]),
  faceFactors("bending soft inclined", [
    ["overhung-ball",   1.06, 1.15, 1.23, 1.33, null],
    ["overhung-roller", 1.04, 1.08, 1.12, 1.17, 1.22],
    ["straddle",        1.01, 1.02, 1.04, 1.07, 1.09],
  ]),
  faceFactors("bending hard straight", [
    ["overhung-ball",   1.25, 1.55, 1.92, null, null],
    ["overhung-roller", 1.15, 1.30, 1.48, 1.67, 1.90],
    ["straddle",        1.04, 1.12, 1.23, 1.38, 1.56],
  ]),
  faceFactors("bending hard inclined", [
    ["overhung-ball",   1.13, 1.27, 1.45, null, null],
    ["overhung-roller", 1.07, 1.15, 1.24, 1.34, 1.43],
    ["straddle",        1.02, 1.06, 1.12, 1.19, 1.28],
  ]),
]) as Readonly<Record<Variant, Grid>>;

export const formRanges = table({
  en: "Clause 3.4.3", ru: "П. 3.4.3", mark: "read", by: byKey(),
  columns: { minModule: "mm", maxModule: "mm", minDistance: "mm", maxDistance: "mm", minTeeth: "1", maxTeeth: "1" },
}, [
  ["form-1", 2,   unconfirmed(25), 60, 650, 20, 100],
  ["form-2", 0.4, 25,              6,  700, 24, unconfirmed(100)],
]);
