import { assume, constant, formula, value } from "../../calc/index.ts";
import { inputs, thrust } from "./inputs.ts";
import { meanDiameter as d2, leadAngle as γ, frictionAngle as φ } from "./thread.ts";

const { outerDiameter: D0, innerDiameter: d0 } = thrust;
const Q = inputs.axialLoad;

export const threadTorque = value(
  "T_р",
  "N*m",
  { en: "Torque in the thread", ru: "Момент в резьбе", ref: "(9.10)", mark: "restored" },
  formula`${Q} * (${d2} / 2) * tan(${γ} + ${φ})`,
);

const fоп = value(
  "f_оп",
  "1",
  { en: "Friction in the thrust face", ru: "Коэффициент трения в опоре" },
  assume(thrust.friction, (calc) => constant(calc.is(thrust.type, "rolling") ? 0.03 : 0.15)),
);

export const thrustTorque = value(
  "T_оп",
  "N*m",
  {
    en: "Torque in the thrust face",
    ru: "Момент трения в опоре",
    ref: "(9.11)–(9.13)",
    when: thrust,
    mark: "restored",
  },
  (calc) => {
    if (calc.is(thrust.type, "solid")) return formula`${Q} * ${fоп} * ${D0} / 3`;
    if (calc.is(thrust.type, "rolling")) return formula`0.25 * ${fоп} * ${Q} * (${D0} + ${d0})`;
    return formula`${Q} * ${fоп} * (${D0}^3 - ${d0}^3) / (3 * (${D0}^2 - ${d0}^2))`;
  },
);

export const torque = value(
  "T",
  "N*m",
  { en: "Torque on the handle or the drive", ru: "Момент на рукоятке или приводе", ref: "(9.25)" },
  formula`${threadTorque} + ${thrustTorque}`,
);

export const efficiency = value(
  "η",
  "1",
  { en: "Efficiency", ru: "КПД механизма", ref: "(9.14)", mark: "restored" },
  formula`tan(${γ}) / (tan(${γ} + ${φ}) + 2 * ${thrustTorque} / (${Q} * ${d2}))`,
);

export const thrustPressure = value(
  "p_оп",
  "MPa",
  {
    en: "Pressure on the ring face",
    ru: "Давление на кольцевой пяте",
    ref: "9.9",
    when: (calc) => calc.is(thrust.type, "ring"),
  },
  formula`4 * ${Q} / (pi * (${D0}^2 - ${d0}^2))`,
);
