import { constant } from "../../calc/index.ts";
import { layoutOf } from "../../methods/belts/layout.ts";
import { limitsOf } from "../../methods/belts/limits.ts";
import { length } from "../../methods/belts/wedge-inputs.ts";
import { ratingOf } from "../../methods/belts/wedge-rating.ts";
import { rangesOf } from "../../methods/belts/wedge-section.ts";
import { section } from "./inputs.ts";
import { ratings, sections, torqueCorrections } from "./tables.ts";

const belt = { section, sections, ratings, torqueCorrections, isNormal: () => false, fitting: 0.013 };

export const layout = layoutOf({ slip: 0.02, takeUp: 0.02, length });

export const limits = limitsOf({
  minDiameter: sections.lookUp("minDiameter", section),
  maxBeltSpeed: constant(40, "m/s"),
  maxPower: constant(1000, "kW"),
});

export const ranges = rangesOf(belt);
export const rating = ratingOf(belt, layout);
