import { byKey, linear, restored, table, unconfirmed, upTo } from "../../calc/index.ts";

const TABLE_6_1 = { en: "Table 6.1", ru: "Табл. 6.1", mark: "restored" } as const;
const BY_RELATIVE_LOAD = linear("1", { below: "edge" });

/** X and Y are for one bearing with F_a/(V·F_r) > e. A doubled set has Y1 up to e, and X2 and Y2 above it. */
const ANGULAR = { e: "1", X: "1", Y: "1", Y1: "1", X2: "1", Y2: "1" } as const;

export const radialBalls = table({ ...TABLE_6_1, by: BY_RELATIVE_LOAD, columns: { e: "1", X: "1", Y: "1" } }, [
  [0.014, 0.19, 0.56, 2.30],
  [0.028, 0.22, 0.56, 1.99],
  [0.056, 0.26, 0.56, 1.71],
  [0.084, 0.28, 0.56, 1.55],
  [0.11,  0.30, 0.56, 1.45],
  [0.17,  0.34, 0.56, 1.31],
  [0.28,  0.38, 0.56, 1.15],
  [0.42,  0.42, 0.56, 1.04],
  [0.56,  0.44, 0.56, 1.00],
]);

export const ballsAt12Degrees = table(
  { en: "Table 6.1, α = 12°", ru: "Табл. 6.1, α = 12°", mark: "restored", by: BY_RELATIVE_LOAD, columns: ANGULAR }, [
  [0.014, 0.30, 0.45, 1.81, 2.08, 0.74, 2.94],
  [0.029, 0.34, 0.45, 1.62, 1.84, 0.74, 2.63],
  [0.057, 0.37, 0.45, 1.46, 1.69, 0.74, 2.37],
  [0.086, 0.41, 0.45, 1.34, 1.52, 0.74, 2.18],
  [0.11,  0.45, 0.45, 1.22, 1.39, 0.74, 1.98],
  [0.17,  0.48, 0.45, 1.13, 1.30, 0.74, 1.84],
  [0.29,  0.52, 0.45, 1.04, 1.20, 0.74, 1.69],
  [0.43,  0.54, 0.45, 1.01, 1.16, 0.74, 1.64],
  [0.57,  0.54, 0.45, 1.00, 1.16, 0.74, 1.62],
]);

export const ballsAt15Degrees = table(
  { en: "Table 6.1, α = 15°", ru: "Табл. 6.1, α = 15°", mark: "restored", by: BY_RELATIVE_LOAD, columns: ANGULAR }, [
  [0.015, 0.38, 0.44, 1.47, 1.65, 0.72, 2.39],
  [0.029, 0.40, 0.44, 1.40, 1.57, 0.72, 2.28],
  [0.058, 0.43, 0.44, 1.30, 1.46, 0.72, 2.11],
  [0.087, 0.46, 0.44, 1.23, 1.38, 0.72, 2.00],
  [0.12,  0.47, 0.44, 1.19, 1.34, 0.72, 1.93],
  [0.17,  0.50, 0.44, 1.12, 1.26, 0.72, 1.82],
  [0.29,  0.55, 0.44, 1.02, 1.14, 0.72, 1.66],
  [0.44,  0.56, 0.44, 1.00, 1.12, 0.72, 1.63],
  [0.58,  0.56, 0.44, 1.00, 1.12, 0.72, 1.63],
]);

/** A row holds from its `least` angle up to its head, and there are gaps between the rows. */
export const steepBalls = table({ ...TABLE_6_1, by: upTo("deg"), columns: { least: "deg", ...ANGULAR } }, [
  [20, 18, 0.57, 0.43, 1.00, 1.09, 0.70, 1.63],
  [26, 24, 0.68, 0.41, 0.87, 0.92, 0.67, 1.44],
  [30, 30, 0.80, 0.39, 0.76, 0.78, 0.63, 1.24],
  [36, 35, 0.95, 0.37, 0.66, 0.66, 0.60, 1.07],
  [40, 40, 1.14, 0.35, 0.57, 0.55, 0.57, 0.93],
]);

/** The source writes Y and Y_0 as these multiples of cot α, and Y′ as X·cot α. */
export const conicalFactors = table({
  en: "Tables 6.2, 6.5 and 6.9",
  ru: "Табл. 6.2, 6.5 и 6.9",
  mark: "read",
  by: byKey(),
  columns: { X: "1", Y1: "1", Y0: "1" },
}, [
  ["self-aligning-ball", restored(0.65), restored(0.42), restored(0.44)],
  ["spherical-roller",   0.67,           0.45,           0.44],
  ["tapered-roller",     0.4,            0.45,           0.22],
]);

export const staticBallFactors = table(
  { en: "Table 6.9", ru: "Табл. 6.9", mark: "read", by: linear("deg"), columns: { Y0: "1" } }, [
  [12, restored(0.47)],
  [15, restored(0.46)],
  [18, 0.43],
  [19, 0.43],
  [20, 0.42],
  [25, 0.38],
  [26, 0.37],
  [30, 0.33],
  [35, 0.29],
  [36, 0.28],
  [40, 0.26],
]);

export const duties = table(
  { en: "Table 6.3", ru: "Табл. 6.3", mark: "read", by: byKey(), columns: { least: "1", most: "1", peak: "1" } }, [
  ["calm",              1,   1,   1],
  ["light-shocks",      1,   1.2, 1.25],
  ["moderate",          1.3, 1.5, 1.5],
  ["moderate-reliable", 1.5, 1.8, 1.5],
  ["heavy",             1.8, 2.5, 2],
  ["impact",            2.5, 3,   3],
]);

export const temperatureFactors = table(
  { en: "Table 6.4", ru: "Табл. 6.4", mark: "restored", by: linear("degC"), columns: { factor: "1" } }, [
  [100, 1],
  [125, 1.05],
  [150, 1.10],
  [175, 1.15],
  [200, 1.25],
  [225, 1.35],
  [250, 1.40],
]);

export const recommendedLives = table(
  { en: "Table 6.7", ru: "Табл. 6.7", mark: "read", by: byKey(), columns: { life: "h" } }, [
  ["occasional",        500],
  ["short-periods",     4000],
  ["intermittent",      8000],
  ["one-shift-partial", 12000],
  ["one-shift-full",    20000],
  ["round-the-clock",   40000],
  ["continuous-heavy",  100000],
]);

export const greases = table({
  en: "Table 6.11",
  ru: "Табл. 6.11",
  mark: "read",
  noEntry: "omitted",
  by: byKey(),
  columns: { lowest: "degC", highest: "degC", service: "word" },
}, [
  ["УС-2",       -25,  restored(60),     "wet"],
  ["УСс",        null, restored(60),     "wet"],
  ["УТ-2",       null, 130,              "dry"],
  ["ЯНЗ-2",      null, 100,              "wet"],
  ["ЦИАТИМ-201", -60,  restored(90),     "wet"],
  ["ЦИАТИМ-202", -50,  unconfirmed(120), "wet"],
  ["ЦИАТИМ-203", -50,  90,               "wet"],
  ["ЦИАТИМ-221", -60,  150,              "wet"],
]);
