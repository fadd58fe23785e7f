import { byKey, type Grid, grid, type Row, restored, table, unconfirmed, upTo } from "../../calc/index.ts";
import { ofGrade } from "../../methods/gears/variants.ts";

export const coarsestGrades = table(
  { en: "Table 3.36", ru: "Табл. 3.36", mark: "read", by: byKey(), columns: { grade: "1" } }, [
  [["A", "B"], 12],
  ["C",        9],
  ["D",        8],
  [["E", "H"], 6],
]);

const BY_CENTER_DISTANCE = { mark: "read", unit: "um", heads: [80, 120, 180, 250, 315, 400, 500, 630, 800] } as const;
const BY_CLASS = { ...BY_CENTER_DISTANCE, by: [byKey(), upTo("mm")] } as const;

export const minBacklashes = grid({ en: "Table 3.50", ru: "Табл. 3.50", ...BY_CLASS }, [
  ["H", 0,             0,   0,   0,   0,   0,   0,   0,   0],
  ["E", 30,            35,  40,  46,  52,  57,  63,  70,  80],
  ["D", 46,            54,  63,  72,  81,  89,  97,  110, 125],
  ["C", 74,            87,  100, 115, 130, 140, 155, 175, 200],
  ["B", 120,           140, 160, 185, 210, 230, 250, 280, 320],
  ["A", restored(190), 220, 250, 290, 320, 360, 400, 440, 500],
]);

export const backlashThinnings = grid({ en: "Table 3.51", ru: "Табл. 3.51", ...BY_CLASS }, [
  ["H", 0,   0,            0,             0,            0,            0,   0,   0,   0],
  ["E", 32,  restored(38), 42,            48,           restored(56), 60,  67,  75,  85],
  ["D", 48,  56,           67,            restored(75), 85,           95,  105, 120, 130],
  ["C", 80,  95,           restored(105), 120,          130,          140, 160, 180, 210],
  ["B", 130, 150,          170,           200,          220,          240, 260, 300, 340],
  ["A", 200, 220,          260,           300,          340,          380, 420, 480, 530],
]);

/** Rows are the module. */
function errorThinnings(grade: number, rows: readonly Row[]): Grid {
  const name = ofGrade({ en: "Table 3.52", ru: "Табл. 3.52" }, grade);
  return grid({ ...name, ...BY_CENTER_DISTANCE, by: [upTo("mm", { min: 1 }), upTo("mm")] }, rows);
}

export const errorThinningGrids = {
  6: errorThinnings(6, [
    [3.5, 36,   40,   45,   48, 50, 53, 56, 60, 67],
    [6.3, 40,   42,   45,   50, 53, 56, 60, 63, 67],
    [10,  null, null, 53,   56, 56, 60, 63, 67, 71],
    [16,  null, null, null, 63, 67, 71, 71, 75, 80],
  ]),
  7: errorThinnings(7, [
    [3.5, 60,   63,   71,   unconfirmed(75), 80,              85,  unconfirmed(90), 100, 105],
    [6.3, 63,   67,   75,   80,              85,              90,  95,              100, 110],
    [10,  null, null, 85,   90,              unconfirmed(95), 100, 105,             110, 120],
    [16,  null, null, null, 100,             105,             110, 120,             120, 125],
  ]),
  8: errorThinnings(8, [
    [3.5, 90,   100,  110,  120, 130, 140, 150,              160, 170],
    [6.3, 100,  110,  120,  130, 140, 140, 150,              160, 170],
    [10,  null, null, 130,  140, 150, 160, unconfirmed(160), 170, 180],
    [16,  null, null, null, 160, 160, 180, 180,              190, 200],
  ]),
  9: errorThinnings(9, [
    [3.5, 150,  160,  180,              190, 200, 220, 240, 250, 260],
    [6.3, 160,  180,  unconfirmed(190), 210, 220, 240, 250, 260, 280],
    [10,  null, null, 210,              220, 240, 250, 260, 280, 300],
    [16,  null, null, 250,              260, 280, 280, 300, 300, 320],
  ]),
};

/** The cells are legible, but the headings of the columns are lost. */
export const runouts = grid({
  en: "Table 3.53", ru: "Табл. 3.53", mark: "unconfirmed", unit: "um",
  by: [byKey(), upTo("mm", { above: 18 })], heads: [30, 50, 80, 120, 180, 250],
}, [
  [6, 12, 13, 14, 16, 18, 22],
  [7, 17, 18, 20, 22, 25, 30],
  [8, 21, 22, 25, 28, 32, 38],
  [9, 26, 28, 32, 36, 40, 48],
]);

export const thicknessTolerances = grid({
  en: "Table 3.54", ru: "Табл. 3.54", mark: "restored", unit: "um",
  by: [byKey(), upTo("um", { above: 16 })], heads: [20, 25, 32, 40, 50],
}, [
  [["E", "H"], 28, 32, 38, 42,  50],
  ["D",        36, 42, 48, 55,  65],
  ["C",        45, 52, 60, 70,  80],
  ["B",        58, 65, 75, 85,  100],
  ["A",        75, 85, 95, 110, 130],
]);
