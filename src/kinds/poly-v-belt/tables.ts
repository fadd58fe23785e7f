import { byKey, type Grid, grid, type Row, restored, table } from "../../calc/index.ts";
import { ratingGrid, SECTION_COLUMNS, TABLE_2_20 } from "../../methods/belts/wedge-tables.ts";

/** The mass is that of ten ribs. */
export const sections = table({
  en: "Tables 2.13, 2.17",
  ru: "Табл. 2.13, 2.17",
  mark: "read",
  noEntry: "omitted",
  by: byKey(),
  columns: { ...SECTION_COLUMNS, fewestAdvisedRibs: "1", mostAdvisedRibs: "1", maxRibs: "1" },
}, [
  ["К", 4,    400,  2000, 710,  40,  null, 40,   0.09, 2, 36, 36],
  ["Л", 9.5,  1250, 4000, 1600, 80,  18,   400,  0.45, 4, 20, 50],
  ["М", 16.7, 2000, 4000, 2240, 180, 130,  null, 1.6,  2, 20, 50],
]);

function tenRibs(section: string, rows: readonly Row[]): Grid {
  return ratingGrid("2.17", section, [5, 10, 15, 20, 25, 30], rows);
}

/** Restored cells follow N₀ = A·v^0.91 − B·v/d₁ − C·v³ + D·v, fitted to the legible cells of the section. */
export const ratings = {
  К: tenRibs("К", [
    [50,  1.65,           2.9, 4.0, 4.8, 5.3, null],
    [56,  1.80,           3.1, 4.3, 5.2, 5.9, 6.2],
    [63,  1.90,           3.4, 4.6, 5.7, 6.4, 6.8],
    [71,  2.00,           3.6, 4.9, 6.0, 6.9, 7.4],
    [80,  2.08,           3.7, 5.2, 6.4, 7.3, 7.9],
    [90,  restored(2.16), 3.9, 5.4, 6.7, 7.7, 8.4],
    [100, 2.20,           4.0, 5.6, 6.9, 8.0, 8.7],
  ]),
  Л: tenRibs("Л", [
    [80,  3.9,           6.4,  7.9,           8.3,  null, null],
    [90,  4.5,           7.6,  restored(9.7), 10.8, null, null],
    [100, 5.0,           8.6,  11.2,          12.7, 13.0, null],
    [112, restored(5.5), 9.6,  12.7,          14.7, 15.3, null],
    [125, 5.9,           10.4, 13.9,          16.3, 17.4, 17.0],
    [140, 6.3,           11.0, 15.0,          17.8, 19.2, 19.0],
    [160, 6.7,           12.0, 16.2,          19.4, 21.2, 21.6],
  ]),
  М: tenRibs("М", [
    [180, 14.5, 24.0, 30.2, 32.8, 31.8, 24.2],
    [200, 16.3, 27.7, 35.8, 40.3, 40.4, 35.4],
    [224, 18.0, 31.3, 41.2, 47.5, 49.5, 46.3],
    [250, 19.7, 34.4, 45.9, 53.8, 57,   56],
    [280, 21.0, 37.4, 50.3, 59.8, 65,   64],
  ]),
};

export const torqueCorrections = grid(TABLE_2_20, [
  ["К", 0, 0.44, 0.5,  0.55, 0.6,  0.7],
  ["Л", 0, 3.6,  4.0,  4.5,  5.0,  5.4],
  ["М", 0, 27.6, 31.0, 34.8, 38.0, 41.4],
]);

export const grooves = table(
  { en: "Table 2.22", ru: "Табл. 2.22", mark: "read", by: byKey(), columns: { e: "mm", f: "mm", Δ: "mm" } }, [
  ["К", 2.4, 3.5, 1],
  ["Л", 4.8, 5.5, 2.4],
  ["М", 9.5, 10,  3.5],
]);
