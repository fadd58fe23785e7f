import { byKey, grid, linear, restored, table, unconfirmed } from "../../calc/index.ts";

export const strengthClasses = table(
  { en: "Table 8.3", ru: "Табл. 8.3", mark: "read", by: byKey(),
    columns: { yieldStrength: "MPa", steel: "word", nutClass: "1" } }, [
  ["3.6",  200,           "carbon-steel", 3],
  ["4.6",  restored(240), "carbon-steel", 4],
  ["4.8",  restored(320), "carbon-steel", 4],
  ["5.6",  300,           "carbon-steel", 5],
  ["5.8",  400,           "carbon-steel", 5],
  ["6.6",  360,           "carbon-steel", 6],
  ["6.8",  480,           "carbon-steel", 6],
  ["6.9",  540,           "carbon-steel", 6],
  ["8.8",  640,           "alloy-steel",  8],
  ["10.9", 900,           "alloy-steel",  10],
  ["12.9", 1080,          "alloy-steel",  12],
  ["14.9", 1260,          "alloy-steel",  14],
]);

export const grades = table(
  { en: "Clause 8.5.3, steels", ru: "П. 8.5.3, стали", mark: "read", by: byKey(),
    columns: { steel: "word", endurance: "MPa" } }, [
  ["Ст3",    "carbon-steel", 160],
  ["10",     "carbon-steel", 160],
  ["20",     "carbon-steel", 170],
  ["35",     "carbon-steel", 180],
  ["45",     "carbon-steel", 240],
  ["35Х",    "alloy-steel",  280],
  ["30ХГСА", "alloy-steel",  300],
]);

const TABLE_8_4 = {
  mark: "read", unit: "1", by: [byKey(), linear("mm", { above: "edge" })], heads: [6, 16, 30],
} as const;

export const constantLoadShares = grid(
  { ...TABLE_8_4, en: "Table 8.4, constant load", ru: "Табл. 8.4, постоянная нагрузка" }, [
  ["carbon-steel", 0.20, 0.25, 0.40],
  ["alloy-steel",  0.15, 0.20, 0.30],
]);

export const variableLoadShares = grid(
  { ...TABLE_8_4, en: "Table 8.4, variable load", ru: "Табл. 8.4, переменная нагрузка" }, [
  ["carbon-steel", 0.08, 0.12, 0.12],
  ["alloy-steel",  0.10, 0.15, 0.15],
]);

/** Where the source gives a range, `usual` is its safe end and `bound` the other. */
export type End = "usual" | "bound";
const RANGE = { en: "Clause 8.5", ru: "П. 8.5", mark: "read", by: byKey(), columns: { usual: "1", bound: "1" } } as const;

export const tightnessFactors = table(RANGE, [
  ["constant",             1.5, 1.25],
  [["variable", "sealed"], 4,   2],
]);

export const slipFactors = table(RANGE, [
  ["constant", 1.5, 1.3],
  ["variable", 2,   1.8],
]);

export const externalLoadFactors = table(RANGE, [
  ["metal",    unconfirmed(0.3), unconfirmed(0.2)],
  ["gasket",   0.5,              0.4],
  ["concrete", null,             unconfirmed(0.2)],
]);

export const frictions = table(RANGE, [
  ["machined",   0.1, 0.15],
  ["unmachined", 0.3, 0.3],
]);

export const concentrationFactors = table(RANGE, [
  ["carbon-steel", 4.5, 3],
  ["alloy-steel",  5.5, 4],
]);

export const controlledShares = table(RANGE, [
  ["carbon-steel", 0.6, 0.6],
  ["alloy-steel",  0.4, 0.55],
]);

export const preloadShares = table(RANGE, [
  ["carbon-steel", 0.6, 0.7],
  ["alloy-steel",  0.4, 0.6],
]);

export const crushingShares = table(RANGE, [
  ["carbon-steel", 0.8, 1],
  ["alloy-steel",  0.6, 0.8],
  ["cast-iron",    0.6, 0.8],
]);
