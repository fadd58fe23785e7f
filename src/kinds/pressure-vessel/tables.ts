import { byKey, grid, table, unconfirmed } from "../../calc/index.ts";

/** The heading of the second column is lost; that it means 10–50 % of the length is not confirmed. */
export const weldFactors = grid(
  { en: "Table 5.1", ru: "Табл. 5.1", mark: "read", unit: "1", by: [byKey(), byKey()], heads: ["full", "partial"] }, [
  ["double-sided",        1,   unconfirmed(0.9)],
  ["backing-strip",       0.9, unconfirmed(0.8)],
  ["one-sided-automatic", 0.9, unconfirmed(0.8)],
  ["one-sided-manual",    0.9, unconfirmed(0.65)],
  ["tee-with-gap",        0.8, unconfirmed(0.65)],
]);

export const limitsOfUse = table({
  en: "Appendix 8",
  ru: "Прил. 8",
  mark: "read",
  noEntry: "omitted",
  by: byKey(),
  columns: { temperature: "degC", pressure: "MPa" },
}, [
  ["Ст3кп",          150, 0.6],
  [["15К", "09Г2С"], 450, null],
  ["15ХМ",           550, null],
  ["12Х18Н10Т",      565, null],
]);
