import { byKey, type Row, startingAt, table, unconfirmed } from "../../calc/index.ts";

const LENGTHS = [
  10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100,
  110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360,
];

export const lengths = table(
  {
    en: "Table 5.19, series of lengths",
    ru: "Табл. 5.19, ряд длин",
    mark: "read",
    by: startingAt("mm", { max: 360 }),
    columns: { length: "mm" },
  },
  LENGTHS.map((length): Row => [length, length === 12 ? unconfirmed(length) : length]),
);

export const allowableStresses = table(
  { en: "Clause 5.2.1", ru: "П. 5.2.1", mark: "read", by: byKey(), columns: { least: "MPa", most: "MPa" } }, [
  ["general",            80,  150],
  ["reducer-continuous", 50,  70],
  ["reducer-medium",     130, 180],
  ["sliding",            10,  20],
]);
