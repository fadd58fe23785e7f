import { group, quantity } from "../../calc/index.ts";
import { FACTORS_GIVEN } from "../open-drive/terms.ts";
import { dutyFactor, increase, largePulley, smallPulley, TRAVEL, TRAVEL_RANGE } from "./inputs.ts";

export const SECTION = { en: "Belt section", ru: "Сечение ремня", alphabetsDiffer: true };
export const BASIC_POWER = { en: "Basic power rating", ru: "Исходная мощность" };
export const LENGTH_FACTOR = { en: "Length factor", ru: "Коэффициент длины" };

export const length = quantity("L", "mm", {
  en: "Pitch length of the belt",
  ru: "Расчётная длина ремня",
  plausible: [150, 3e4],
});

const travel = group(TRAVEL, {
  increase,
  decrease: quantity("Δa_−", "mm", {
    en: "Travel that slackens the belt",
    ru: "Возможное уменьшение межосевого расстояния",
    ...TRAVEL_RANGE,
  }),
});

export const factors = group(FACTORS_GIVEN, {
  dutyFactor,
  basicPower: quantity("N_0", "kW", {
    ...BASIC_POWER,
    optional: true,
    plausible: [0.01, 200],
    hint: {
      en: "Of one V-belt, or of ten ribs, at u = 1, α₁ = 180° and the basic length L₀.",
      ru: "Для одного клинового ремня или десяти рёбер при u = 1, α₁ = 180° и исходной длине L₀.",
    },
  }),
  lengthFactor: quantity("C_L", "1", { ...LENGTH_FACTOR, max: 1.2, optional: true }),
});

/** What follows the belt itself in the inputs of a V or poly-V drive. */
export const mounting = { travel, smallPulley, largePulley, factors };
