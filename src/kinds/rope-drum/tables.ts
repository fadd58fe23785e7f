import { byKey, grid, linear, restored, startingAt, table, unconfirmed, upTo } from "../../calc/index.ts";

const TABLE_1 = { en: "Table 1", ru: "Табл. 1", mark: "read" } as const;

export const grades = table(
  { ...TABLE_1, by: byKey(), columns: { type: "word", yieldStrength: "kgf/mm2", bendingStrength: "kgf/mm2" } }, [
  ["ВМСт3сп", "welded-steel", 24,              null],
  ["20",      "welded-steel", unconfirmed(25), null],
  ["09Г2С",   "welded-steel", 31,              null],
  ["15ХСНД",  "welded-steel", restored(35),    null],
  ["35Л",     "cast-steel",   28,              null],
  ["55Л",     "cast-steel",   35,              null],
  ["СЧ15-32", "cast-iron",    null,            32],
  ["СЧ18-36", "cast-iron",    null,            36],
  ["СЧ24-44", "cast-iron",    null,            44],
]);

export const allowableStresses = grid(
  { ...TABLE_1, unit: "kgf/mm2", by: [byKey(), byKey()], heads: [1, 2, 3, [4, 5], 6] }, [
  ["ВМСт3сп", 20, 17,   15,   13,                11],
  ["20",      21, 18,   16,   14,                12],
  ["09Г2С",   26, 22.5, 19.5, 16.5,              14],
  ["15ХСНД",  28, 24,   21,   17.5,              15],
  ["35Л",     23, 21,   17,   14,                12],
  ["55Л",     26, 23,   20,   unconfirmed(16.5), 14],
  ["СЧ15-32", 11, 10,   9,    null,              null],
  ["СЧ18-36", 13, 11.5, 10,   9,                 null],
  ["СЧ24-44", 17, 15,   13,   11.5,              10],
]);

const CLAUSE_1_1 = {
  en: "Clause 1.1",
  ru: "П. 1.1",
  mark: "read",
  by: byKey(),
  columns: { modulus: "kgf/mm2" },
} as const;

export const drumModuli = table(CLAUSE_1_1, [
  ["welded-steel", 21000],
  ["cast-steel", 19000],
  ["cast-iron", 10000],
]);

export const ropeModuli = table(CLAUSE_1_1, [
  ["fibre", restored(9000)],
  ["steel", 11000],
]);

const TABLE_2 = {
  en: "Table 2",
  ru: "Табл. 2",
  mark: "read",
  noEntry: "omitted",
  unit: "1",
  by: [upTo("kgf/mm2"), upTo("1")],
} as const;

export const exemptSteelLengths = grid({ ...TABLE_2, heads: [30, 35, 40, 45, 50, 55, 60] }, [
  [15, restored(6.5), 5.2, 4.2, 3.5,           3.0, 2.7, 2.4],
  [20, 5.2,           3.9, 3.1, restored(2.6), 2.2, 2.0, 1.8],
  [25, 4.2,           3.1, 2.5, 2.1,           1.8, 1.6, 1.4],
]);

export const exemptIronLengths = grid({ ...TABLE_2, heads: [25, 30, 35, 40, 45, 50] }, [
  [10,   5.2, restored(4.6), 3.7, 3.0, 2.5, 2.1],
  [12.5, 4.1, 3.7,           2.9, 2.4, 2.0, 1.7],
  [15,   3.4, restored(3.1), 2.5, 2.0, 1.7, 1.4],
]);

const TABLE_3 = { en: "Table 3", ru: "Табл. 3", mark: "read" } as const;

export const ringStressFactors = grid({ ...TABLE_3, unit: "1", by: [startingAt("1"), linear("1", { below: "edge" })], heads: [1, 1.5, 2, 3, 5, 10, 25] }, [
  [0,   1.07, 1.11, 1.21, restored(1.29), restored(1.39), 1.48, 1.56],
  [0.3, 1.07, 1.10, 1.16, 1.22,           1.29,           1.34, 1.39],
  [0.4, 1.07, 1.07, 1.11, 1.14,           1.19,           1.23, 1.28],
  [0.5, 1.07, 1.07, 1.07, 1.07,           1.09,           1.13, 1.17],
]);

/** The table's last column, for γ > 25. */
export const rigidRingStressFactors = table({ ...TABLE_3, by: startingAt("1"), columns: { factor: "1" } }, [
  [0, 1.62],
  [0.3, 1.43],
  [0.4, 1.32],
  [0.5, 1.19],
]);

export const ringBucklingFactors = table(
  { en: "Clause 2.2", ru: "П. 2.2", mark: "read", by: linear("1"), columns: { factor: "1" } },
  [
    [0.7, 1.9],
    [0.75, 2.3],
    [0.8, 3.0],
    [0.85, 4.1],
  ],
);

export const ropeGapFactors = table(
  {
    en: "Table 4",
    ru: "Табл. 4",
    mark: "restored",
    departure: {
      en: "Table 4 is replaced by shell theory, g = e^(−λ)·(cos λ + sin λ) with λ = 1.285·a/√(Rδ). The printed figures lack the sine term and are 29–50 % lower.",
      ru: "Табл. 4 заменена решением теории оболочек: g = e^(−λ)·(cos λ + sin λ), λ = 1,285·a/√(Rδ). В напечатанных значениях нет слагаемого с синусом, и они на 29–50 % ниже.",
    },
    by: startingAt("1"),
    columns: { factor: "1" },
  },
  [
    [0, 1],
    [0.3, 0.89],
    [0.4, 0.82],
    [0.5, 0.74],
    [0.6, 0.66],
  ],
);

export const plateFactors = table(
  { en: "Table 5", ru: "Табл. 5", mark: "read", by: linear("1"), columns: { c1: "1", c2: "1", c3: "1", c4: "1" } }, [
  [0.3, 1.44, 0.91, 1.47,           unconfirmed(2.92)],
  [0.4, 1.23, 0.84, 1.42,           2.13],
  [0.5, 1.02, 0.76, 1.36,           1.49],
  [0.6, 0.81, 0.68, restored(1.29), 1.08],
  [0.7, 0.59, 0.58, 1.22,           0.72],
]);
