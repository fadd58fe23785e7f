import { formula, value } from "../../calc/index.ts";
import { worm } from "./inputs.ts";
import { wormSpanRatios } from "./tables.ts";

const spanRatio = value(
  "[l/d_п]",
  "1",
  { en: "Longest span, in bearing bores", ru: "Наибольшее отношение пролёта к диаметру подшипника" },
  wormSpanRatios.lookUp(worm.bearings, worm.bearingBore),
);

export const maxWormSpan = value(
  "[l]",
  "mm",
  {
    en: "Longest span of opposed bearings",
    ru: "Наибольшее расстояние между опорами враспор",
    when: (calc) => !calc.is(worm.bearings, "fixed-floating"),
  },
  formula`${spanRatio} * ${worm.bearingBore}`,
);

export const requiredAxisHeight = value(
  "[H_1]",
  "mm",
  { en: "Required height of the worm's axis", ru: "Требуемая высота оси червяка над днищем" },
  formula`2 * ${worm.bearingBore}`,
);
