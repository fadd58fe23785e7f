import { constant, formula, noted, value } from "../../calc/index.ts";
import { allowableBending } from "./allowables.ts";
import { drive, handle, inputs } from "./inputs.ts";
import { lead, leadAngle, meanDiameter } from "./thread.ts";
import { efficiency, torque } from "./torques.ts";

const { axialLoad: Q, speed: n } = inputs;

const F = value("F", "N", { en: "Force on the handle", ru: "Усилие на рукоятке" }, (calc) =>
  calc.get(handle.workers) > 1 ? formula`0.8 * ${handle.workers} * ${handle.force}` : handle.force,
);

export const requiredHandleLength = value(
  "[L]",
  "mm",
  { en: "Required length of the handle", ru: "Требуемая длина рукоятки", ref: "(9.27)", mark: "restored" },
  formula`${torque} / ${F}`,
);

export const requiredHandleDiameter = value(
  "[d_р]",
  "mm",
  { en: "Required diameter of the handle", ru: "Требуемый диаметр рукоятки", ref: "(9.28)", mark: "restored" },
  formula`cbrt(${F} * (${handle.length} - ${handle.headDiameter} / 2) / (0.1 * ${allowableBending}))`,
);

export const travelSpeed = value(
  "v",
  "m/s",
  { en: "Speed of travel", ru: "Скорость поступательного движения", ref: "(9.7)", mark: "restored" },
  formula`${lead} * ${n}`,
);

export const slidingSpeed = value(
  "v_s",
  "m/s",
  { en: "Sliding speed in the thread", ru: "Скорость скольжения в резьбе", ref: "9.5", mark: "restored" },
  formula`pi * ${meanDiameter} * ${n} / cos(${leadAngle})`,
);

/** The power is found before there is a drive too, so that a motor can be chosen by it. */
const ηр = value("η_р", "1", { en: "Efficiency of the reducer", ru: "КПД редуктора" }, (calc) =>
  calc.has(drive) ? drive.efficiency : noted("default", undefined, constant(1)),
);

export const requiredPower = value(
  "N",
  "kW",
  { en: "Required power", ru: "Требуемая мощность", ref: "(9.30)", mark: "restored" },
  formula`${Q} * ${travelSpeed} / (${efficiency} * ${ηр})`,
);
