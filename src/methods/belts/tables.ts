import { byKey, type Grid, grid, type Row, restored, table, upTo } from "../../calc/index.ts";

function dutyGrid(motorGroup: string, rows: readonly Row[]): Grid {
  const name = { en: `Table 2.8, motors of group ${motorGroup}`, ru: `Табл. 2.8, двигатели группы ${motorGroup}` };
  return grid({ ...name, mark: "read", unit: "1", by: [byKey(), byKey()], heads: [1, 2, 3] }, rows);
}

/** By the motor's group, then the machine's duty and the number of shifts. */
export const dutyFactors = {
  "soft-start": dutyGrid("А", [
    ["light",      1,    0.87, 0.72],
    ["medium",     0.92, 0.80, 0.66],
    ["heavy",      0.84, 0.73, 0.60],
    ["very-heavy", 0.78, 0.68, restored(0.56)],
  ]),
  "high-torque": dutyGrid("Б", [
    ["light",      0.92, 0.80, 0.66],
    ["medium",     0.84, 0.73, 0.60],
    ["heavy",      0.78, 0.68, 0.56],
    ["very-heavy", 0.71, 0.62, 0.51],
  ]),
  "direct-start": dutyGrid("В", [
    ["light",      0.84, 0.73, 0.60],
    ["medium",     0.78, 0.68, 0.56],
    ["heavy",      0.71, 0.62, 0.51],
    ["very-heavy", 0.61, 0.53, 0.44],
  ]),
};

const CLAUSE_2_2_6 = { en: "Clause 2.2.6", ru: "П. 2.2.6", mark: "read" } as const;

export const rimSpeeds = table({ ...CLAUSE_2_2_6, by: byKey(), columns: { speed: "m/s" } }, [
  ["cast-iron",    30],
  ["cast-steel",   45],
  ["welded-steel", 60],
]);

export const spokeCounts = table({ ...CLAUSE_2_2_6, by: upTo("mm"), columns: { count: "1" } }, [
  [500,      4],
  [Infinity, 6],
]);

/** Tables 2.4, 2.17 and 2.21, mm. */
export const STANDARD_DIAMETERS = [
  40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 250, 280, 315, 355, 400, 450, 500, 560, 630,
  710, 800, 900, 1000, 1120, 1250, 1400,
];
