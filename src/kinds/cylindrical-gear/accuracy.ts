import { constant, equal, formula, value } from "../../calc/index.ts";
import { normsOf } from "../../methods/gears/accuracy.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { centerDistanceTolerances, minBacklashes } from "./backlash-tables.ts";
import { centerDistance, overlapRatio, slant } from "./geometry.ts";
import { accuracy, sizes } from "./inputs.ts";
import { maxSpeeds, unrelievedSpeeds } from "./tables.ts";

export const norms = normsOf(accuracy, { overlapRatio, slant, maxSpeeds });

export const maxUnrelievedSpeed = value(
  "[v]_ф",
  "m/s",
  { en: "Highest speed without tip relief", ru: "Наибольшая скорость без модификации головки", internal: true },
  unrelievedSpeeds.lookUp(accuracy.grade, slant),
);

export const minBacklash = value(
  "j_nmin",
  "um",
  TERMS.minBacklash,
  minBacklashes.lookUp(accuracy.backlash, centerDistance),
);

export const centerDistanceTolerance = value(
  "f_a",
  "um",
  { en: "Limit deviation of the centre distance, ±", ru: "Предельное отклонение межосевого расстояния, ±" },
  centerDistanceTolerances.lookUp(accuracy.backlash, centerDistance),
);

export const centerDistanceError = value(
  "Δa",
  "um",
  {
    en: "Difference from the centre distance on the drawing",
    ru: "Расхождение с межосевым расстоянием по чертежу",
    internal: true,
  },
  (calc) =>
    equal(calc.get(sizes.centerDistance), calc.get(centerDistance))
      ? constant(0, "um")
      : formula`abs(${sizes.centerDistance} - ${centerDistance})`,
);
