import { below, constant, formula, noted, numberOf, outOfRange, override, value } from "../../calc/index.ts";
import { smallPulley } from "../../methods/belts/inputs.ts";
import { beltSpeed, dutyFactor, tangentialForce } from "../../methods/belts/load.ts";
import { WRAP_FACTOR } from "../../methods/belts/terms.ts";
import { layout } from "./belt.ts";
import { BASIC_LOAD, belt, ENVIRONMENT_FACTOR, factors, harshEnvironment, inclination } from "./inputs.ts";
import { basicLoads, layoutFactors, speedFactors } from "./tables.ts";
import { isAutomatic, pretension } from "./tension.ts";

const TOO_MANY_PLIES = outOfRange({
  en: "table 2.5 stops at 8 plies; give factors.basicLoad",
  ru: "табл. 2.5 кончается на 8 прокладках; задайте factors.basicLoad",
});

export const basicLoad = value(
  "q_0",
  "N/mm",
  BASIC_LOAD,
  override(
    factors.basicLoad,
    (calc) => basicLoads[Math.round(calc.get(belt.plies))]?.lookUp(smallPulley.diameter, pretension) ?? TOO_MANY_PLIES,
  ),
);

export const layoutFactor = value(
  "C_0",
  "1",
  { en: "Factor of the layout and the tensioning", ru: "Коэффициент расположения передачи и способа натяжения" },
  (calc) => (isAutomatic(calc) ? constant(1) : layoutFactors.lookUp("factor", inclination)),
);

// The line gives every cell of table 2.7.
export const wrapFactor = value("C_α", "1", WRAP_FACTOR, (calc) =>
  below(calc.getIn("deg", layout.wrapAngle), 140)
    ? outOfRange({
        en: "table 2.7 gives no factor for a wrap angle below 140°",
        ru: "в табл. 2.7 нет коэффициента для угла обхвата менее 140°",
      })
    : formula`1 - 0.003 * (180 - ${numberOf("deg", layout.wrapAngle)})`,
);

export const speedFactor = value(
  "C_v",
  "1",
  { en: "Speed factor", ru: "Скоростной коэффициент" },
  speedFactors.lookUp("factor", beltSpeed),
);

const LARGEST_REDUCTION = {
  en: "The source takes off 10 to 30 % in a harsh environment; 30 % is taken.",
  ru: "В тяжёлых условиях среды источник снижает нагрузку на 10–30 %; принято 30 %.",
};

export const environmentFactor = value(
  "C_с",
  "1",
  ENVIRONMENT_FACTOR,
  override(factors.environmentFactor, (calc) =>
    calc.get(harshEnvironment) ? noted("remark", LARGEST_REDUCTION, constant(0.7)) : constant(1),
  ),
);

export const allowableLoad = value(
  "[q]",
  "N/mm",
  { en: "Allowable load per width", ru: "Допускаемое удельное окружное усилие", ref: "(2.12)", mark: "restored" },
  formula`${basicLoad} * ${layoutFactor} * ${wrapFactor} * ${dutyFactor} * ${speedFactor} * ${environmentFactor}`,
);

export const requiredWidth = value(
  "[b]",
  "mm",
  { en: "Required belt width", ru: "Требуемая ширина ремня", ref: "(2.13)", mark: "restored" },
  formula`${tangentialForce} / ${allowableLoad}`,
);
