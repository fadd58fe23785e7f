import { restored, table, unconfirmed, upTo } from "../../calc/index.ts";

const BY_SIZE = { mark: "read", by: upTo("mm") } as const;

export const padHeights = table({ en: "Table 10.2", ru: "Табл. 10.2", ...BY_SIZE, columns: { height: "mm" } }, [
  [50,   restored(2)],
  [250,  3],
  [500,  4],
  [750,  6],
  [1000, restored(8)],
  [1250, 10],
  [1500, 12],
  [1750, 14],
  [2000, 16],
]);

export const foundationBolts = table(
  { en: "Table 10.3", ru: "Табл. 10.3", ...BY_SIZE, columns: { diameter: "mm", count: "1" } }, [
  [700,  16, 4],
  [1000, 20, 6],
  [1500, 24, 8],
]);

/** The smallest channel whose flange takes a bolt and its taper washer: Nos. 14, 16, 18, 20а and 22а. */
export const channels = table(
  { en: "Table 10.4", ru: "Табл. 10.4", ...BY_SIZE, columns: { height: "mm", flangeWidth: "mm" } }, [
  [16, 140, unconfirmed(58)],
  [18, 160, 64],
  [20, 180, 70],
  [22, 200, 80],
  [24, 220, 87],
]);
