import { byKey, grid, restored, table, unconfirmed, upTo } from "../../calc/index.ts";

const TABLE_4_3 = { en: "Table 4.3", ru: "Табл. 4.3", by: upTo("mm") };

export const roomForBolts = table({ ...TABLE_4_3, mark: "read", columns: { flangeWidth: "mm", wallDistance: "mm" } }, [
  [6,  22,           12],
  [8,  24,           13],
  [10, restored(28), 15],
  [12, 33,           18],
  [14, 35,           18],
  [16, 40,           21],
  [18, 46,           25],
  [20, restored(48), restored(25)],
  [22, 52,           unconfirmed(27)],
  [24, 54,           27],
  [27, 60,           30],
  [30, 66,           33],
]);

/** The figures are legible; the bounds of their merged cells are not. */
export const capScrews = table({ ...TABLE_4_3, mark: "restored", columns: { diameter: "mm", count: "1" } }, [
  [62,  8,  4],
  [80,  10, 4],
  [100, 10, 6],
  [140, 12, 6],
  [170, 16, 6],
]);

export const pinionWidthRatios = table(
  { en: "Table 4.1", ru: "Табл. 4.1", mark: "read", by: upTo("mm"), columns: { ratio: "1" } }, [
  [30,  1.1],
  [50,  1.09],
  [80,  1.08],
  [120, 1.06],
]);

export const wormSpanRatios = grid(
  { en: "Table 4.7", ru: "Табл. 4.7", mark: "read", unit: "1", by: [byKey(), upTo("mm", { above: 10 })],
    heads:            [30, 50, 80, 120, 180,           260] }, [
  ["opposed-ball",    8,  6,  4,  3,   3,              3],
  ["opposed-tapered", 12, 8,  7,  6,   unconfirmed(5), 4],
]);
