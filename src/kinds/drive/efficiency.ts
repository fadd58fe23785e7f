import { assume, type Definition, formula, product, value } from "../../calc/index.ts";
import { BEARING_EFFICIENCY, EFFICIENCY, shafts } from "./inputs.ts";
import { stages } from "./line.ts";
import { bearingPairs, transmissions, wormGears } from "./tables.ts";

/** What the source gives for the transmission before a shaft. */
export function usualForStage(column: Parameters<typeof transmissions.lookUp>[0]): Definition<number> {
  return (calc) =>
    calc.is(shafts.transmission, "worm-gear")
      ? wormGears.lookUp(column, shafts.starts)
      : transmissions.lookUp(column, shafts.transmission);
}

const transmissionEfficiency = value(
  "η_i",
  "1",
  { ...EFFICIENCY, per: stages },
  assume(shafts.efficiency, usualForStage("lowEfficiency")),
);

export const highestEfficiency = value(
  "[η_i]",
  "1",
  { en: "Highest usual efficiency of the transmission", ru: "Наибольший КПД передачи", per: stages, internal: true },
  usualForStage("highEfficiency"),
);

export const bearingEfficiency = value(
  "η_пi",
  "1",
  { ...BEARING_EFFICIENCY, per: stages, internal: true },
  assume(shafts.bearingEfficiency, bearingPairs.lookUp("lowEfficiency", shafts.bearings)),
);

export const highestBearingEfficiency = value(
  "[η_пi]",
  "1",
  { en: "Highest usual efficiency of the bearings", ru: "Наибольший КПД подшипников", per: stages, internal: true },
  bearingPairs.lookUp("highEfficiency", shafts.bearings),
);

export const stageEfficiency = value(
  "η_ст",
  "1",
  { en: "Efficiency of the stage", ru: "КПД ступени с подшипниками", per: stages },
  formula`${transmissionEfficiency} * ${bearingEfficiency}`,
);

export const efficiency = value(
  "η",
  "1",
  { en: "Efficiency of the drive", ru: "Общий КПД привода", ref: "(1.8)", mark: "restored" },
  (calc) => product(calc.across(stages, stageEfficiency)),
);
