import { formula, value } from "../../calc/index.ts";
import { branches, corrosionAllowance, flow, pipe, span } from "./inputs.ts";
import { supportedDiameters, velocities } from "./tables.ts";

const { outerDiameter: db, thickness: δb } = branches;

export const requiredLeg = value(
  "[K]",
  "mm",
  {
    en: "Required leg of a branch's weld",
    ru: "Требуемый катет шва приварки штуцера",
    ref: "(5.43)",
    mark: "unconfirmed",
    per: branches,
  },
  formula`max(${δb}, 2.1 * ${δb} * sqrt((${db} - ${δb}) * (${δb} - ${corrosionAllowance})) / (${db} - 2 * ${δb}))`,
);

export const flowVelocity = value(
  "v",
  "m/s",
  { en: "Velocity of the flow", ru: "Скорость потока", ref: "(5.39)" },
  formula`4 * ${flow.rate} / (pi * (${pipe.outerDiameter} - 2 * ${pipe.thickness})^2)`,
);

export const leastVelocity = value(
  "v_min",
  "m/s",
  { en: "Least usual velocity", ru: "Наименьшая рекомендуемая скорость", internal: true },
  velocities.lookUp("least", flow.medium),
);

export const greatestVelocity = value(
  "v_max",
  "m/s",
  { en: "Largest usual velocity", ru: "Наибольшая рекомендуемая скорость", internal: true },
  velocities.lookUp("most", flow.medium),
);

export const supportedDiameter = value(
  "[D]",
  "mm",
  { en: "Largest pipe for this type of support", ru: "Наибольший диаметр трубы для опор этого типа", internal: true },
  supportedDiameters.lookUp("most", span.support),
);
