import { byKey, table } from "../../calc/index.ts";

const TABLE_5_21 = {
  en: "Table 5.21 (sizes to ГОСТ 1139-80)",
  ru: "Табл. 5.21 (размеры по ГОСТ 1139-80)",
  by: byKey(),
  columns: { series: "word", width: "mm", chamfer: "mm" },
} as const;

export const legibleSizes = table({ ...TABLE_5_21, mark: "read" }, [
  ["6x23x28",  "medium", 6,  0.3],
  ["6x26x32",  "medium", 6,  0.4],
  ["6x28x34",  "medium", 7,  0.4],
  ["8x32x38",  "medium", 6,  0.4],
  ["8x36x42",  "medium", 7,  0.4],
  ["8x42x48",  "medium", 8,  0.4],
  ["8x46x54",  "medium", 9,  0.5],
  ["8x52x60",  "medium", 10, 0.5],
  ["8x56x65",  "medium", 10, 0.5],
  ["8x62x72",  "medium", 12, 0.5],
  ["10x72x82", "medium", 12, 0.5],
  ["10x82x92", "medium", 12, 0.5],
]);

/** From a published list of the standard's sizes, which agrees with the legible rows. */
export const restoredSizes = table({
  ...TABLE_5_21,
  en: "Table 5.21 (sizes to ГОСТ 1139-80), the light and heavy series and the ends of the medium one",
  ru: "Табл. 5.21 (размеры по ГОСТ 1139-80), лёгкая и тяжёлая серии и крайние размеры средней",
  mark: "restored",
}, [
  ["6x23x26",    "light",  6,   0.3],
  ["6x26x30",    "light",  6,   0.3],
  ["6x28x32",    "light",  7,   0.3],
  ["8x32x36",    "light",  6,   0.4],
  ["8x36x40",    "light",  7,   0.4],
  ["8x42x46",    "light",  8,   0.4],
  ["8x46x50",    "light",  9,   0.4],
  ["8x52x58",    "light",  10,  0.5],
  ["8x56x62",    "light",  10,  0.5],
  ["8x62x68",    "light",  12,  0.5],
  ["10x72x78",   "light",  12,  0.5],
  ["10x82x88",   "light",  12,  0.5],
  ["10x92x98",   "light",  14,  0.5],
  ["10x102x108", "light",  16,  0.5],
  ["10x112x120", "light",  18,  0.5],
  ["6x11x14",    "medium", 3,   0.3],
  ["6x13x16",    "medium", 3.5, 0.3],
  ["6x16x20",    "medium", 4,   0.3],
  ["6x18x22",    "medium", 5,   0.3],
  ["6x21x25",    "medium", 5,   0.3],
  ["10x92x102",  "medium", 14,  0.5],
  ["10x102x112", "medium", 16,  0.5],
  ["10x112x125", "medium", 18,  0.5],
  ["10x16x20",   "heavy",  2.5, 0.3],
  ["10x18x23",   "heavy",  3,   0.3],
  ["10x21x26",   "heavy",  3,   0.3],
  ["10x23x29",   "heavy",  4,   0.3],
  ["10x26x32",   "heavy",  4,   0.4],
  ["10x28x35",   "heavy",  4,   0.4],
  ["10x32x40",   "heavy",  5,   0.4],
  ["10x36x45",   "heavy",  5,   0.4],
  ["10x42x52",   "heavy",  6,   0.4],
  ["10x46x56",   "heavy",  7,   0.5],
  ["16x52x60",   "heavy",  5,   0.5],
  ["16x56x65",   "heavy",  5,   0.5],
  ["16x62x72",   "heavy",  6,   0.5],
  ["16x72x82",   "heavy",  7,   0.5],
  ["20x82x92",   "heavy",  6,   0.5],
  ["20x92x102",  "heavy",  7,   0.5],
  ["20x102x115", "heavy",  8,   0.5],
  ["20x112x125", "heavy",  9,   0.5],
]);

const TABLE_5_22 = {
  mark: "read",
  by: byKey(),
  columns: { least: "MPa", most: "MPa", leastHardened: "MPa", mostHardened: "MPa" },
} as const;

export const fixedStresses = table(
  { ...TABLE_5_22, en: "Table 5.22, fixed", ru: "Табл. 5.22, неподвижное" }, [
  ["heavy",  35, 50,  40,  70],
  ["medium", 60, 100, 100, 140],
  ["light",  80, 120, 120, 200],
]);

export const slidingUnloadedStresses = table(
  { ...TABLE_5_22, en: "Table 5.22, sliding without load", ru: "Табл. 5.22, подвижное без нагрузки" }, [
  ["heavy",  15, 20, 20, 35],
  ["medium", 20, 30, 30, 60],
  ["light",  25, 40, 40, 70],
]);

export const slidingLoadedStresses = table({
  ...TABLE_5_22,
  en: "Table 5.22, sliding under load",
  ru: "Табл. 5.22, подвижное под нагрузкой",
  mark: "restored",
  departure: {
    en: "For a hub that slides under load table 5.22 prints 30–200 MPa, more than for one that slides without load. Those figures are kgf/cm² left unconverted, and a tenth of them is taken, as in other handbooks.",
    ru: "Для соединения, подвижного под нагрузкой, в табл. 5.22 напечатано 30–200 МПа — больше, чем для подвижного без нагрузки. Это непересчитанные кгс/см²; приняты вдесятеро меньшие значения, как в других справочниках.",
  },
}, [
  ["heavy",  null, null, 3,  10],
  ["medium", null, null, 5,  15],
  ["light",  null, null, 10, 20],
]);
