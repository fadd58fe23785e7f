import { formula, value } from "../../calc/index.ts";
import { allowableStress } from "./allowables.ts";
import { shaftDiameter as d, hub, key, peakFactor, torque as T } from "./inputs.ts";
import { keyWidth as b, keyHeight as h, shaftDepth as t1 } from "./section.ts";

const STRAIGHT_LENGTHS = {
  round: formula`${key.length} - ${b}`,
  "one-round": formula`${key.length} - ${b} / 2`,
  flat: key.length,
};

export const workingLength = value(
  "l_р",
  "mm",
  { en: "Working length", ru: "Рабочая длина шпонки", when: b },
  (calc) => {
    const straight = STRAIGHT_LENGTHS[calc.get(key.ends)];
    return calc.has(hub.length) ? formula`min(${straight}, ${hub.length})` : straight;
  },
);

export const bearingHeight = value(
  "k",
  "mm",
  { en: "Height that bears the load", ru: "Рабочая высота грани шпонки" },
  formula`min(${h} - ${t1}, ${t1})`,
);

export const crushingStress = value(
  "σ_см",
  "MPa",
  { en: "Crushing stress", ru: "Напряжение смятия", ref: "(5.25)", mark: "restored" },
  formula`2 * ${T} / (${d} * ${workingLength} * ${bearingHeight})`,
);

export const requiredWorkingLength = value(
  "[l_р]",
  "mm",
  { en: "Required working length", ru: "Требуемая рабочая длина", ref: "(5.26)", mark: "restored" },
  formula`2 * ${T} / (${d} * ${bearingHeight} * ${allowableStress})`,
);

export const allowableTorque = value(
  "[T]",
  "N*m",
  { en: "Allowable torque", ru: "Допускаемый крутящий момент" },
  formula`${T} * ${allowableStress} / ${crushingStress}`,
);

export const peakStress = value(
  "σ_см.max",
  "MPa",
  { en: "Crushing stress at the peak", ru: "Напряжение смятия при предельной перегрузке", ref: "5.2.1" },
  formula`${peakFactor} * ${crushingStress}`,
);
