import { linear, table, upTo } from "../../calc/index.ts";

export const axialFactors = table(
  { en: "СП 16.13330, table 34", ru: "СП 16.13330, табл. 34", mark: "restored", by: linear("1"), columns: { c: "1" } }, [
  [300,  0.16],
  [400,  0.14],
  [600,  0.11],
  [800,  0.09],
  [1000, 0.08],
  [1500, 0.07],
  [2500, 0.06],
]);

export const bottomThicknesses = table(
  { en: "Bottoms by the tank's diameter", ru: "Толщина днища по диаметру резервуара", mark: "read",
    by: upTo("m"), columns: { thickness: "mm" } }, [
  [18,       4],
  [25,       5],
  [Infinity, 6],
]);
