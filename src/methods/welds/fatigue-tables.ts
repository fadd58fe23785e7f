import { byKey, grid, table, upTo } from "../../calc/index.ts";

const TABLE_35 = { en: "СП 16.13330, table 35", ru: "СП 16.13330, табл. 35", mark: "restored" } as const;

/** Groups 1 and 2, by the tensile strength. */
export const smoothFatigueResistances = grid(
  { ...TABLE_35, unit: "MPa", by: [byKey(), upTo("MPa")], heads: [420, 440, 520, 580, 675] }, [
  [1, 120, 128, 132, 136, 145],
  [2, 100, 106, 108, 110, 116],
]);

export const notchedFatigueResistances = table({ ...TABLE_35, by: byKey(), columns: { resistance: "MPa" } }, [
  [3, 90],
  [4, 75],
  [5, 60],
  [6, 45],
  [7, 36],
  [8, 27],
]);
