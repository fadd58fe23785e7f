import { byKey, type Grid, grid, linear, type Row, restored, unconfirmed, upTo } from "../../calc/index.ts";
import { type PairVariant, variantOf } from "../../methods/gears/variants.ts";

export const transverseFactors = grid({
  en: "Fig. 3.13", ru: "Рис. 3.13", mark: "restored", unit: "1",
  by: [upTo("1"), upTo("m/s")], heads: [2.5, 5, 10, 15, 20, 25],
}, [
  [6, 1.05, 1.05, 1.05, 1.05, 1.05, 1.06],
  [7, 1.09, 1.09, 1.09, 1.09, null, null],
  [8, 1.09, 1.09, 1.13, null, null, null],
  [9, 1.13, 1.16, null, null, null, null],
]);

const CURVES = [
  "overhung-ball", "overhung-roller", "asymmetric-flexible", "asymmetric", "asymmetric-rigid", "symmetric",
  "symmetric-rigid",
];

/** Rows are ψ_d, and columns the curves 1 to 7. */
function faceFactors(variant: PairVariant, rows: readonly Row[]): [PairVariant, Grid] {
  const name = variantOf({ en: "Fig. 3.14", ru: "Рис. 3.14" }, variant);
  const by = [linear("1", { below: "edge" }), byKey()] as const;
  return [variant, grid({ ...name, mark: "restored", unit: "1", by, heads: CURVES }, rows)];
}

export const faceGrids = Object.fromEntries([
  faceFactors("contact soft", [
    [0.2, 1.08, 1.05, 1.02, 1.01, 1.01, 1.00, 1.00],
    [0.4, 1.18, 1.12, 1.05, 1.03, 1.02, 1.01, 1.01],
    [0.6, 1.31, 1.19, 1.07, 1.05, 1.03, 1.02, 1.02],
    [0.8, 1.45, 1.27, 1.12, 1.08, 1.05, 1.03, 1.02],
    [1.0, null, null, 1.15, 1.11, 1.07, 1.05, 1.03],
    [1.2, null, null, 1.20, 1.13, 1.10, 1.06, 1.04],
    [1.4, null, null, 1.24, 1.17, 1.13, 1.07, 1.05],
    [1.6, null, null, 1.28, 1.21, 1.16, 1.11, 1.06],
  ]),
  faceFactors("contact hard", [
    [0.2, 1.22, 1.10, 1.05, 1.04, 1.02, 1.01, 1.00],
    [0.4, 1.44, 1.25, 1.12, 1.08, 1.05, 1.02, 1.01],
    [0.6, null, 1.45, 1.20, 1.14, 1.08, 1.04, 1.02],
    [0.8, null, null, 1.28, 1.20, 1.14, 1.07, 1.03],
    [1.0, null, null, 1.37, 1.27, 1.19, 1.12, 1.06],
    [1.2, null, null, 1.47, 1.35, 1.25, 1.16, 1.08],
    [1.4, null, null, null, null, 1.31, 1.22, 1.12],
    [1.6, null, null, null, null, null, 1.26, 1.16],
  ]),
  faceFactors("bending soft", [
    [0.2, 1.18, 1.10, 1.05, 1.03, 1.02, 1.01, 1.00],
    [0.4, 1.38, 1.21, 1.11, 1.06, 1.05, 1.03, 1.01],
    [0.6, 1.61, 1.39, 1.17, 1.12, 1.08, 1.05, 1.02],
    [0.8, 1.95, 1.58, 1.24, 1.17, 1.12, 1.07, 1.03],
    [1.0, null, null, 1.32, 1.23, 1.16, 1.10, 1.05],
    [1.2, null, null, 1.41, 1.30, 1.22, 1.14, 1.08],
    [1.4, null, null, 1.50, 1.38, 1.28, 1.19, 1.12],
    [1.6, null, null, 1.60, 1.45, 1.37, 1.26, 1.15],
  ]),
  faceFactors("bending hard", [
    [0.2, 1.31, 1.20, 1.08, 1.04, 1.03, 1.02, 1.00],
    [0.4, 1.69, 1.42, 1.18, 1.10, 1.06, 1.04, 1.01],
    [0.6, null, 1.71, 1.30, 1.17, 1.12, 1.08, 1.03],
    [0.8, null, null, 1.43, 1.27, 1.20, 1.14, 1.06],
    [1.0, null, null, 1.57, 1.39, 1.28, 1.20, 1.11],
    [1.2, null, null, 1.72, 1.53, 1.41, 1.30, 1.15],
    [1.4, null, null, null, 1.70, 1.53, 1.40, 1.22],
    [1.6, null, null, null, null, null, null, 1.29],
  ]),
]) as Readonly<Record<PairVariant, Grid>>;

const FAST = { en: "ГОСТ 21354, above 10 m/s", ru: "ГОСТ 21354, свыше 10 м/с", mark: "restored", unit: "1" } as const;

const BY_TEETH = { ...FAST, by: [byKey(), byKey()], heads: ["straight", "relieved", "inclined"] } as const;

export const toothTypeFactors = {
  contact: grid({ ...BY_TEETH, ...variantOf(FAST, "contact") }, [
    ["soft", 0.006, 0.004, 0.002],
    ["hard", 0.014, 0.010, 0.004],
  ]),
  bending: grid({ ...BY_TEETH, ...variantOf(FAST, "bending") }, [[["soft", "hard"], 0.016, 0.011, 0.006]]),
};

export const pitchErrorFactors = grid({ ...FAST, by: [upTo("1"), upTo("mm")], heads: [3.55, 10, Infinity] }, [
  [6, 38, 42, 48],
  [7, 47, 53, 64],
  [8, 56, 61, 73],
]);

const TABLE_3_15 = {
  en: "Table 3.15", ru: "Табл. 3.15", mark: "read", unit: "1",
  by: [byKey(), byKey()], heads: ["soft", "soft fluctuating", "hard", "hard fluctuating"],
} as const;
const [OVERHUNG, ASYMMETRIC, SYMMETRIC] = [CURVES.slice(0, 2), CURVES.slice(2, 5), CURVES.slice(5)];

export const widthRatios = grid(TABLE_3_15, [
  [SYMMETRIC,  1.6,  1.2, 1.0,  0.9],
  [ASYMMETRIC, 1.25, 1.0, 0.8,  0.65],
  [OVERHUNG,   0.7,  0.6, 0.55, 0.45],
]);

export const herringboneWidthRatios = grid(
  { ...TABLE_3_15, en: "Table 3.15, herringbone teeth", ru: "Табл. 3.15, шевронные зубья" }, [
  [SYMMETRIC,  2.2,              1.6,              1.3,  unconfirmed(1.2)],
  [ASYMMETRIC, unconfirmed(1.6), unconfirmed(1.3), 1.1,  unconfirmed(0.85)],
  [OVERHUNG,   0.7,              0.6,              0.55, 0.45],
]);

const SPEEDS = {
  mark: "read", noEntry: "omitted", unit: "m/s", by: [byKey(), byKey()], heads: ["straight", "inclined"],
} as const;

export const maxSpeeds = grid({ en: "Table 3.33", ru: "Табл. 3.33", ...SPEEDS }, [
  [6,  20,             40],
  [7,  12.5,           unconfirmed(20)],
  [8,  restored(6),    12],
  [9,  3,              6],
  [10, unconfirmed(1), unconfirmed(1)],
]);

export const unrelievedSpeeds = grid({ en: "Appendix table 10", ru: "Табл. 10 приложения", ...SPEEDS }, [
  [6, 10, 16],
  [7, 6,  10],
  [8, 4,  6],
]);
