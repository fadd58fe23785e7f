import { formula, value } from "../../calc/index.ts";
import { power } from "../../methods/belts/load.ts";
import { rating } from "./belt.ts";
import { section } from "./inputs.ts";
import { sections } from "./tables.ts";

export const requiredRibs = value(
  "[Z]",
  "1",
  { en: "Required number of ribs", ru: "Требуемое число рёбер", ref: "(2.27)", mark: "restored" },
  formula`10 * ${power} / ${rating.allowablePower}`,
);

export const maxRibs = value(
  "Z_max",
  "1",
  { en: "Most ribs allowed", ru: "Допускаемое число рёбер", internal: true },
  sections.lookUp("maxRibs", section),
);

export const fewestAdvisedRibs = value(
  "Z_от",
  "1",
  { en: "Fewest ribs advised", ru: "Наименьшее рекомендуемое число рёбер", internal: true },
  sections.lookUp("fewestAdvisedRibs", section),
);

export const mostAdvisedRibs = value(
  "Z_до",
  "1",
  { en: "Most ribs advised", ru: "Наибольшее рекомендуемое число рёбер", internal: true },
  sections.lookUp("mostAdvisedRibs", section),
);
