import { byKey, grid, linear, restored, table, upTo } from "../../calc/index.ts";

/** Rows are the grade, with the way of casting for a bronze. */
export const strengths = table(
  { en: "Tables 3.29–3.31", ru: "Табл. 3.29–3.31", mark: "read", by: byKey(), columns: { tensile: "MPa", yield: "MPa" } }, [
  ["БрОФ10-1 sand",           180,           100],
  ["БрОФ10-1 chill",          260,           150],
  ["БрОНФ10-1-1 centrifugal", restored(290), 170],
  ["БрАЖ9-4 sand",            400,           200],
  ["БрАЖ9-4 chill",           500,           200],
  ["БрАЖ9-4 centrifugal",     500,           200],
  ["СЧ10",                    restored(100), null],
  ["СЧ15",                    restored(150), null],
  ["СЧ18",                    restored(180), null],
]);

const BY_RIM_AND_WORM = { mark: "read", unit: "MPa", by: [byKey(), byKey()], heads: ["unhardened", "hard"] } as const;

export const tinContactStresses = grid(
  { en: "Tables 3.29, 3.30, tin bronze", ru: "Табл. 3.29, 3.30, оловянная бронза", ...BY_RIM_AND_WORM }, [
  ["БрОФ10-1 sand",           130,           160],
  ["БрОФ10-1 chill",          restored(190), 225],
  ["БрОНФ10-1-1 centrifugal", 210,           250],
]);

export const oneWayStresses = grid(
  { en: "Table 3.31, one-way load", ru: "Табл. 3.31, нереверсивная нагрузка", ...BY_RIM_AND_WORM }, [
  ["БрОФ10-1 sand",           40,           50],
  ["БрОФ10-1 chill",          58,           72],
  ["БрОНФ10-1-1 centrifugal", 65,           81],
  ["БрАЖ9-4 sand",            82,           102],
  ["БрАЖ9-4 chill",           90,           112],
  ["БрАЖ9-4 centrifugal",     restored(90), restored(112)],
  ["СЧ10",                    34,           42],
  ["СЧ15",                    38,           48],
  ["СЧ18",                    43,           54],
]);

export const reversingStresses = grid(
  { en: "Table 3.31, reversing load", ru: "Табл. 3.31, реверсивная нагрузка", ...BY_RIM_AND_WORM }, [
  ["БрОФ10-1 sand",           restored(29), 36],
  ["БрОФ10-1 chill",          42,           52],
  ["БрОНФ10-1-1 centrifugal", 46,           57],
  ["БрАЖ9-4 sand",            64,           79],
  ["БрАЖ9-4 chill",           80,           100],
  ["БрАЖ9-4 centrifugal",     restored(80), restored(100)],
  ["СЧ10",                    21,           26],
  ["СЧ15",                    24,           30],
  ["СЧ18",                    27,           34],
]);

export const ironContactStresses = table({
  en: "Table 3.30, iron", ru: "Табл. 3.30, чугун", mark: "read",
  by: linear("m/s", { below: "edge" }), columns: { stress: "MPa" },
}, [[0.25, 158], [0.5, 130], [1, 115], [2, 86]]);

export const frictionFactors = table({
  en: "Table 3.25", ru: "Табл. 3.25", mark: "read",
  by: linear("m/s", { above: "edge" }), columns: { low: "1", high: "1" },
}, [
  [0.25, 0.065, 0.075],
  [0.5,  0.055, 0.065],
  [1,    0.045, 0.055],
  [1.5,  0.040, 0.050],
  [2,    0.035, 0.045],
  [2.5,  0.030, 0.040],
  [3,    0.028, 0.035],
  [4,    0.023, 0.030],
  [7,    0.018, 0.026],
  [10,   0.016, 0.024],
]);

export const deformationFactors = grid({
  en: "Table 3.27", ru: "Табл. 3.27", mark: "read", unit: "1",
  by: [byKey(), linear("1", { above: "edge" })], heads: [7.1, 8, 9, 10, 11.2, 12.5, 14],
}, [
  [1, 57, 72, 89,           108, 127,           157,           190],
  [2, 45, 57, 71,           86,  restored(102), 125,           152],
  [3, 40, 51, restored(61), 76,  89,            restored(110), 134],
  [4, 37, 47, 58,           70,  82,            101,           123],
]);

export const formFactors = table(
  { en: "Table 3.28", ru: "Табл. 3.28", mark: "read", by: linear("1", { above: "edge" }), columns: { factor: "1" } }, [
  [28, 1.80],
  [30, 1.76],
  [32, 1.71],
  [35, 1.64],
  [37, 1.61],
  [40, 1.55],
  [45, 1.48],
  [50, 1.45],
  [60, 1.40],
  [80, 1.34],
]);

export const gradeSpeeds = table(
  { en: "Table 3.35", ru: "Табл. 3.35", mark: "read", noEntry: "omitted", by: byKey(), columns: { speed: "m/s" } },
  [[7, 10], [8, 5], [9, 2]],
);

const OILS = { mark: "read", by: upTo("m/s"), columns: { at50: "mm2/s", at100: "mm2/s" } } as const;

export const oils = table({ en: "Table 3.62", ru: "Табл. 3.62", ...OILS }, [
  [5,  180, 23],
  [10, 120, 15],
]);

export const heavyDutyOils = table({ en: "Table 3.62, heavy duty", ru: "Табл. 3.62, тяжёлые условия", ...OILS }, [
  [1,   450, 53],
  [2.5, 270, 34],
  [5,   180, 23],
  [10,  120, 15],
]);

export const rimThicknesses = table(
  { en: "Clause 3.14", ru: "П. 3.14", mark: "read", by: linear("mm", { above: "edge" }), columns: { modules: "1" } },
  [[1.5, 3.5], [2, 3.2], [2.5, 3.0], [3, 2.8], [4, 2.5], [5, 2.4], [6, 2.1]],
);
