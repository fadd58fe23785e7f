import { byKey, linear, restored, table, unconfirmed, upTo } from "../../calc/index.ts";

/** The flank's angle, and the working height, d − d₂ and d − d₃ in pitches. */
export const profiles = table(
  { en: "Thread profiles, after tables 9.1 and 9.2", ru: "Профили резьбы, по табл. 9.1 и 9.2", mark: "read", by: byKey(),
    columns: { angle: "deg", height: "1", mean: "1", root: "1" } }, [
  ["trapezoidal", 15, 0.5,   restored(0.5),    restored(1)],
  ["buttress",    3,  0.75,  restored(0.75),   restored(1.7355)],
  ["metric",      30, 0.541, restored(0.6495), restored(1.2269)],
  ["square",      0,  0.5,   restored(0.5),    restored(1)],
]);

export const crestClearances = table(
  { en: "Table 9.1", ru: "Табл. 9.1", mark: "restored", by: upTo("mm"), columns: { clearance: "mm" } }, [
  [1.5,      0.15],
  [5,        0.25],
  [12,       0.5],
  [Infinity, 1],
]);

export const frictions = table({ en: "Table 9.3", ru: "Табл. 9.3", mark: "read", by: byKey(), columns: { friction: "1" } }, [
  ["tin-bronze",                                   0.10],
  ["tin-free-bronze",                              0.12],
  [["antifriction-iron-1", "antifriction-iron-2"], 0.13],
]);

export const pressures = table(
  { en: "Table 9.4", ru: "Табл. 9.4", mark: "read", by: byKey(), columns: { hardened: "MPa", soft: "MPa" } }, [
  [["tin-bronze", "tin-free-bronze"], 12,             9],
  ["antifriction-iron-1",             8,              null],
  ["antifriction-iron-2",             restored(6),    6],
  ["cast-iron",                       unconfirmed(5), unconfirmed(5)],
]);

export const lengthFactors = table(
  { en: "Clause 9.8", ru: "П. 9.8", mark: "read", by: byKey(), columns: { whole: "1", split: "1" } }, [
  ["jack",       2,   null],
  ["press",      0.7, 1],
  ["lead-screw", 1,   1],
]);

export const bucklingFactors = table(
  { en: "Table 9.5", ru: "Табл. 9.5", mark: "read", by: linear("1"), columns: { ordinary: "1", strong: "1" } }, [
  [0,   1,    1],
  [10,  0.98, 0.97],
  [20,  0.95, 0.95],
  [30,  0.91, 0.91],
  [40,  0.89, 0.87],
  [50,  0.86, 0.83],
  [60,  0.82, 0.79],
  [70,  0.76, 0.72],
  [80,  0.70, 0.65],
  [90,  0.62, restored(0.55)],
  [100, 0.51, 0.43],
  [110, 0.43, restored(0.35)],
  [120, 0.37, 0.30],
  [130, 0.33, 0.26],
  [140, 0.29, 0.23],
  [150, 0.26, 0.21],
]);

export const BRONZES = ["tin-bronze", "tin-free-bronze"] as const;
const IRONS = ["antifriction-iron-1", "antifriction-iron-2", "cast-iron"];
const RANGE = { by: byKey(), mark: "read", columns: { lower: "MPa", upper: "MPa" } } as const;

export const nutTensions = table({ ...RANGE, en: "Clause 9.8, tension of the nut", ru: "П. 9.8, растяжение гайки" }, [
  [BRONZES, 34, 44],
  [IRONS,   20, unconfirmed(38)],
]);

export const nutShears = table({ ...RANGE, en: "Clause 9.8, shear of the nut", ru: "П. 9.8, срез гайки" }, [
  [BRONZES, 20, 25],
  [IRONS,   20, 30],
]);
