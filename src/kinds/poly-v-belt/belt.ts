import { constant } from "../../calc/index.ts";
import { wedgeDriveOf } from "../../methods/belts/wedge-drive.ts";
import { section } from "./inputs.ts";
import { ratings, sections, torqueCorrections } from "./tables.ts";

export const { layout, limits, rating } = wedgeDriveOf({
  section,
  sections,
  ratings,
  torqueCorrections,
  isNormal: () => false,
  maxSpeed: constant(40, "m/s"),
  maxPower: constant(1000, "kW"),
  takeUp: 0.02,
  fitting: 0.013,
});
