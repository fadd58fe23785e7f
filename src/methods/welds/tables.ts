import { byKey, grid, restored, startingAt, table, unconfirmed, upTo } from "../../calc/index.ts";

export const penetrationsByPasses = grid(
  { en: "Table 1.3", ru: "Табл. 1.3", mark: "read", unit: "1", by: [byKey(), upTo("1")], heads: [1, 3, Infinity] }, [
  ["automatic",  1.1, 0.9, 0.7],
  ["mechanized", 0.9, 0.8, 0.7],
  ["manual",     0.7, 0.7, 0.7],
]);

export const penetrationsByLeg = grid(
  { en: "СП 16.13330, table 39", ru: "СП 16.13330, табл. 39", mark: "restored",
    unit: "1", by: [byKey(), upTo("mm")], heads: [8, 12, 16, Infinity] }, [
  ["automatic",  1.1, 0.9, 0.9, 0.7],
  ["mechanized", 0.9, 0.8, 0.7, 0.7],
  ["manual",     0.7, 0.7, 0.7, 0.7],
]);

export const fusionPenetrations = table(
  { en: "СП 16.13330, table 39", ru: "СП 16.13330, табл. 39", mark: "restored",
    by: startingAt("1"), columns: { factor: "1" } }, [
  [0.7, 1],
  [0.9, 1.05],
  [1.1, 1.15],
]);

export const electrodes = table(
  { en: "СНиП II-23-81*, table 56", ru: "СНиП II-23-81*, табл. 56", mark: "restored",
    by: byKey(), columns: { resistance: "MPa" } }, [
  [["Э42", "Э42А"], 180],
  [["Э46", "Э46А"], 200],
  [["Э50", "Э50А"], 215],
  ["Э60",           240],
  ["Э70",           280],
]);

/** The allowable stress of a weld over that of the parent metal. */
export const weldStressFactors = table(
  { en: "Appendix 2", ru: "Прил. 2", mark: "read",
    by: byKey(), columns: { tension: "1", compression: "1", fillet: "1" } }, [
  ["unbacked", 0.8, 0.9, null],
  ["improved", 1,   1,   0.65],
  ["ordinary", 0.9, 1,   0.6],
]);

const LEAST_LEGS = {
  mark: "read",
  unit: "mm",
  by: [upTo("MPa"), upTo("mm")],
  heads: [4, 5, 10, 16, 22, 32, 40, 80],
} as const;

export const leastMachineLegs = grid(
  { ...LEAST_LEGS, en: "Table 1.2 (mechanized and automatic welding)", ru: "Табл. 1.2 (механизированная и автоматическая сварка)" }, [
  [390, 3, 3, 4, 5, 6, 7,  unconfirmed(8),  unconfirmed(9)],
  [440, 3, 4, 5, 6, 7, 8,  unconfirmed(9),  unconfirmed(10)],
]);

export const leastManualLegs = grid(
  { ...LEAST_LEGS, en: "Table 1.2 (manual welding)", ru: "Табл. 1.2 (ручная сварка)" }, [
  [390, 3, 4, 5, 6, 7, 8,  restored(9),     restored(10)],
  [440, 4, 5, 6, 7, 8, 9,  unconfirmed(10), unconfirmed(12)],
]);
