import { byKey, type Grid, grid, linear, type Row, restored, table, upTo } from "../../calc/index.ts";

/** By the number of plies: with rubber interlayers, then without. */
const BY_PLIES = {
  mark: "read",
  by: byKey(),
  columns: {
    thickness: "mm", advisedDiameter: "mm", minDiameter: "mm",
    bareThickness: "mm", bareAdvisedDiameter: "mm", bareMinDiameter: "mm",
  },
} as const;

export const beltingBelts = table({ en: "Table 2.2, Б-800 and Б-820", ru: "Табл. 2.2, Б-800 и Б-820", ...BY_PLIES }, [
  [2, 3,    125,           restored(90), 2.5,   restored(100), 80],
  [3, 4.5,  restored(180), 140,          3.75,  140,           112],
  [4, 6,    224,           180,          5,     200,           140],
  [5, 7.5,  315,           224,          6.25,  250,           180],
  [6, 9,    355,           280,          7.5,   315,           224],
  [7, 10.5, 400,           315,          8.75,  355,           250],
  [8, 12,   500,           355,          10,    400,           315],
  [9, 13.5, 560,           400,          11.25, restored(450), restored(355)],
]);

export const blendBelts = table({ en: "Table 2.2, БКНЛ", ru: "Табл. 2.2, БКНЛ", ...BY_PLIES }, [
  [3, 3.6,  140, 112, 3, 125, 90],
  [4, 4.8,  180, 140, 4, 160, 112],
  [5, 6,    224, 180, 5, 200, 140],
  [6, 7.2,  280, 200, 6, 224, 180],
  [7, 8.4,  315, 250, 7, 280, 200],
  [8, 9.6,  355, 280, 8, 315, 224],
  [9, 10.8, 400, 315, 9, 355, 250],
]);

export const beltSpeeds = table(
  { en: "Table 2.3", ru: "Табл. 2.3", mark: "read", by: byKey(), columns: { speed: "m/s" } }, [
  ["cut-edge",       30],
  ["layer-wrapped",  20],
  ["spiral-wrapped", 15],
]);

function loadGrid(plies: number, rows: readonly Row[]): Grid {
  const name = { en: `Table 2.5, i = ${plies}`, ru: `Табл. 2.5, i = ${plies}` };
  const by = [linear("mm", { above: "edge" }), linear("N/mm")] as const;
  return grid({ ...name, mark: "read", elseGive: "factors.basicLoad", unit: "N/mm", by, heads: [2, 2.25, 2.5] }, rows);
}

/** By the number of plies, then the small pulley's diameter and the pretension. */
export const basicLoads: Readonly<Record<number, Grid>> = {
  2: loadGrid(2, [
    [80,  restored(5.0), restored(5.4), restored(5.8)],
    [100, 5.2,           5.5,           6.0],
    [125, 5.3,           5.7,           6.1],
  ]),
  3: loadGrid(3, [
    [125, restored(7.1), restored(8.3), 8.8],
    [160, 7.3,           8.5,           9.1],
    [200, 7.5,           8.7,           9.3],
  ]),
  4: loadGrid(4, [
    [180, 10.2, 11.1, 12.0],
    [224, 10.5, 11.4, 12.3],
    [280, 10.7, 11.6, 12.5],
  ]),
  5: loadGrid(5, [
    [250, 12.7, 14.0, 15.1],
    [315, 13.0, 14.4, 15.5],
    [400, 13.2, 14.6, 15.8],
  ]),
  6: loadGrid(6, [
    [315, 15.6, 17.0, 18.3],
    [400, 15.9, 17.3, 18.7],
    [500, 16.1, 17.6, 19.0],
  ]),
  7: loadGrid(7, [
    [400, 18.3, 20.0, 21.6],
    [500, 18.6, 20.4, 21.9],
    [630, 18.9, 20.7, 22.2],
  ]),
  8: loadGrid(8, [
    [500, 21.1, 23.0, 24.7],
    [630, 21.5, 23.4, 25.2],
    [800, 21.8, 23.7, 25.6],
  ]),
};

export const layoutFactors = table(
  { en: "Table 2.6", ru: "Табл. 2.6", mark: "read", by: upTo("deg"), columns: { factor: "1" } }, [
  [60, 1],
  [80, 0.9],
  [90, 0.8],
]);

/** The speeds are restored from Cv = 1.04 − 0.0004·v², which gives every cell. */
export const speedFactors = table({
  en: "Table 2.9",
  ru: "Табл. 2.9",
  mark: "restored",
  by: linear("m/s", { below: "edge" }),
  columns: { factor: "1" },
}, [
  [1,  1.04],
  [5,  1.03],
  [10, 1],
  [15, 0.95],
  [20, 0.88],
  [25, 0.79],
  [30, 0.68],
]);

export const rimWidths = table(
  { en: "Table 2.10", ru: "Табл. 2.10", mark: "read", by: upTo("mm"), columns: { width: "mm" } }, [
  [20,  25],
  [25,  32],
  [32,  40],
  [40,  50],
  [50,  63],
  [63,  71],
  [71,  80],
  [80,  90],
  [90,  100],
  [100, 112],
  [112, 125],
  [125, 140],
  [140, 160],
  [160, 180],
  [180, 200],
  [200, 224],
  [224, 250],
  [250, 280],
]);

/** Without the widths that the source bars from new designs. */
export const standardBelts = table({
  en: "Table 2.1",
  ru: "Табл. 2.1",
  mark: "read",
  by: byKey("mm"),
  columns: { fewestPlies: "1", mostPlies: "1" },
}, [
  [[20, 25, 30, 40, 63, 71],       3,           5],
  [[32, 50],                       restored(3), restored(5)],
  [[80, 90, 100, 112],             3,           6],
  [[125, 160, 180, 200, 224, 250], 4,           6],
  [140,                            restored(4), restored(6)],
  [[280, 355],                     4,           8],
  [[400, 450],                     5,           8],
  [[500, 560],                     5,           9],
]);
