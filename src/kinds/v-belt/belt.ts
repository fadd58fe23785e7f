import { type Calc, constant, fact } from "../../calc/index.ts";
import { layoutOf } from "../../methods/belts/layout.ts";
import { limitsOf } from "../../methods/belts/limits.ts";
import { length } from "../../methods/belts/wedge-inputs.ts";
import { ratingOf } from "../../methods/belts/wedge-rating.ts";
import { rangesOf } from "../../methods/belts/wedge-section.ts";
import { section } from "./inputs.ts";
import { ratings, sections, torqueCorrections } from "./tables.ts";

export const family = fact<string>(
  {
    en: "Family of the section",
    ru: "Тип сечения",
    meanings: { normal: { en: "normal", ru: "нормальное" }, narrow: { en: "narrow", ru: "узкое" } },
  },
  sections.lookUp("family", section),
);

const isNormal = (calc: Calc): boolean => calc.is(family, "normal");
const belt = { section, sections, ratings, torqueCorrections, isNormal, fitting: 0.01 };

export const layout = layoutOf({ slip: 0.02, takeUp: 0.025, length });

export const limits = limitsOf({
  minDiameter: sections.lookUp("minDiameter", section),
  maxBeltSpeed: sections.lookUp("maxSpeed", section),
  maxPower: constant(400, "kW"),
});

export const ranges = rangesOf(belt);
export const rating = ratingOf(belt, layout);
