import {
  type Axis, atMost, byKey, type Grid, grid, linear, type Row, restored, startingAt, table, unconfirmed, upTo,
} from "../../calc/index.ts";

export const chainLimits = table({
  en: "Clauses 2.4.2, 2.4.3",
  ru: "Пп. 2.4.2, 2.4.3",
  mark: "read",
  by: byKey(),
  columns: { minTeeth: "1", maxTeeth: "1", maxChainSpeed: "m/s" },
}, [
  ["roller",  7,  120, 15],
  ["toothed", 13, 140, 35],
]);

/** The low ends of the source's ranges, by the ratio. */
export const advisedToothCounts = grid({
  en: "Table 2.25",
  ru: "Табл. 2.25",
  mark: "read",
  unit: "1",
  by: [byKey(), upTo("1")],
  heads: [2, 3, 4, 5, 6, Infinity],
}, [
  ["roller",  27, 25, 23, 21, 17, 15],
  ["toothed", 32, 30, 27, 23, 19, 17],
]);

/** The cells are legible; the pitches that head them are restored. */
export const sprocketSpeeds = grid({
  en: "Table 2.26",
  ru: "Табл. 2.26",
  mark: "restored",
  elseGive: "factors.maxSpeed",
  unit: "rpm",
  by: [byKey(), byKey("mm")],
  heads: [12.7, 15.875, 19.05, 25.4, 31.75, 38.1, 44.45, 50.8],
}, [
  ["roller",  1250, 1000, 900,  800,  630,  500,  400,  300],
  ["toothed", 3300, 2650, 2000, 1650, 1350, null, null, null],
]);

/** A head is a range of pitches, and between two ranges there is no entry. */
const byPitchRange: Axis = {
  unit: "mm",
  sign: "",
  match(heads, pitch) {
    const ranges = heads as readonly (readonly [from: number, to: number])[];
    const index = ranges.findIndex(([from, to]) => atMost(from, Number(pitch)) && atMost(Number(pitch), to));
    return index < 0 ? undefined : { weights: [[index, 1]] };
  },
};

export const allowablePressures = grid({
  en: "Table 2.28",
  ru: "Табл. 2.28",
  mark: "read",
  elseGive: "factors.allowablePressure",
  unit: "MPa",
  by: [byPitchRange, linear("rpm", { below: "edge" })],
  heads: [50, 200, 400, 600, 800, 1000, 1200, 1600, 2000, 2400, 2800],
}, [
  [[12.7, 15.875], 35, restored(31.5), 28.7, 26.2, 24.2, 22.4, 21.0, 18.5, restored(16.5), 15.0, 13.7],
  [[19.05, 25.4], 35, 30, 26.2, 23.4, 21.0, 19.0, 17.5, 15.0, null, null, null],
  [[31.75, 38.1], 35, restored(28.7), 24.2, 21.0, 18.5, restored(16.5), restored(15.0), null, null, null, null],
  [[44.45, 50.8], 35, 26.2, 21.0, 17.5, restored(15.0), null, null, null, null, null, null],
]);

export const lubricationMethods = table({
  en: "Table 2.29 and clause 2.4.6",
  ru: "Табл. 2.29 и п. 2.4.6",
  mark: "read",
  noEntry: "omitted",
  by: byKey(),
  columns: { lubricationFactor: "1", methodFactor: "1", maxSpeed: "m/s" },
}, [
  ["irregular", 1.5, 0.5, 5],
  ["periodic",  1.5, 1.4, 6],
  ["grease",    1,   1.6, 6],
  ["drip",      1,   1.8, 7],
  ["bath",      0.8, 2.5, 8],
  ["splash",    0.8, 3.1, 15],
  ["forced",    0.8, 4.0, null],
]);

/** The table has lost its borders: that its rows are lives of three groups of chains is restored from (2.53). */
function safetyGrid(group: string, rows: readonly Row[]): Grid {
  const name = { en: `Table 2.30, group ${group}`, ru: `Табл. 2.30, группа ${group}` };
  const by = [linear("h", { below: "edge", above: "edge" }), linear("m/s", { below: "edge" })] as const;
  const heads = [0.4, 0.8, 1, 2, 4, 6, 8, 10, 12];
  return grid({ ...name, mark: "restored", elseGive: "requiredSafety", unit: "1", by, heads }, rows);
}

/** By the chain's group, then the life and the speed. */
export const requiredSafeties = {
  A: safetyGrid("A", [
    [2000, 8.6,  9.0,  9.0,  10.0, 10.8, 10.8, 11.2, 12.7, 13.5],
    [4000, 10.2, 10.6, 10.7, 11.9, 15.0, 17.2, 18.9, 20.3, 21.6],
  ]),
  B: safetyGrid("B", [
    [2000, 7.0, 7.0, 7.2, 7.6, 8.0,  8.6,  9.0,  10.0, 10.5],
    [4000, 7.8, 8.2, 8.3, 9.3, 11.5, 13.2, 14.5, 15.6, 16.6],
  ]),
  C: safetyGrid("C", [
    [2000,  6.0,  6.5,  6.5,  7.0,  7.0,  7.5,  8.0,  9.0,  9.0],
    [4000,  7.5,  7.5,  8.0,  8.0,  8.4,  9.6,  10.6, 11.3, 12.1],
    [8000,  9.8,  10.0, 12.6, 13.3, 16.8, 19.2, 21.1, 22.7, 24.2],
    [10000, 10.8, 13.3, 15.0, 16.6, 21.0, 24.0, 26.4, 28.4, 30.0],
  ]),
};

/** The low ends of the source's ranges at an ambient 20 °C, by the pressure and the speed. */
const TABLE_2_31 = {
  en: "Table 2.31",
  ru: "Табл. 2.31",
  mark: "read",
  unit: "mm2/s",
  by: [upTo("MPa"), upTo("m/s")],
} as const;

export const intermittentViscosities = grid({ ...TABLE_2_31, heads: [1, 5, Infinity] }, [
  [10,       20, 28, 36],
  [20,       28, 36, 50],
  [30,       36, 50, 74],
  [Infinity, 50, 74, 111],
]);

export const continuousViscosities = grid({ ...TABLE_2_31, heads: [5, 10, Infinity] }, [
  [10,       20, 28, 28],
  [20,       28, 36, 36],
  [30,       36, 50, 50],
  [Infinity, 50, 74, 74],
]);

const CLAUSE_2_4_6 = { en: "Clause 2.4.6", ru: "П. 2.4.6", mark: "read", columns: { factor: "1" } } as const;

export const adjustmentFactors = table({ ...CLAUSE_2_4_6, by: byKey() }, [
  ["movable-support", 1],
  ["idler",           restored(1.1)],
  ["none",            1.25],
]);

/** By a/t. A gap between the source's bands takes the larger neighbour. */
export const distanceFactors = table({ ...CLAUSE_2_4_6, by: startingAt("1") }, [
  [-Infinity, 1.25],
  [30,        1],
  [60,        unconfirmed(0.9)],
]);

export const inclinationFactors = table({ ...CLAUSE_2_4_6, by: upTo("deg") }, [
  [70, 1],
  [90, 1.25],
]);

export const shiftFactors = table({ ...CLAUSE_2_4_6, by: byKey() }, [
  [1, 1],
  [2, 1.25],
  [3, 1.5],
]);

export const rowFactors = table({ ...CLAUSE_2_4_6, by: byKey() }, [
  [1, 1],
  [2, 1.7],
  [3, 2.5],
  [4, 3],
]);

/** The tops of the source's ranges. */
export const sagFactors = table(
  { en: "Clause 2.4.5", ru: "П. 2.4.5", mark: "read", by: linear("deg"), columns: { factor: "1" } }, [
  [0,  6],
  [40, 4],
  [90, 2],
]);

export const accuracyClasses = table(
  { en: "Clause 2.4.8", ru: "П. 2.4.8", mark: "read", by: upTo("m/s"), columns: { coarsest: "1" } }, [
  [3,        3],
  [8,        2],
  [Infinity, 1],
]);
