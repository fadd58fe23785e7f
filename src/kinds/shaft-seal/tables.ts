import { byKey, table } from "../../calc/index.ts";

/** The source's 20–30 m/s for a labyrinth and 7–8 m/s for a slinger are taken at their safe ends. */
export const surfaceSpeeds = table(
  {
    en: "Clause 6.6",
    ru: "П. 6.6",
    mark: "read",
    noEntry: "omitted",
    by: byKey(),
    columns: { least: "m/s", most: "m/s", mostIfPolished: "m/s" },
  }, [
  ["felt",       null, 5,    null],
  ["felt-gland", null, 5,    null],
  ["lip",        null, 10,   15],
  ["gap",        null, null, null],
  ["labyrinth",  null, 20,   null],
  ["slinger",    8,    null, null],
]);
