import { byKey, table } from "../../calc/index.ts";

const CHAPTER_5 = { mark: "read", by: byKey() } as const;

export const velocities = table(
  { en: "Usual velocities", ru: "Рекомендуемые скорости", ...CHAPTER_5, columns: { least: "m/s", most: "m/s" } }, [
  ["liquid", 0.5, 2.5],
  ["gas",    3,   60],
]);

export const supportedDiameters = table(
  { en: "Pipe supports", ru: "Опоры трубопроводов", ...CHAPTER_5, noEntry: "omitted", columns: { most: "mm" } }, [
  ["sliding", 600],
  ["saddle",  1500],
]);
