import { formula, value } from "../../calc/index.ts";
import { pulley, pulleys } from "../../methods/belts/inputs.ts";
import { OUTER_DIAMETER } from "../../methods/belts/pulleys.ts";
import { rimWidthOf } from "../../methods/belts/wedge-rim.ts";
import { belts, section } from "./inputs.ts";
import { grooveAngles, grooveCounts, grooves, largestPulleys, smallestPulleys } from "./tables.ts";

const b = value(
  "b",
  "mm",
  { en: "Groove depth above the pitch line", ru: "Глубина канавки над расчётной шириной" },
  grooves.lookUp("b", section),
);

export const outerDiameter = value(
  "d_e",
  "mm",
  { ...OUTER_DIAMETER, ref: "(2.32)", mark: "restored" },
  formula`${pulley.diameter} + 2 * ${b}`,
);

export const grooveAngle = value("φ", "deg", { en: "Groove angle", ru: "Угол канавки", per: pulleys }, (calc) =>
  grooveAngles[calc.get(section)].lookUp("angle", pulley.diameter),
);

export const rimWidth = rimWidthOf({ count: belts, section, grooves, ref: "(2.33)" });

export const maxGrooves = value(
  "z_max",
  "1",
  { en: "Most grooves of a standard pulley", ru: "Наибольшее число канавок стандартного шкива", internal: true },
  grooveCounts.lookUp("count", section),
);

export const smallestOfDesign = value(
  "d_от",
  "mm",
  { en: "Smallest pulley of this design", ru: "Наименьший диаметр шкивов этого типа", per: pulleys, internal: true },
  smallestPulleys.lookUp(section, pulley.design),
);

export const largestOfDesign = value(
  "d_до",
  "mm",
  { en: "Largest pulley of this design", ru: "Наибольший диаметр шкивов этого типа", per: pulleys, internal: true },
  largestPulleys.lookUp(section, pulley.design),
);
