import { byKey, grid } from "../../calc/index.ts";

export const lengthFactors = grid(
  { en: "СНиП II-23-81*, table 11", ru: "СНиП II-23-81*, табл. 11", mark: "unconfirmed",
    unit: "1", by: [byKey(), byKey()], heads: ["double-angle", ["round-tube", "rectangular-tube"], "custom"] }, [
  [["chord", "support"], 1,   1,   1],
  ["web",                0.8, 0.9, 1],
]);
