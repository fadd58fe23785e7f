import { type Definition, value } from "../../calc/index.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { lubrication } from "./inputs.ts";
import { slidingSpeed } from "./motion.ts";
import { heavyDutyOils, oils } from "./tables.ts";

function required(column: "at50" | "at100"): Definition<number> {
  return (calc) => (calc.get(lubrication.heavyDuty) ? heavyDutyOils : oils).lookUp(column, slidingSpeed);
}

export const requiredViscosity50 = value("[ν_50]", "mm2/s", TERMS.requiredViscosity50, required("at50"));

export const requiredViscosity100 = value(
  "[ν_100]",
  "mm2/s",
  { en: "Required viscosity at 100 °C", ru: "Требуемая вязкость масла при 100 °C" },
  required("at100"),
);

export const viscosity = value(
  "ν",
  "mm2/s",
  { en: "Viscosity of the oil", ru: "Вязкость масла", internal: true },
  (calc) => (calc.given(lubrication.viscosity100) ? lubrication.viscosity100 : lubrication.viscosity50),
);

export const requiredViscosity = value(
  "[ν]",
  "mm2/s",
  {
    en: "Required viscosity at the same temperature",
    ru: "Требуемая вязкость при той же температуре",
    internal: true,
    when: viscosity,
  },
  (calc) => (calc.given(lubrication.viscosity100) ? requiredViscosity100 : requiredViscosity50),
);
