import { byKey, type Grid, grid, type Row, restored, type Table, table, unconfirmed, upTo } from "../../calc/index.ts";
import { ratingGrid, SECTION_COLUMNS, TABLE_2_20 } from "../../methods/belts/wedge-tables.ts";

export const sections = table({
  en: "Tables 2.12, 2.15, 2.16",
  ru: "Табл. 2.12, 2.15, 2.16",
  mark: "read",
  noEntry: "omitted",
  by: byKey(),
  columns: { family: "word", ...SECTION_COLUMNS, maxSpeed: "m/s" },
}, [
  ["О",  "normal", 6,    400,  2500,  1320, 63,  null,             30,   0.07, 30],
  ["А",  "normal", 8,    560,  4000,  1700, 90,  15,               60,   0.10, 30],
  ["Б",  "normal", 10.5, 1000, 6300,  2240, 125, 50,               150,  0.18, 30],
  ["В",  "normal", 13.5, 1800, 10600, 3750, 200, 120,              600,  0.30, 30],
  ["Г",  "normal", 19,   3150, 15000, 6000, 315, unconfirmed(450), 2400, 0.62, 30],
  ["УО", "narrow", 8,    630,  3550,  1600, 63,  null,             150,  0.07, 40],
  ["УА", "narrow", 10,   800,  4500,  2500, 90,  90,               400,  0.12, 40],
  ["УБ", "narrow", 13,   1250, 8000,  3550, 140, 300,              2000, 0.20, 40],
  ["УВ", "narrow", 18,   2000, 8000,  5600, 224, 1500,             null, 0.37, 40],
]);

function normal(section: string, rows: readonly Row[]): Grid {
  return ratingGrid("2.15", section, [3, 5, 10, 15, 20, 25], rows);
}

function narrow(section: string, rows: readonly Row[]): Grid {
  return ratingGrid("2.16", section, [5, 10, 15, 20, 25, 30], rows);
}

/** Restored cells follow N₀ = A·v^0.91 − B·v/d₁ − C·v³ + D·v, fitted to the legible cells of the section. */
export const ratings = {
  О: normal("О", [
    [63,  0.31,           restored(0.49), 0.82, 1.03, restored(1.11), null],
    [71,  0.37,           0.56,           0.95, 1.22, 1.37,           1.40],
    [80,  0.40,           0.62,           1.07, 1.41, 1.60,           1.65],
    [90,  restored(0.43), 0.67,           1.16, 1.56, 1.73,           1.90],
    [100, 0.46,           0.70,           1.24, 1.67, 1.97,           2.10],
  ]),
  А: normal("А", [
    [90,  0.56, 0.84,           1.39, 1.75, 1.88, null],
    [100, 0.62, 0.95,           1.60, 2.07, 2.31, 2.29],
    [112, 0.70, restored(1.05), 1.82, 2.39, 2.74, 2.82],
    [125, 0.74, 1.15,           2.00, 2.66, 3.10, 3.27],
    [140, 0.80, 1.23,           2.18, 2.91, 3.44, restored(3.70)],
  ]),
  Б: normal("Б", [
    [125, 0.92, 1.39,           restored(2.26), 2.80, null, null],
    [140, 1.07, 1.61,           2.70,           3.45, 3.83, null],
    [160, 1.20, 1.83,           3.15,           4.13, 4.73, 4.88],
    [180, 1.30, 2.01,           3.51,           4.66, 5.44, 5.76],
    [200, 1.40, 2.15,           3.79,           5.08, 6.00, 6.43],
    [224, 1.47, restored(2.26), 4.05,           5.45, 6.50, 7.05],
  ]),
  В: normal("В", [
    [200, 1.85,           2.77, 4.59, 5.80, 6.33, null],
    [224, 2.08,           3.15, 5.35, 6.95, 7.86, 7.95],
    [250, restored(2.28), 3.48, 6.02, 7.94, 9.18, 9.60],
    [280, 2.46,           3.78, 6.63, 8.86, 10.4, 11.1],
  ]),
  Г: normal("Г", [
    [355, restored(4.46), restored(6.74), restored(11.4), restored(14.8), restored(16.8), restored(17.1)],
    [400, restored(4.94), 7.54,           13.0,           17.2,           20.0,           21.2],
    [450, 5.36,           8.24,           14.4,           19.3,           22.8,           24.6],
    [500, 5.70,           8.80,           15.5,           21.0,           25.0,           27.5],
  ]),
  УО: narrow("УО", [
    [63,  0.95,           1.50, 1.80, restored(1.85), null, null],
    [71,  1.18,           1.95, 2.46, 2.73,           2.65, null],
    [80,  1.38,           2.34, 3.06, 3.50,           3.66, null],
    [90,  restored(1.55), 2.65, 3.57, 4.20,           4.50, 4.55],
    [100, 1.66,           2.92, 3.95, 4.72,           5.20, 5.35],
    [112, 1.80,           3.20, 4.35, 5.25,           5.85, 6.15],
  ]),
  УА: narrow("УА", [
    [90,  1.56, restored(2.57), null, null, null, null],
    [100, 1.89, 3.15,           4.04, 4.46, null, null],
    [112, 2.17, 3.72,           4.88, 5.51, 5.84, null],
    [125, 2.41, 4.23,           5.67, 6.60, 7.12, 7.10],
    [140, 2.64, 4.70,           6.30, 7.50, 8.25, 8.43],
    [160, 2.88, 5.17,           7.03, 8.54, 9.51, 9.94],
  ]),
  УБ: narrow("УБ", [
    [140, 2.95, 5.00, 6.37,           null, null,           null],
    [160, 3.45, 5.98, 7.88,           9.10, 9.49,           null],
    [180, 3.80, 6.70, 9.05,           10.6, restored(11.4), 11.5],
    [200, 4.12, 7.30, restored(10.0), 11.8, restored(13.1), 13.3],
    [224, 4.26, 7.88, 10.7,           13.0, 14.5,           15.1],
    [250, 4.66, 8.50, 11.6,           14.1, restored(15.8), 16.8],
  ]),
  УВ: narrow("УВ", [
    [224, 5.45, 9.40, 12.3,           14.1, null, null],
    [250, 6.05, 10.6, 14.2,           16.6, 17.6, 17.1],
    [280, 6.60, 11.5, restored(15.8), 18.7, 20.5, 20.7],
    [315, 7.08, 12.8, 17.4,           20.9, 23.2, 23.9],
  ]),
};

export const torqueCorrections = grid(TABLE_2_20, [
  ["О",  0, 0.3,  0.3,  0.38, 0.4,  0.5],
  ["А",  0, 0.8,  0.9,  1.0,  1.1,  1.2],
  ["Б",  0, 2.1,  2.3,  2.6,  2.9,  3.1],
  ["В",  0, 5.8,  6.6,  7.3,  8.0,  9.0],
  ["Г",  0, 20,   23,   26,   28.4, 31],
  ["УО", 0, 1.2,  1.4,  1.5,  1.7,  1.8],
  ["УА", 0, 2.8,  3.1,  3.5,  3.8,  4.2],
  ["УБ", 0, 5.8,  6.6,  7.3,  8.0,  8.8],
  ["УВ", 0, 14.0, 16.0, 17.6, 19.4, 21.0],
]);

export const beltCountFactors = table(
  { en: "Clause 2.3.4", ru: "П. 2.3.4", mark: "read", by: upTo("1"), columns: { factor: "1" } }, [
  [1,        1],
  [3,        0.95],
  [6,        0.9],
  [Infinity, 0.85],
]);

export const grooves = table(
  { en: "Table 2.21", ru: "Табл. 2.21", mark: "read", by: byKey(), columns: { b: "mm", e: "mm", f: "mm" } }, [
  ["О",  2.5, 12,   8],
  ["А",  3.3, 15,   10],
  ["Б",  4.2, 19,   12.5],
  ["В",  5.7, 25.5, 17],
  ["Г",  8.1, 37,   24],
  ["УО", 2.5, 12,   8],
  ["УА", 3,   15,   10],
  ["УБ", 4,   19,   restored(12.5)],
  ["УВ", 5,   26,   restored(17)],
]);

function angleTable(section: string, rows: readonly Row[]): Table<{ angle: "deg" }> {
  const name = { en: `Table 2.21, section ${section}`, ru: `Табл. 2.21, сечение ${section}` };
  return table({ ...name, mark: "read", by: upTo("mm"), columns: { angle: "deg" } }, rows);
}

/** By the pulley's diameter. */
export const grooveAngles = {
  О: angleTable("О", [[71, 34], [100, 36], [160, 38], [Infinity, 40]]),
  А: angleTable("А", [[112, 34], [160, 36], [400, 38], [Infinity, 40]]),
  Б: angleTable("Б", [[160, 34], [224, 36], [500, 38], [Infinity, 40]]),
  В: angleTable("В", [[315, 36], [630, 38], [Infinity, 40]]),
  Г: angleTable("Г", [[450, 36], [900, 38], [Infinity, 40]]),
  УО: angleTable("УО", [[80, 34], [Infinity, 38]]),
  УА: angleTable("УА", [[112, 34], [Infinity, 38]]),
  УБ: angleTable("УБ", [[180, 34], [Infinity, 38]]),
  УВ: angleTable("УВ", [[315, 34], [Infinity, 38]]),
};

const TABLE_2_23 = { en: "Table 2.23", ru: "Табл. 2.23", mark: "read", noEntry: "omitted" } as const;
const BY_DESIGN = { ...TABLE_2_23, unit: "mm", by: [byKey(), byKey()] } as const;

export const smallestPulleys = grid({ ...BY_DESIGN, heads: ["solid", "disc", "spoked"] }, [
  ["О", 63,   80,  180],
  ["А", 90,   112, 224],
  ["Б", null, 125, 280],
  ["В", null, 200, 400],
  ["Г", null, 315, restored(450)],
]);

export const largestPulleys = grid({ ...BY_DESIGN, heads: ["solid", "disc"] }, [
  ["О", 90,   160],
  ["А", 100,  200],
  ["Б", null, restored(250)],
  ["В", null, 355],
  ["Г", null, 400],
]);

export const grooveCounts = table({ ...TABLE_2_23, by: byKey(), columns: { count: "1" } }, [
  ["О", 4],
  ["А", 6],
  ["Б", 7],
  ["В", 8],
  ["Г", 8],
]);
