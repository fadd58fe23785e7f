import { byKey, grid, linear, startingAt, table, unconfirmed, upTo } from "../../calc/index.ts";

const TABLE_5_1 = { en: "Table 5.1", ru: "Табл. 5.1", mark: "read" } as const;

export const steels = table(
  {
    ...TABLE_5_1,
    by: byKey(),
    columns: {
      type: "word",
      tensileStrength: "MPa",
      yieldStrength: "MPa",
      bendingEndurance: "MPa",
      torsionEndurance: "MPa",
      bendingAsymmetry: "1",
      torsionAsymmetry: "1",
    },
  }, [
  ["Ст5",           "carbon-steel", 500,  null, 200, 100, 0,    0],
  ["45",            "carbon-steel", 610,  360,  270, 160, 0.1,  0.05],
  [["40Х", "40ХН"], "alloy-steel",  1000, 800,  450, 250, 0.15, 0.1],
  ["12ХН3А",        "alloy-steel",  950,  700,  420, 240, 0.15, 0.1],
  ["18ХГТ",         "alloy-steel",  1000, 900,  450, 250, 0.15, 0.1],
  ["30ХГТ",         "alloy-steel",  1500, 1300, 670, 380, 0.15, 0.1],
]);

export const yieldStrengthsOfSt5 = table(
  { en: "Table 5.1, Ст5", ru: "Табл. 5.1, Ст5", mark: "read", by: upTo("mm"), columns: { yieldStrength: "MPa" } }, [
  [20,       290],
  [40,       280],
  [100,      270],
  [Infinity, 260],
]);

export const allowableStresses = table(
  {
    en: "Table 5.3",
    ru: "Табл. 5.3",
    mark: "read",
    by: linear("MPa", { above: "edge" }),
    columns: { pulsating: "MPa", reversed: "MPa" },
  }, [
  [400,  70,  40],
  [500,  75,  45],
  [600,  95,  55],
  [700,  110, 65],
  [800,  130, 75],
  [1000, 150, 90],
]);

const CLAUSE_5_1_3 = { en: "Clause 5.1.3", ru: "П. 5.1.3", mark: "read", by: byKey() } as const;

export const safetyFactors = table({ ...CLAUSE_5_1_3, columns: { least: "1", most: "1" } }, [
  ["high",     1.3, 1.5],
  ["ordinary", 1.5, 1.8],
  ["low",      1.8, 2.5],
  ["stiff",    2.5, 3],
]);

/** The lower ends of the source's ranges, over one metre. */
export const allowableTwists = table({ ...CLAUSE_5_1_3, columns: { twist: "deg" } }, [
  ["crane-transmission", 0.25],
  ["propeller-shaft",    3],
  ["gearbox",            0.5],
  ["feed-shaft",         0.085],
]);

export const allowableSlopes = table({ ...CLAUSE_5_1_3, noEntry: "omitted", columns: { slope: "rad" } }, [
  ["radial-ball",                              0.01],
  [["self-aligning-ball", "spherical-roller"], 0.05],
]);

export const bearingFillets = table(
  { en: "Table 5.6", ru: "Табл. 5.6", mark: "read", by: startingAt("mm"), columns: { radius: "mm" } }, [
  [1,   0.6],
  [1.2, unconfirmed(0.8)],
  [1.5, 1],
  [2,   1],
  [2.5, 1.5],
  [3,   2],
  [3.5, 2],
  [4,   2.5],
  [5,   3],
  [6,   4],
]);

export const seatRoughnesses = grid(
  { en: "Table 5.8", ru: "Табл. 5.8", mark: "read", unit: "um", by: [byKey(), upTo("mm")], heads: [80, Infinity] }, [
  [0,      1.25, 2.5],
  [[6, 5], 0.63, 1.25],
  [4,      0.32, 0.63],
]);
