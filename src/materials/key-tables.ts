import { byKey, type Row, table, upTo } from "../calc/index.ts";

type Section = readonly [largestShaft: number, width: number, ...sizes: number[]];

const COLUMNS = {
  width: "mm",
  height: "mm",
  shaftDepth: "mm",
  hubDepth: "mm",
  minLength: "mm",
  maxLength: "mm",
} as const;

const NORMAL = {
  en: "Table 5.19 А (keys to ГОСТ 23360-78)",
  ru: "Табл. 5.19 А (шпонки по ГОСТ 23360-78)",
  mark: "read",
  columns: COLUMNS,
} as const;

const NORMAL_SECTIONS: readonly Section[] = [
  [17,  5,  5,  3,   2.3, 10, 56],
  [22,  6,  6,  3.5, 2.8, 14, 70],
  [30,  8,  7,  4,   3.3, 18, 90],
  [38,  10, 8,  5,   3.3, 22, 110],
  [44,  12, 8,  5,   3.3, 28, 140],
  [50,  14, 9,  5.5, 3.8, 36, 160],
  [58,  16, 10, 6,   4.3, 45, 180],
  [65,  18, 11, 7,   4.4, 50, 200],
  [75,  20, 12, 7.5, 4.9, 56, 220],
  [85,  22, 14, 9,   5.4, 63, 250],
  [95,  25, 14, 9,   5.4, 70, 280],
  [110, 28, 16, 10,  6.4, 80, 320],
  [130, 32, 18, 11,  7.4, 90, 360],
];

const HIGH = {
  ...NORMAL,
  en: "Table 5.19 Б (high keys to ГОСТ 10748-79)",
  ru: "Табл. 5.19 Б (высокие шпонки по ГОСТ 10748-79)",
};

const HIGH_SECTIONS: readonly Section[] = [
  [38,  10, 9,  5.5, 3.8,  22, 110],
  [44,  12, 11, 7,   4.4,  28, 140],
  [50,  14, 12, 7.5, 4.9,  36, 160],
  [58,  16, 14, 9,   5.4,  45, 180],
  [65,  18, 16, 10,  6.4,  50, 200],
  [75,  20, 18, 11,  7.4,  56, 220],
  [85,  22, 20, 12,  8.4,  63, 250],
  [95,  25, 22, 13,  9.4,  70, 280],
  [110, 28, 25, 15,  10.4, 80, 320],
  [130, 32, 28, 17,  11.4, 90, 360],
];

function headedByWidth(sections: readonly Section[]): Row[] {
  return sections.map(([, width, ...sizes]) => [width, width, ...sizes]);
}

/** The standard parallel key of each series, for a shaft's diameter. */
export const keysByDiameter = {
  normal: table({ ...NORMAL, by: upTo("mm", { above: 12 }) }, NORMAL_SECTIONS),
  high: table({ ...HIGH, by: upTo("mm", { above: 30 }) }, HIGH_SECTIONS),
};

export const keysByWidth = {
  normal: table({ ...NORMAL, by: byKey("mm") }, headedByWidth(NORMAL_SECTIONS)),
  high: table({ ...HIGH, by: byKey("mm") }, headedByWidth(HIGH_SECTIONS)),
};

export type KeySize = keyof typeof COLUMNS;
