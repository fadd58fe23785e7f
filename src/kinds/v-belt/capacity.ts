import { formula, value } from "../../calc/index.ts";
import { power } from "../../methods/belts/load.ts";
import { rating } from "./belt.ts";
import { belts } from "./inputs.ts";
import { beltCountFactors } from "./tables.ts";

export const basicBelts = value(
  "z",
  "1",
  { en: "Belts needed if all pulled alike", ru: "Расчётное число ремней", ref: "(2.25)", mark: "restored" },
  formula`${power} / ${rating.allowablePower}`,
);

export const beltCountFactor = value(
  "C_z",
  "1",
  {
    en: "Factor of uneven sharing among the belts",
    ru: "Коэффициент числа ремней",
    departure: {
      en: "The source enters Cz with the calculated z. The actual number of belts is used here, which is never less safe.",
      ru: "В источнике Cz выбирается по расчётному z. Здесь он взят по фактическому числу ремней, что не уменьшает запас.",
    },
  },
  beltCountFactors.lookUp("factor", belts),
);

export const requiredBelts = value(
  "[z]",
  "1",
  { en: "Required number of belts", ru: "Требуемое число ремней", ref: "(2.26)", mark: "restored" },
  formula`${basicBelts} / ${beltCountFactor}`,
);
