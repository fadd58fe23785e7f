import { byKey, restored, table, unconfirmed } from "../../calc/index.ts";

const CLAUSE_1_5 = { en: "Clause 1.5", ru: "П. 1.5", mark: "read", by: byKey() } as const;

const STAGES = {
  ...CLAUSE_1_5,
  noEntry: "omitted",
  columns: { lowEfficiency: "1", highEfficiency: "1", maxRatio: "1" },
} as const;

/** The source prints no efficiency for a poly-V belt, so the V-belt's stands in. */
export const transmissions = table(STAGES, [
  ["coupling",              0.985,             0.995,             null],
  ["cylindrical-gear",      0.96,              0.98,              6.3],
  ["bevel-gear",            0.95,              0.97,              5],
  ["open-cylindrical-gear", 0.92,              0.94,              6],
  ["open-bevel-gear",       0.91,              0.93,              5],
  ["flat-belt",             0.95,              0.97,              4],
  ["v-belt",                0.94,              0.96,              4],
  ["poly-v-belt",           unconfirmed(0.94), unconfirmed(0.96), 10],
  ["chain",                 0.95,              0.97,              6],
  ["open-chain",            0.91,              0.93,              6],
]);

/** By the number of starts. */
export const wormGears = table(STAGES, [
  [1, 0.70, 0.75, 80],
  [2, 0.75, 0.85, 40],
]);

export const bearingPairs = table({ ...CLAUSE_1_5, columns: { lowEfficiency: "1", highEfficiency: "1" } }, [
  ["rolling",     0.99,  0.995],
  ["plain-fluid", 0.99,  0.995],
  ["plain-mixed", 0.975, 0.985],
  ["none",        1,     1],
]);

export const reducerDeviations = table({ ...CLAUSE_1_5, columns: { deviation: "%" } }, [
  ["one-stage",   3],
  ["two-stage",   4],
  ["three-stage", 5],
  ["worm",        4],
]);

export const motors = table({
  en: "Appendix tables 2 and 3 (motors 4А, ГОСТ 19523-81)",
  ru: "Приложение, табл. 2 и 3 (двигатели 4А, ГОСТ 19523-81)",
  mark: "read",
  by: byKey(),
  columns: { power: "kW", speed: "rpm", startingTorqueRatio: "1", maxTorqueRatio: "1", shaftDiameter: "mm" },
}, [
  ["4А71B2",   1.1,            2810,           restored(2.0), restored(2.2), 19],
  ["4А80A2",   1.5,            2850,           restored(2.0), restored(2.2), 22],
  ["4А80B2",   2.2,            2850,           restored(2.0), restored(2.2), 22],
  ["4А90L2",   3,              2840,           restored(2.0), restored(2.2), 24],
  ["4А100S2",  4,              2880,           restored(2.0), restored(2.2), 28],
  ["4А100L2",  5.5,            2880,           restored(2.0), restored(2.2), 28],
  ["4А112M2",  7.5,            2900,           restored(2.0), restored(2.2), 32],
  ["4А132M2",  11,             2900,           restored(1.6), restored(2.2), 38],
  ["4А160S2",  15,             2940,           restored(1.4), restored(2.2), 42],
  ["4А160M2",  18.5,           2940,           restored(1.4), restored(2.2), 42],
  ["4А180S2",  22,             2945,           restored(1.4), restored(2.2), 48],
  ["4А180M2",  30,             2945,           restored(1.4), restored(2.2), 48],
  ["4А200M2",  37,             2945,           restored(1.4), restored(2.2), 55],
  ["4А200L2",  45,             2945,           restored(1.4), restored(2.2), 55],
  ["4А80A4",   1.1,            1420,           restored(2.0), restored(2.2), 22],
  ["4А80B4",   1.5,            1415,           restored(2.0), restored(2.2), 22],
  ["4А90L4",   2.2,            1425,           restored(2.0), restored(2.2), 24],
  ["4А100S4",  3,              restored(1435), restored(2.0), restored(2.2), 28],
  ["4А100L4",  4,              1430,           restored(2.0), restored(2.2), 28],
  ["4А112M4",  5.5,            1445,           restored(2.0), restored(2.2), 32],
  ["4А132S4",  7.5,            1455,           restored(2.0), restored(2.2), 38],
  ["4А132M4",  11,             1460,           restored(2.0), restored(2.2), 38],
  ["4А160S4",  15,             1465,           restored(1.4), restored(2.2), 48],
  ["4А160M4",  restored(18.5), 1465,           restored(1.4), restored(2.2), 48],
  ["4А180S4",  22,             1470,           restored(1.4), restored(2.2), 55],
  ["4А180M4",  30,             1470,           restored(1.4), restored(2.2), 55],
  ["4А200M4",  37,             1475,           restored(1.4), restored(2.2), 60],
  ["4А200L4",  45,             1475,           restored(1.2), restored(2.2), 60],
  ["4А80B6",   1.1,            920,            restored(2.0), restored(2.2), 22],
  ["4А90L6",   1.5,            935,            restored(2.0), restored(2.2), 24],
  ["4А100L6",  2.2,            950,            restored(2.0), restored(2.2), 28],
  ["4А112MA6", 3,              955,            restored(2.0), restored(2.2), 32],
  ["4А112MB6", 4,              950,            restored(2.0), restored(2.2), 32],
  ["4А132S6",  5.5,            965,            restored(2.0), restored(2.2), 38],
  ["4А132M6",  7.5,            970,            restored(2.0), restored(2.2), 38],
  ["4А160S6",  restored(11),   975,            restored(1.2), restored(2.0), 48],
  ["4А160M6",  15,             975,            restored(1.2), restored(2.0), 48],
  ["4А180M6",  18.5,           975,            restored(1.2), restored(2.0), 55],
  ["4А200M6",  22,             975,            restored(1.2), restored(2.0), 60],
  ["4А200L6",  30,             980,            restored(1.2), restored(2.0), 60],
  ["4А90LB8",  1.1,            700,            restored(1.6), restored(1.7), 24],
  ["4А100L8",  1.5,            700,            restored(1.6), restored(1.7), 28],
  ["4А112MA8", 2.2,            700,            restored(1.8), restored(2.2), 32],
  ["4А112MB8", 3,              700,            restored(1.8), restored(2.2), 32],
  ["4А132S8",  4,              720,            restored(1.8), restored(2.2), 38],
  ["4А132M8",  5.5,            720,            restored(1.8), restored(2.2), 38],
  ["4А160S8",  7.5,            restored(730),  restored(1.2), restored(2.2), 48],
  ["4А160M8",  11,             730,            restored(1.2), restored(2.2), 48],
  ["4А180M8",  15,             730,            restored(1.2), restored(2.0), 55],
  ["4А200M8",  18.5,           735,            restored(1.2), restored(2.2), 60],
  ["4А200L8",  22,             730,            restored(1.2), restored(2.0), 60],
  ["4А225M8",  30,             735,            restored(1.2), restored(2.0), 65],
]);
