import { byKey, grid, restored, table, unconfirmed, upTo } from "../../calc/index.ts";

export const typePressures = table(
  { en: "Table 1", ru: "Табл. 1", mark: "read", by: byKey(), columns: { pressure: "MPa" } }, [
  [["weld-neck", "loose-collar"], 6.4],
  [["flat", "loose-ring"],        1.6],
  ["loose-lap",                   0.6],
]);

export const facingPressures = table(
  { en: "Section 1", ru: "Разд. 1", mark: "read", by: byKey(), columns: { pressure: "MPa" } }, [
  ["flat",          1.0],
  ["male-female",   1.6],
  ["tongue-groove", 6.4],
]);

/** The figures are legible, but the medium and the facing of each are inferred from their order. */
const TABLE_2 = { en: "Table 2", ru: "Табл. 2", mark: "unconfirmed" } as const;

export const gasketTemperatures = table(
  { ...TABLE_2, noEntry: "omitted", by: byKey(), columns: { lowest: "degC", highest: "degC" } }, [
  [["acid-alkali", "oil"], -30,  50],
  ["heat",                 null, 140],
  ["air",                  -35,  90],
  ["water",                -35,  250],
  ["steam-gas",            -35,  450],
  ["light-oil",            null, 200],
  ["heavy-oil",            null, 300],
  ["liquefied-gas",        -40,  60],
  ["oxygen-nitrogen",      null, 150],
  ["coke-gas",             null, 490],
  ["asbestos-board",       -15,  450],
  ["ptfe",                 -269, 250],
]);

export const gasketPressures = grid(
  { ...TABLE_2, unit: "MPa", by: [byKey(), byKey()], heads: ["flat", "male-female", "tongue-groove"] }, [
  [["acid-alkali", "oil", "air"],      1.0,  1.0,  1.0],
  ["heat",                             null, null, null],
  [["water", "steam-gas", "coke-gas"], 2.5,  6.4,  6.4],
  [["light-oil", "heavy-oil"],         2.0,  2.0,  2.0],
  ["liquefied-gas",                    1.6,  1.6,  1.6],
  ["oxygen-nitrogen",                  2.5,  5.0,  5.0],
  ["asbestos-board",                   0.15, 0.15, 0.15],
  ["ptfe",                             0,    0,    2.5],
]);

export const boltDiameters = grid(
  { en: "Table 3", ru: "Табл. 3", mark: "read", unit: "mm", by: [upTo("MPa"), upTo("mm")],
    heads: [800, 1000, 1200, 1400, 1600, 1800, 2000, 2200] }, [
  [0.6, 20, 20, 20, 20, 20, 20, 24, 24],
  [1.0, 20, 20, 20, 20, 24, 24, 30, 30],
  [1.6, 20, 20, 24, 24, 24, 24, 30, 30],
  [2.5, 20, 20, 24, 24, 24, 30, 30, 36],
  [4.0, 30, 30, 36, 36, 42, 42, 42, 42],
]);

/** a′ for a normal and a reduced nut, and e′ for a flat gasket. */
export const boltMargins = table(
  { en: "Table 4", ru: "Табл. 4", mark: "read", by: byKey(), columns: { normal: "mm", reduced: "mm", gasket: "mm" } }, [
  ["M20", 40,              36, 30],
  ["M22", 42,              40, 32],
  ["M24", 47,              42, 34],
  ["M27", 52,              47, 37],
  ["M30", 58,              52, 41],
  ["M36", unconfirmed(70), 63, 48],
  ["M42", 80,              69, 55],
  ["M48", 92,              80, 61],
  ["M52", 97,              86, 65],
]);

export const gasketWidths = table(
  { en: "Table 5", ru: "Табл. 5", mark: "read", by: upTo("mm"), columns: { soft: "mm", metal: "mm" } }, [
  [1000,     12, 10],
  [2000,     15, 12],
  [Infinity, 26, 12],
]);

export const boltPitches = table(
  { en: "Table 6", ru: "Табл. 6", mark: "read", by: upTo("MPa"), columns: { largest: "1" } }, [
  [0.3, 5],
  [0.6, 4.8],
  [1.0, 4.2],
  [1.6, 3.8],
  [2.5, 3.5],
  [4.0, 3.0],
  [10,  2.8],
]);

const TABLE_P1 = { mark: "read", by: byKey(), columns: { flange: "1", ring: "1", bolts: "1" } } as const;
const INTEGRAL = ["weld-neck", "flat"];
export const LOOSE = ["loose-lap", "loose-ring", "loose-collar"] as const;

export const insulatedShares = table({ ...TABLE_P1, en: "Table П1, insulated", ru: "Табл. П1, с изоляцией" }, [
  [INTEGRAL, 1, null,           restored(0.97)],
  [LOOSE,    1, restored(0.97), 0.90],
]);

export const bareShares = table({ ...TABLE_P1, en: "Table П1, not insulated", ru: "Табл. П1, без изоляции" }, [
  [INTEGRAL, 0.96, null, 0.85],
  [LOOSE,    0.96, 0.90, 0.81],
]);

export const gaskets = table(
  { en: "Table П8", ru: "Табл. П8", mark: "restored", by: byKey(),
    columns: { factor: "1", seatingStress: "MPa", allowableStress: "MPa", compressionFactor: "1", modulus: "MPa" } }, [
  ["rubber-soft",    0.5, 2,  18,  0.04, unconfirmed(3)],
  ["rubber-hard",    1.0, 4,  20,  0.09, unconfirmed(4)],
  ["paronite",       2.5, 20, 130, 0.9,  2000],
  ["asbestos-board", 2.5, 20, 130, 0.9,  2000],
  ["ptfe",           2.5, 10, 40,  1.0,  2000],
]);

export const rootAreas = table({ en: "Table П9", ru: "Табл. П9", mark: "read", by: byKey(), columns: { area: "mm2" } }, [
  ["M10", 52.2], ["M12", 76.2], ["M16", 144], ["M20", 225],  ["M22", 281.5], ["M24", 324],
  ["M27", 430],  ["M30", 520],  ["M36", 760], ["M42", 1045], ["M48", 1376],  ["M52", 1652],
]);

export const tighteningFactors = table(
  { en: "ГОСТ 34233.4", ru: "ГОСТ 34233.4", mark: "restored", by: byKey(), columns: { factor: "1" } }, [
  ["uncontrolled", 1],
  ["torque",       1.1],
  ["elongation",   1.3],
]);

/** a₀, a₁ and b₀…b₃ of the constants c₁…c₁₅ in the closed form of the hub's factors. */
export const HUB_CONSTANTS = [
  [1 / 3,        1 / 12,        0,       0,        0,         0],
  [5 / 42,       17 / 336,      0,       0,        0,         0],
  [1 / 210,      1 / 360,       0,       0,        0,         0],
  [11 / 360,     59 / 5040,     1,       3,        0,         0],
  [1 / 90,       5 / 1008,      -1,      -3,       -3,        -1],
  [1 / 120,      17 / 5040,     1,       0,        0,         0],
  [215 / 2772,   51 / 1232,     60 / 7,  225 / 14, 75 / 7,    5 / 2],
  [31 / 6930,    128 / 45045,   6 / 7,   15 / 7,   12 / 7,    5 / 11],
  [533 / 30240,  653 / 73920,   1 / 2,   33 / 14,  39 / 28,   25 / 84],
  [29 / 3780,    3 / 704,       -1 / 2,  -33 / 14, -81 / 28,  -13 / 12],
  [31 / 6048,    1763 / 665280, 1 / 2,   6 / 7,    15 / 28,   5 / 42],
  [1 / 2925,     71 / 300300,   8 / 35,  18 / 35,  156 / 385, 6 / 55],
  [761 / 831600, 937 / 1663200, 1 / 35,  6 / 35,   11 / 70,   3 / 70],
  [197 / 415800, 103 / 332640,  -1 / 35, -6 / 35,  -17 / 70,  -1 / 10],
  [233 / 831600, 97 / 554400,   1 / 35,  3 / 35,   1 / 14,    2 / 105],
] as const;
