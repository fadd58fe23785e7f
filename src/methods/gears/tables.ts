import { byKey, grid, restored, table, upTo } from "../../calc/index.ts";

/** A dash stands where the limit follows from the hardness. */
export const bendingLimits = table({
  en: "Table 3.19", ru: "Табл. 3.19", mark: "read", by: byKey(),
  columns: { fatigue: "MPa", fatigueNickel: "MPa", safety: "1", peak: "MPa", peakNickel: "MPa" },
}, [
  ["normalized",                         null,          null,          1.75,           null,           null],
  ["quenched-tempered",                  null,          null,          1.75,           null,           null],
  ["through-hardened-protected",         600,           600,           1.75,           2450,           2450],
  ["through-hardened",                   500,           550,           restored(1.85), 2450,           2450],
  ["induction-low-hardenability",        900,           900,           1.75,           2500,           2500],
  ["induction-contour",                  restored(600), 700,           1.75,           2200,           2200],
  ["induction-through",                  500,           600,           1.75,           2500,           2500],
  ["induction-flank",                    400,           400,           1.75,           null,           null],
  ["carburized-controlled-low-chromium", restored(820), 950,           1.55,           restored(2650), 3100],
  ["carburized-controlled",              restored(820), restored(820), 1.55,           restored(2650), restored(2650)],
  ["carburized-protected",               800,           800,           restored(1.65), 2650,           2650],
  ["carburized",                         700,           restored(800), 1.75,           2100,           2650],
  ["nitrocarburized",                    750,           750,           1.55,           2650,           2650],
  ["nitrided-aluminium",                 null,          null,          1.75,           2000,           2000],
  ["nitrided",                           null,          null,          1.75,           1750,           1750],
]);

export const contactSafeties = table(
  { en: "Clause 3.6.3", ru: "П. 3.6.3", mark: "read", by: byKey(), columns: { usual: "1", critical: "1" } }, [
  [["soft", "through"],                     1.1, 1.25],
  [["induction", "carburized", "nitrided"], 1.2, 1.35],
]);

export const reversalFactors = table(
  { en: "Table 3.20", ru: "Табл. 3.20", mark: "read", by: byKey(), columns: { factor: "1" } }, [
  ["soft",                                 0.65],
  [["through", "induction", "carburized"], 0.75],
  ["nitrided",                             0.8],
]);

export const roughnessFactors = table(
  { en: "Table 3.18", ru: "Табл. 3.18", mark: "read", by: upTo("um"), columns: { factor: "1" } }, [
  [1.25, 1],
  [2.5,  0.95],
  [10,   0.9],
]);

export const blankFactors = grid({
  en: "Table 3.21", ru: "Табл. 3.21", mark: "read", unit: "1",
  by: [byKey(), byKey()], heads: ["none", "light", "heavy"],
}, [
  ["forged", 1.0,  1.25, 1.5],
  ["rolled", 1.15, 1.45, 1.75],
  ["cast",   1.3,  1.65, 2.0],
]);

export const coarsestGrades = table(
  { en: "Table 3.34", ru: "Табл. 3.34", mark: "read", by: byKey(), columns: { grade: "1" } }, [
  ["A",        12],
  ["B",        10],
  ["C",        9],
  ["D",        8],
  [["E", "H"], 7],
]);

export const bodyProportions = table(
  { en: "Table 3.58", ru: "Табл. 3.58", mark: "read", by: byKey(), columns: { hub: "1", web: "1" } }, [
  ["forged",      0.25, 0.15],
  ["cast",        0.35, 0.2],
  ["cast-ribbed", 0.3,  0.2],
]);

export const viscosities = grid({
  en: "Table 3.61", ru: "Табл. 3.61", mark: "read", unit: "mm2/s",
  by: [upTo("MPa", { min: 450 }), upTo("m/s")], heads: [0.5, 1, 2.5, 5, 12.5, 25],
}, [
  [1000, 270, 180, 120, 85,  60,  45],
  [1250, 270, 270, 180, 120, 85,  60],
  [1600, 450, 270, 270, 180, 120, 85],
]);

export const nextViscosities = table({
  en: "Table 3.61, one step up for chromium-nickel steel", ru: "Табл. 3.61, на ступень выше для хромоникелевой стали",
  mark: "read", by: byKey("mm2/s"), columns: { next: "mm2/s" },
}, [[45, 60], [60, 85], [85, 120], [120, 180], [180, 270], [270, 450], [450, 450]]);
