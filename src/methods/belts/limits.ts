import { type Definition, type Values, value } from "../../calc/index.ts";

type Limit = "minDiameter" | "maxBeltSpeed" | "maxPower" | "minWrapAngle" | "minTemperature";

/** The limits that every belt has, each its own. */
export function limitsOf(belt: Readonly<Record<Limit, Definition<number>>>): Values<Limit> {
  return {
    minDiameter: value(
      "d_min",
      "mm",
      { en: "Least diameter of the small pulley", ru: "Наименьший допускаемый диаметр шкива" },
      belt.minDiameter,
    ),
    maxBeltSpeed: value(
      "[v]",
      "m/s",
      { en: "Largest belt speed", ru: "Допускаемая скорость ремня", internal: true },
      belt.maxBeltSpeed,
    ),
    maxPower: value(
      "N_max",
      "kW",
      { en: "Largest usual power", ru: "Наибольшая мощность для передач этого типа", internal: true },
      belt.maxPower,
    ),
    minWrapAngle: value(
      "[α_1]",
      "deg",
      { en: "Least wrap angle", ru: "Наименьший допускаемый угол обхвата", internal: true },
      belt.minWrapAngle,
    ),
    minTemperature: value(
      "t_min",
      "degC",
      { en: "Lowest service temperature", ru: "Наименьшая температура эксплуатации", internal: true },
      belt.minTemperature,
    ),
  };
}
