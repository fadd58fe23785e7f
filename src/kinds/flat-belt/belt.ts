import {
  assume,
  constant,
  type Definition,
  fact,
  formula,
  method,
  numberOf,
  omitted,
  value,
} from "../../calc/index.ts";
import { largePulley, service, smallPulley } from "../../methods/belts/inputs.ts";
import { layoutOf } from "../../methods/belts/layout.ts";
import { limitsOf } from "../../methods/belts/limits.ts";
import { beltSpeed, power } from "../../methods/belts/load.ts";
import { MIN_CENTER_DISTANCE } from "../../methods/open-drive/terms.ts";
import { nearestOf } from "../../methods/series.ts";
import { belt, centerDistance, INTERLAYERS, length } from "./inputs.ts";
import { beltingBelts, beltSpeeds, blendBelts, standardBelts } from "./tables.ts";

export const layout = layoutOf({ slip: 0.01, takeUp: 0.025, length, centerDistance });

const hasInterlayers = fact(
  INTERLAYERS,
  assume(belt.interlayers, (calc) => !calc.is(belt.construction, "spiral-wrapped")),
);

type Column = Parameters<typeof beltingBelts.lookUp>[0];

function byPlies(withInterlayers: Column, without: Column): Definition<number> {
  return (calc) => {
    const belts = calc.is(belt.fabric, "Б-800", "Б-820") ? beltingBelts : blendBelts;
    return belts.lookUp(calc.get(hasInterlayers) ? withInterlayers : without, belt.plies);
  };
}

export const beltThickness = value(
  "δ",
  "mm",
  { en: "Belt thickness", ru: "Толщина ремня" },
  byPlies("thickness", "bareThickness"),
);

export const suggestedDiameter = value(
  "d_ор",
  "mm",
  {
    en: "First guess at the small pulley",
    ru: "Ориентировочный диаметр меньшего шкива",
    ref: "(2.1)",
    mark: "restored",
  },
  formula`1100 * cbrt(${numberOf("kW", power)} / ${numberOf("rpm", service.speed)})`.gives("mm"),
);

export const advisedDiameter = value(
  "d_рек",
  "mm",
  { en: "Advised diameter of the small pulley", ru: "Рекомендуемый диаметр меньшего шкива" },
  byPlies("advisedDiameter", "bareAdvisedDiameter"),
);

export const limits = limitsOf({
  minDiameter: byPlies("minDiameter", "bareMinDiameter"),
  maxBeltSpeed: beltSpeeds.lookUp("speed", belt.construction),
  maxPower: constant(50, "kW"),
  minWrapAngle: constant(150, "deg"),
  minTemperature: omitted(),
});

export const minCenterDistance = value(
  "a_min",
  "mm",
  { ...MIN_CENTER_DISTANCE, ref: "(2.5)", mark: "restored" },
  formula`2 * (${smallPulley.diameter} + ${largePulley.diameter})`,
);

export const runFrequency = value(
  "ν",
  "1/s",
  { en: "Runs of the belt a second", ru: "Число пробегов ремня", ref: "(2.7)", mark: "restored" },
  formula`${beltSpeed} / ${layout.length}`,
);

const STANDARD_WIDTHS = standardBelts.keys.map(Number).sort((a, b) => a - b);

export const nearestStandardWidth = value(
  "b_станд",
  "mm",
  { en: "Nearest standard width", ru: "Ближайшая стандартная ширина", internal: true },
  (calc) => method(standardBelts.provenance, nearestOf(STANDARD_WIDTHS, calc.get(belt.width))),
);

export const fewestPlies = value(
  "i_от",
  "1",
  { en: "Fewest plies made in that width", ru: "Наименьшее число прокладок при этой ширине", internal: true },
  standardBelts.lookUp("fewestPlies", nearestStandardWidth),
);

export const mostPlies = value(
  "i_до",
  "1",
  { en: "Most plies made in that width", ru: "Наибольшее число прокладок при этой ширине", internal: true },
  standardBelts.lookUp("mostPlies", nearestStandardWidth),
);
