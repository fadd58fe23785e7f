import { byKey, type Grid, grid, type Row, unconfirmed, upTo } from "../../calc/index.ts";
import { ofGrade } from "../../methods/gears/variants.ts";

/** Rows are the mean normal module, and columns the mean diameter. */
const BY_SIZE = { unit: "um", by: [upTo("mm", { min: 1 }), upTo("mm")], heads: [125, 400, 800] } as const;

function deviations(angles: string, rows: readonly Row[]): Grid {
  return grid({ en: `Table 3.45, ${angles}`, ru: `Табл. 3.45, ${angles}`, mark: "read", ...BY_SIZE }, rows);
}

export const deviationGrids = {
  slender: deviations("δ ≤ 20°", [
    [3.5, 20, 28, 36],
    [6.3, 22, 32, 38],
    [10,  25, 36, 40],
    [16,  28, 36, 48],
  ]),
  middling: deviations("20° < δ ≤ 45°", [
    [3.5, 20, 32, 50],
    [6.3, 22, 32, 55],
    [10,  25, 36, 55],
    [16,  28, 38, 60],
  ]),
  flat: deviations("δ > 45°", [
    [3.5, 22, 30, 45],
    [6.3, 25, 30, 45],
    [10,  28, 34, 50],
    [16,  30, 36, 55],
  ]),
};

export const deviationFactors = grid({
  en: "Table 3.45, factor", ru: "Табл. 3.45, коэффициент", mark: "read", unit: "1",
  by: [byKey(), byKey()], heads: ["H", "E", "D", "C", "B", "A"],
}, [
  [7, 1,    1.6,  2,    2.7, 3.8, 5.5],
  [8, null, null, 2.2,  3,   4.2, 6],
  [9, null, null, null, 3.2, 4.6, 6.6],
]);

function runouts(grade: number, rows: readonly Row[]): Grid {
  const name = ofGrade({ en: "Table 3.46", ru: "Табл. 3.46" }, grade);
  return grid({ ...name, mark: grade === 9 ? "read" : "restored", ...BY_SIZE }, rows);
}

export const runoutGrids = {
  7: runouts(7, [
    [3.5, 36,              53,              63],
    [6.3, unconfirmed(40), unconfirmed(56), unconfirmed(71)],
    [10,  unconfirmed(45), unconfirmed(63), unconfirmed(80)],
    [16,  50,              71,              90],
  ]),
  8: runouts(8, [
    [3.5, 45, 63, 80],
    [6.3, 50, 71, 90],
    [10,  56, 80, 100],
    [16,  63, 90, 112],
  ]),
  9: runouts(9, [
    [3.5, 56, 80,  100],
    [6.3, 63, 90,  112],
    [10,  71, 100, 125],
    [16,  80, 112, 140],
  ]),
};

export const chordTolerances = grid({
  en: "Table 3.47", ru: "Табл. 3.47", mark: "read", unit: "um",
  by: [byKey(), upTo("um")], heads: [40, 50, 60, 80, 100, 125, 160],
}, [
  ["h", 42,  50,  60,  70,  90,  110, 130],
  ["d", 55,  65,  75,  90,  110, 130, 160],
  ["c", 70,  80,  95,  110, 140, 170, 200],
  ["b", 85,  100, 120, 130, 170, 200, 250],
  ["a", 110, 130, 150, 180, 220, 260, 320],
]);
