import { byKey, type Grid, grid, linear, type Row, restored, table, unconfirmed } from "../../calc/index.ts";
import * as vessel from "../../materials/vessel-steel-tables.ts";

const AUSTENITIC = vessel.STAINLESS;
const FERRITIC = ["ВСт3", "09Г2С", "16ГС", "20", "20К", "10", "10Г2", "09Г2", "17ГС", "17Г1С", "10Г2С1"];

/** Cold service takes the properties of the first column. */
const BY_GRADE_AND_TEMPERATURE = [byKey(), linear("degC", { below: "edge" })] as const;

/** The guide knows Ст3 by its older name. */
export const standardName = (grade: string): string => (grade === "ВСт3" ? "Ст3" : grade);

/** The row of a table of ГОСТ 34233.1 that these grades share. */
function rowOf({ rows }: Grid, grades: readonly string[]): Row {
  const names = grades.map(standardName);
  const [, ...figures] = rows.find(([head]) => [head].flat().some((key) => names.includes(String(key)))) as Row;
  return [grades, ...figures];
}

const TABLE_P5 = {
  mark: "restored", unit: "MPa", by: BY_GRADE_AND_TEMPERATURE, heads: vessel.nominalStresses.columnHeads,
} as const;

export const plateAllowables = grid({ ...TABLE_P5, en: "Table П5", ru: "Табл. П5" }, [
  ...[["ВСт3"], ["09Г2С", "16ГС"], ["20", "20К"], ["10"], ["17ГС", "17Г1С", "10Г2С1"], AUSTENITIC]
    .map((grades) => rowOf(vessel.nominalStresses, grades)),
  [["10Г2", "09Г2"], 180, 160, 154, 148, 145, 134, 123, 108, 92],
]);

export const thickPlateAllowables = grid(
  { ...TABLE_P5, en: "Table П5, thick plate", ru: "Табл. П5, толстый лист" },
  [["ВСт3"], ["09Г2С", "16ГС"]].map((grades) => rowOf(vessel.thickPlateStresses, grades)),
);

const TABLE_P6 = { mark: "read", by: byKey(), columns: { yieldStrength: "MPa" } } as const;

export const plateYields = table({ ...TABLE_P6, en: "Table П6", ru: "Табл. П6" }, [
  ["ВСт3",                      250],
  [["09Г2С", "16ГС"],           300],
  [["20", "20К"],               220],
  ["10",                        195],
  [["10Г2", "09Г2"],            270],
  [["17ГС", "17Г1С", "10Г2С1"], 280],
]);

export const thickPlateYields = table({ ...TABLE_P6, en: "Table П6, thick plate", ru: "Табл. П6, толстый лист" }, [
  ["ВСт3",            210],
  [["09Г2С", "16ГС"], 280],
]);

const VESSEL_STEELS = {
  en: "ГОСТ 34233.1",
  ru: "ГОСТ 34233.1",
  mark: "restored",
  departure: {
    en: "The guide applies the bolts' tables П3 and П4 to flanges too. They lack most flange steels, and their moduli are 7–19 % higher, which understates rotation; ГОСТ 34233.1 is used.",
    ru: "Пособие применяет к фланцам табл. П3 и П4 для болтов. В них нет большинства фланцевых сталей, а модули на 7–19 % выше, что занижает угол поворота; использован ГОСТ 34233.1.",
  },
  by: BY_GRADE_AND_TEMPERATURE,
} as const;

export const plateModuli = grid(
  { ...VESSEL_STEELS, unit: "GPa", heads: vessel.moduli.columnHeads },
  [AUSTENITIC, FERRITIC].map((grades) => rowOf(vessel.moduli, grades)),
);

export const plateExpansions = grid({ ...VESSEL_STEELS, unit: "1/K", heads: [100, 200, 300, 400] }, [
  [AUSTENITIC, 16.6e-6, 17.0e-6, 18.0e-6, 18.0e-6],
  [FERRITIC,   11.6e-6, 12.6e-6, 13.1e-6, 13.6e-6],
]);

export const boltAllowables = grid(
  { en: "Table П2", ru: "Табл. П2", mark: "read", unit: "MPa", by: BY_GRADE_AND_TEMPERATURE,
    heads: [20, 100, 200, 250, 300, 350, 375, 400] }, [
  [["35", "40"],           130, 126, 120,           107,   97,  86,  80,   75],
  [AUSTENITIC,             110, 105, 98,            95,    90,  86,  85,   83],
  ["20Х13",                195, 182, 165,           158,   150, 147, 146,  145],
  [["35Х", "40Х", "38ХА"], 230, 230, 225,           222,   222, 185, 175,  160],
  ["30ХМА",                230, 230, 200,           182,   174, 166, 166,  166],
  ["25Х1МФ",               238, 227, 217,           210,   199, 185, 180,  175],
  ["25Х2М1Ф",              238, 232, 231,           224,   220, 213, 209,  206],
  ["20Х1М1Ф1БР",           238, 234, 224,           213,   202, 185, 183,  182],
  ["18Х12ВМБФР",           238, 234, 231,           227,   227, 220, 216,  213],
  ["14Х17Н2",              232, 230, 220,           218,   209, 207, null, null],
  ["07Х16Н6",              321, 314, restored(312), 309.8, 307, 307, null, null],
  ["ХН35ВТ",               208, 196, 186,           186,   186, 186, 186,  186],
  ["08Х15Н24В4ТР",         231, 226, 221,           219,   217, 215, 214,  213],
]);

export const boltModuli = grid(
  { en: "Table П3", ru: "Табл. П3", mark: "restored", unit: "GPa", by: BY_GRADE_AND_TEMPERATURE,
    heads: [20, 100, 200, 300, 400] }, [
  [["35", "40"],                        213, 210, 198, 190, 185],
  [["35Х", "40Х", "30ХМА"],             218, 215, 208, 201, 192],
  ["38ХА",                          ...[218, 215, 208, 201, 192].map(unconfirmed)],
  [["25Х1МФ", "25Х2М1Ф", "20Х1М1Ф1БР"], 215, 212, 208, 202, 194],
  [["20Х13", "18Х12ВМБФР"],             228, 222, 213, 205, 193],
  [["12Х18Н10Т", "ХН35ВТ"],             205, 202, 197, 190, 181],
  ["10Х17Н13М2Т",                   ...[205, 202, 197, 190, 181].map(unconfirmed)],
  ["07Х16Н6",                           208, 201, 192, 183, 173],
]);

const TABLE_P4 = { en: "Table П4", ru: "Табл. П4", mark: "read", unit: "1/K", by: BY_GRADE_AND_TEMPERATURE } as const;

export const boltExpansions = grid({ ...TABLE_P4, heads: [100, 200, 300, 400] }, [
  ["40",               11.3e-6, 12.0e-6, 13.3e-6, 13.3e-6],
  ["20Х13",            10.4e-6, 10.9e-6, 11.4e-6, 11.8e-6],
  ["30ХМА",            12.3e-6, 12.6e-6, 12.9e-6, 13.9e-6],
  [AUSTENITIC,         16.6e-6, 17.0e-6, 18.0e-6, 18.0e-6],
  ["25Х2М1Ф",      ...[12.5e-6, 12.9e-6, 13.3e-6, 13.7e-6].map(restored)],
  ["18Х12ВМБФР",   ...[11.2e-6, 11.3e-6, 11.4e-6, 11.8e-6].map(restored)],
  ["14Х17Н2",      ...[10.6e-6, 10.8e-6, 11.0e-6, 11.1e-6].map(restored)],
  ["07Х16Н6",      ...[11.2e-6, 11.9e-6, 12.1e-6, 12.5e-6].map(restored)],
  ["ХН35ВТ",       ...[14.8e-6, 15.1e-6, 15.5e-6, 15.9e-6].map(restored)],
  ["08Х15Н24В4ТР", ...[14.5e-6, 15.5e-6, 16.3e-6, 16.8e-6].map(restored)],
]);

/** The rows that have no figure at 300 °C. */
export const sparseBoltExpansions = grid({ ...TABLE_P4, heads: [100, 200, 400] }, [
  ["35",                   11.1e-6, 11.9e-6, 13.4e-6],
  [["35Х", "40Х", "38ХА"], 13.4e-6, 13.3e-6, 14.8e-6],
  ["25Х1МФ",           ...[11.3e-6, 12.7e-6, 13.9e-6].map(restored)],
]);
