import { constant, formula, largest, numberOf, value } from "../../calc/index.ts";
import { power, stages } from "./inputs.ts";
import { hasWormStage } from "./stages.ts";

export const pitchLineSpeed = value(
  "v",
  "m/s",
  { en: "Highest pitch-line speed", ru: "Наибольшая окружная скорость" },
  (calc) => largest(calc.across(stages, stages.pitchLineSpeed)),
);

export const maxSplashSpeed = value(
  "[v]",
  "m/s",
  {
    en: "Highest speed for splash lubrication",
    ru: "Наибольшая скорость при смазке разбрызгиванием",
    ref: "6.5",
    internal: true,
  },
  (calc) => constant(calc.get(hasWormStage) ? 10 : 15, "m/s"),
);

export const requiredOilVolume = value(
  "[V]",
  "l",
  { en: "Required volume of oil", ru: "Требуемый объём масла", ref: "3.15" },
  formula`0.35 * ${numberOf("kW", power)}`.gives("l"),
);

export const requiredBottomClearance = value(
  "[e_дн]",
  "mm",
  { en: "Required distance from the wheel to the bottom", ru: "Требуемое расстояние от колеса до днища", ref: "3.15" },
  (calc) => formula`5 * ${largest(calc.across(stages, stages.module))}`,
);
