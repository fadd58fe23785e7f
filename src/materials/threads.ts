import { byKey, type Cell, designation, type Recipe, restored, table, type WordInput } from "../calc/index.ts";

const DIAMETERS = [
  1, 1.1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 15, 16, 17, 18, 20, 22,
  24, 25, 26, 27, 28, 30, 32, 33, 35, 36, 38, 39, 40, 42, 45, 48, 50, 52, 55, 56, 58, 60, 62, 64, 65, 68, 70, 72, 75,
  76, 78, 80, 82, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145, 150, 155, 160, 165, 170, 175, 180, 185,
  190, 195, 200,
];

export const threadSizes = table(
  { en: "Metric thread", ru: "Метрическая резьба", mark: "read", by: byKey(), columns: { diameter: "mm" } },
  DIAMETERS.map((diameter) => [`M${diameter}`, diameter]),
);

/** An input such as `M16`. */
export function threadSize(options: Parameters<typeof designation<string>>[1]): WordInput {
  return designation(threadSizes.keys, options);
}

/** The number in a thread's designation. */
export function nominalDiameter(size: Cell<string>): Recipe<number> {
  return threadSizes.lookUp("diameter", size);
}

export const coarsePitches = table(
  { en: "Coarse pitches", ru: "Крупные шаги резьбы", mark: "read", by: byKey(), columns: { pitch: "mm" } },
  [
    ["M6", 1],
    ["M8", 1.25],
    ["M10", 1.5],
    ["M12", 1.75],
    ["M14", restored(2)],
    ["M16", 2],
    ["M18", restored(2.5)],
    ["M20", 2.5],
    ["M22", restored(2.5)],
    ["M24", 3],
    ["M27", restored(3)],
    ["M30", restored(3.5)],
    ["M36", restored(4)],
    ["M42", restored(4.5)],
    ["M48", restored(5)],
  ],
);
