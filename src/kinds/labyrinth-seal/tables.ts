import { byKey, grid, linear, restored, table, unconfirmed, upTo } from "../../calc/index.ts";

/** By the clearance, then the axial run. A letter in brackets is for rotors that must not be rubbed directly. */
export const preferredLetters = grid(
  { en: "Table 3", ru: "Табл. 3", mark: "restored", unit: "word", by: [upTo("mm"), upTo("mm")],
    heads: [7,   9,       12,      14,         35,      50,      Infinity] }, [
  [0.4,      "А", "А",     "А",     "А",        "А",     "А",     "А"],
  [0.7,      "Б", "Б",     "Б",     "В",        "В",     "А",     "А"],
  [1,        "Б", "Б",     "Б",     "Б",        "В",     "В",     "А"],
  [1.5,      "Д", "Г (Б)", "Г (Б)", "Г (Б)",    "Г (В)", "Г (В)", "Г (В)"],
  [2,        "Д", "Г (Д)", "Г (Б)", "Г (Б)",    "Г (В)", "Г (В)", "Г (В)"],
  [3,        "Д", "Д",     "Г (Д)", "Г (Б, В)", "Г (В)", "Г (В)", "Г (В)"],
  [Infinity, "Д", "Д",     "Д",     "Г (Д)",    "Г (В)", "Г (В)", "Г (В)"],
]);

export const finMaterials = table(
  { en: "Table 6", ru: "Табл. 6", mark: "read", by: byKey(), columns: { maxTemperature: "degC" } }, [
  [["08Х18Н10Т", "12Х18Н10Т"],     650],
  [["12Х13", "08Х13"],             550],
  [["15Х1М1Ф", "12Х1МФ", "15ХМА"], 530],
  ["НМЖМц28-2,5-1,5",              400],
  ["МНЦ15-20",                     350],
  ["Л68",                          300],
]);

export const velocityRatios = table(
  { en: "Table 7", ru: "Табл. 7", mark: "read", noEntry: "omitted", by: linear("1"), columns: { ratio: "1" } }, [
  [0,  1],
  [10, 0.85],
  [15, 0.75],
  [20, 0.69],
  [25, 0.64],
  [30, 0.60],
  [50, 0.48],
]);

export const filledChamberCoefficients = grid(
  { en: "Table 8", ru: "Табл. 8", mark: "read", unit: "1", by: [linear("1"), linear("deg")],
    heads: [0, 45, 90, 135, 180] }, [
  [0,   1.00,  0.747, 0.611, 0.538, 0.500],
  [0.1, 1.11,  0.806, 0.652, 0.577, 0.540],
  [0.2, 1.25,  0.877, 0.702, 0.625, 0.590],
  [0.3, 1.43,  0.964, 0.765, 0.686, 0.650],
  [0.4, 1.67,  1.068, 0.847, 0.754, 0.734],
  [0.5, 2.00,  1.200, 0.949, 0.851, 0.827],
  [0.6, 2.50,  1.390, 1.099, 0.990, 0.970],
  [0.7, 3.33,  1.630, 1.323, 1.200, 1.180],
  [0.8, 5.00,  2.145, 1.712, 1.580, 1.546],
  [0.9, 10.00, 3.260, 2.630, 2.415, 2.405],
]);

export const straightJetCoefficients = table(
  { en: "Table 9, type А", ru: "Табл. 9, тип А", mark: "read", by: linear("1"), columns: { coefficient: "1" } }, [
  [0.05, 0.800],
  [0.1,  1.060],
  [0.2,  1.660],
  [0.3,  2.179],
  [0.4,  2.560],
  [0.5,  2.850],
  [0.6,  3.130],
]);

export const turnedJetCoefficients = grid(
  { en: "Table 9, types Б, В and Г", ru: "Табл. 9, типы Б, В и Г", mark: "read", unit: "1",
    by: [linear("1"), linear("deg")], heads: [90, 135, 180] }, [
  [0,    0.611, 0.538, 0.500],
  [0.05, 0.553, 0.417, 0.360],
  [0.1,  0.513, 0.374, 0.317],
  [0.2,  0.455, 0.322, 0.280],
  [0.3,  0.423, 0.298, 0.256],
  [0.4,  0.398, 0.279, restored(0.242)],
  [0.5,  0.379, 0.262, 0.228],
  [0.6,  0.360, 0.250, 0.218],
  [0.8,  0.327, 0.233, 0.202],
  [1,    0.305, 0.220, 0.188],
]);

export const thicknessFactors = table(
  {
    en: "Drawing 18",
    ru: "Черт. 18",
    mark: "restored",
    departure: {
      en: "Drawing 18, with a curve for each μ, is replaced by the one curve of the source's program. Its abscissae below 1 are placed to fit the worked example; the other possible reading gives up to 3 % more leakage.",
      ru: "Черт. 18 с кривыми для разных μ заменён одной кривой из программы источника. Её абсциссы менее 1 подобраны по примеру расчёта; другое возможное прочтение даёт протечку больше на величину до 3 %.",
    },
    by: linear("1"),
    columns: { factor: "1" },
  },
  [
    [0.4, unconfirmed(1.02)],
    [0.6, unconfirmed(1.05)],
    [1,   1.13],
    [2,   1.233],
  ],
);
