import { type Axis, atMost, byKey, grid, type Row, restored, startingAt, type Table, type Text, table, type Unit, unconfirmed } from "../../calc/index.ts";

export const serviceFactors = table(
  { en: "Table 7.1", ru: "Табл. 7.1", mark: "read", by: byKey(), columns: { least: "1", most: "1" } }, [
  ["generator",                  1,    2],
  ["blower",                     1.25, 2],
  ["pump",                       1.75, 3.5],
  ["machine-tool",               1.25, 1.5],
  ["reciprocating-machine-tool", 1.5,  2.5],
  ["conveyor",                   1.5,  2],
  ["roller-table",               4,    4],
  ["crane",                      3,    5],
]);

/** Wide enough for a rating in kgf·m to find its row: 71 kgf·m is the size of 710 N·m. */
const RATING_TOLERANCE = 0.025;

const byRating: Axis = {
  ...byKey("N*m"),
  match(heads, rating) {
    const row = heads.findIndex((head) => atMost(Math.abs(Number(head) / Number(rating) - 1), RATING_TOLERANCE));
    return row < 0 ? undefined : { weights: [[row, 1]] };
  },
};

const SIZE_UNITS = {
  rating: "N*m",
  bore: "mm",
  speed: "rpm",
  peakTorque: "N*m",
  radial: "mm",
  angular: "deg",
  axial: "mm",
  outerDiameter: "mm",
  pitchDiameter: "mm",
  toothSpacing: "mm",
} as const;

export type SizeColumn = keyof typeof SIZE_UNITS;
type SizeTable = Table<Record<string, Unit>>;
type Figure = number | ReturnType<typeof restored>;

/** Each row starts with its rating, which heads the row and is an entry too, so that it can carry a mark. */
function sizeTable(
  name: Text & { readonly departure?: Text },
  columns: readonly ["rating", ...SizeColumn[]],
  sizes: readonly (readonly [rating: Figure, ...(Figure | null)[]])[],
): SizeTable {
  const rows = sizes.map((size): Row => [typeof size[0] === "number" ? size[0] : size[0].value, ...size]);
  const units = Object.fromEntries(columns.map((column) => [column, SIZE_UNITS[column]]));
  return table({ ...name, mark: "read", by: byRating, columns: units }, rows);
}

export const pinSizes = sizeTable(
  { en: "Appendix table 36", ru: "Табл. 36 приложения" },
  ["rating", "bore", "speed", "radial", "angular", "outerDiameter", "pitchDiameter"], [
  [31.5, 18, 6350,           unconfirmed(0.2), 1.5,            90,  63],
  [63,   22, restored(5700), unconfirmed(0.2), 1.5,            100, 71],
  [125,  30, 4600,           restored(0.3),    unconfirmed(1), 120, 90],
  [250,  45, 3800,           0.3,              1,              140, 105],
  [500,  45, restored(3600), 0.3,              1,              170, 130],
  [1000, 70, 2850,           0.4,              1,              220, 160],
]);

export const tyreSizes = sizeTable(
  { en: "Appendix table 38", ru: "Табл. 38 приложения" },
  ["rating", "bore", "speed", "peakTorque", "radial", "angular", "axial"], [
  [40,   25,           3000, 125,  1.0, 1,   1.0],
  [80,   30,           3000, 250,  1.6, 1,   2.0],
  [125,  36,           2500, 400,  1.6, 1,   2.0],
  [200,  40,           2500, 630,  2.0, 1,   2.5],
  [250,  48,           2000, 800,  2.5, 1.5, 3.0],
  [315,  50,           2000, 1000, 2.5, 1.5, 3.0],
  [500,  restored(56), 1600, 1600, 3.0, 1.5, 3.6],
  [800,  63,           1600, 2500, 3.0, 1.5, 3.6],
  [1250, 75,           1600, 3150, 3.6, 1.5, 4.0],
  [2000, 90,           1600, 5000, 4.0, 1.5, 4.5],
]);

const TENFOLD_RATINGS = {
  en: "The ratings of appendix table 31 are read as kgf·cm, a tenth of the same figures in N·m. At 7100 N·m the 40 mm shaft of the smallest size would bear 565 MPa of shear.",
  ru: "Моменты в табл. 31 приложения прочитаны в кгс·см, то есть вдесятеро меньшими тех же чисел в Н·м. При 7100 Н·м касательное напряжение в валу наименьшей муфты (40 мм) достигло бы 565 МПа.",
};

export const gearSizes = sizeTable(
  { en: "Appendix table 31", ru: "Табл. 31 приложения", departure: TENFOLD_RATINGS },
  ["rating", "bore", "speed", "toothSpacing"], [
  [restored(710),   40,  6300,           49],
  [restored(1400),  50,  5000,           75],
  [restored(3150),  60,  4000,           95],
  [restored(5600),  75,  3350,           125],
  [restored(8000),  90,  2800,           145],
  [restored(11800), 105, restored(2500), 160],
  [restored(19000), 120, 2120,           185],
]);

export const chainSizes = sizeTable(
  { en: "Appendix table 32", ru: "Табл. 32 приложения" },
  ["rating", "bore", "speed", "radial", "angular"], [
  [125,               36,              1400, 0.2, unconfirmed(1)],
  [250,               45,              1200, 0.2, unconfirmed(1)],
  [unconfirmed(500),  56,              1000, 0.4, unconfirmed(1)],
  [unconfirmed(1000), unconfirmed(70), 800,  0.4, unconfirmed(1)],
  [2000,              unconfirmed(85), 700,  0.6, unconfirmed(1)],
  [unconfirmed(4000), 110,             null, 0.6, unconfirmed(1)],
]);

/** The speeds and the angle are those of clause 7.3, where 30° stands for 30′. */
export const oldhamSizes = sizeTable(
  { en: "Appendix table 33 and clause 7.3", ru: "Табл. 33 приложения и п. 7.3" },
  ["rating", "bore", "speed", "radial", "angular"], [
  [16,   18,  250, unconfirmed(0.6), restored(0.5)],
  [31.5, 22,  250, unconfirmed(0.6), restored(0.5)],
  [63,   28,  250, 1.0,              restored(0.5)],
  [125,  35,  250, 1.0,              restored(0.5)],
  [250,  45,  250, 1.6,              restored(0.5)],
  [400,  48,  250, unconfirmed(1.6), restored(0.5)],
  [630,  63,  250, 2.0,              restored(0.5)],
  [1000, 75,  250, unconfirmed(2.0), restored(0.5)],
  [1600, 85,  100, 3.0,              restored(0.5)],
  [2500, 100, 100, 3.6,              restored(0.5)],
]);

export const sliderSizes = sizeTable(
  { en: "Appendix table 34", ru: "Табл. 34 приложения" },
  ["rating", "bore", "speed"], [
  [80,   25, 5700],
  [110,  28, 5700],
  [130,  30, 4700],
  [160,  32, 4700],
  [210,  35, 4700],
  [320,  40, 3800],
  [450,  45, 3800],
  [500,  50, restored(3200)],
  [665,  55, 3200],
  [865,  60, 2600],
  [1100, 65, 2600],
  [1370, 70, 2200],
  [1690, 75, 2200],
  [2040, 80, 1800],
  [2450, 85, 1800],
]);

export const hubLengths = grid(
  {
    en: "Appendix tables 32 and 36",
    ru: "Табл. 32 и 36 приложения",
    mark: "read",
    unit: "mm",
    by: [byKey(), startingAt("mm", { max: 110 })],
    heads: [16, 20, 25, 30, 40, 60, 80, 100],
  }, [
  ["long",  restored(40), 50, 60, 80, 110, 140, 170, 210],
  ["short", 28,           36, 42, 58, 82,  105, 130, 165],
]);
