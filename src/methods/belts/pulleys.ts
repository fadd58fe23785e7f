import { formula, method, numberOf, value } from "../../calc/index.ts";
import { torque } from "../open-drive/driving-shaft.ts";
import { alternativeOf, isAmong, nearestOf } from "../series.ts";
import { largePulley, pulley, pulleys, smallPulley } from "./inputs.ts";
import { rimSpeeds, STANDARD_DIAMETERS, spokeCounts } from "./tables.ts";

export const OUTER_DIAMETER = { en: "Outer diameter", ru: "Наружный диаметр шкива", per: pulleys };
export const RIM_WIDTH = { en: "Rim width", ru: "Ширина обода" };

const SERIES = { en: "series R20, 40 to 1400 mm", ru: "ряд R20, от 40 до 1400 мм" };

export const nearestStandardDiameter = value(
  "d_станд",
  "mm",
  { en: "Nearest standard diameter", ru: "Ближайший стандартный диаметр", per: pulleys, internal: true },
  (calc) => method(SERIES, nearestOf(STANDARD_DIAMETERS, calc.get(pulley.diameter))),
);

export const otherStandardDiameter = value(
  "d′_станд",
  "mm",
  {
    en: "Neighbouring standard diameter",
    ru: "Соседний стандартный диаметр",
    per: pulleys,
    internal: true,
    when: (calc) => !isAmong(STANDARD_DIAMETERS, calc.get(pulley.diameter)),
  },
  (calc) => method(SERIES, alternativeOf(STANDARD_DIAMETERS, calc.get(pulley.diameter))),
);

export const maxRimSpeed = value(
  "[v]",
  "m/s",
  { en: "Largest rim speed of the material", ru: "Допускаемая скорость обода", per: pulleys, internal: true },
  rimSpeeds.lookUp("speed", pulley.material.type),
);

export const advisedSpokes = value(
  "[z_с]",
  "1",
  { en: "Advised number of spokes", ru: "Рекомендуемое число спиц", per: pulleys, internal: true },
  spokeCounts.lookUp("count", pulley.diameter),
);

const pulleyTorque = value(
  "T",
  "N*m",
  { en: "Torque on the pulley", ru: "Крутящий момент на шкиве", per: pulleys },
  (calc) =>
    calc.part === "smallPulley" ? torque : formula`${torque} * ${largePulley.diameter} / ${smallPulley.diameter}`,
);

// An elliptical section with axes 0.4 : 1, cast iron at 30 MPa, and a third of the spokes under load give the 2.5.
export const requiredSpokeHeight = value(
  "[c]",
  "mm",
  {
    en: "Required major axis of a spoke",
    ru: "Требуемая большая ось сечения спицы",
    ref: "(2.16)",
    mark: "unconfirmed",
    per: pulleys,
    when: pulley.spokes.count,
  },
  formula`cbrt(2.5 * ${numberOf("N*mm", pulleyTorque)} / ${pulley.spokes.count})`.gives("mm"),
);
