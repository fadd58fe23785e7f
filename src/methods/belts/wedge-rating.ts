import {
  below,
  constant,
  type Definition,
  formula,
  type Grid,
  noted,
  numberOf,
  override,
  type Values,
  value,
} from "../../calc/index.ts";
import { drivingShaft } from "../open-drive/driving-shaft.ts";
import { smallPulley } from "./inputs.ts";
import type { Layout } from "./layout.ts";
import { dutyFactor, beltSpeed as v } from "./load.ts";
import { WRAP_FACTOR } from "./terms.ts";
import { BASIC_POWER, factors, length as L, LENGTH_FACTOR } from "./wedge-inputs.ts";
import type { WedgeBelt } from "./wedge-section.ts";
import { lengthFactors, wrapFactors } from "./wedge-tables.ts";

const { diameter: d1 } = smallPulley;

const SLOW_BELT = {
  en: "The belt is slower than the table's first column, whose rating is scaled down with the speed. That is on the safe side.",
  ru: "Скорость ремня ниже первого столбца таблицы; его значение уменьшено пропорционально скорости, что идёт в запас.",
};

function ratingFrom(ratings: Grid): Definition<number> {
  const slowest = constant(Number(ratings.columnHeads[0]), "m/s");
  return (calc) => {
    if (!below(calc.get(v), calc.get(slowest))) return ratings.lookUp(d1, v);
    const tabulated = value(
      "N_0т",
      "kW",
      { en: "Rating at the table's lowest speed", ru: "Исходная мощность при наименьшей скорости таблицы" },
      ratings.lookUp(d1, slowest),
    );
    return noted("departure", SLOW_BELT, formula`${tabulated} * ${v} / ${slowest}`);
  };
}

export type Rating = Values<
  | "basicPower"
  | "wrapFactor"
  | "relativeLength"
  | "lengthFactor"
  | "torqueCorrection"
  | "powerCorrection"
  | "allowablePower"
>;

/** The power that one V-belt, or ten ribs, may carry in this drive. */
export function ratingOf<Section extends string>(belt: WedgeBelt<Section>, { ratio, wrapAngle }: Layout): Rating {
  const { section, sections } = belt;
  const basicPower = value(
    "N_0",
    "kW",
    BASIC_POWER,
    override(factors.basicPower, (calc) => ratingFrom(belt.ratings[calc.get(section)])),
  );
  const wrapFactor = value("C_α", "1", WRAP_FACTOR, wrapFactors.lookUp("factor", wrapAngle));
  const L0 = value("L_0", "mm", { en: "Basic length", ru: "Исходная длина" }, sections.lookUp("basicLength", section));
  const relativeLength = value(
    "L/L_0",
    "1",
    { en: "Relative length", ru: "Относительная длина ремня" },
    formula`${L} / ${L0}`,
  );
  const lengthFactor = value(
    "C_L",
    "1",
    LENGTH_FACTOR,
    override(factors.lengthFactor, (calc) =>
      lengthFactors.lookUp(belt.isNormal(calc) ? "normal" : "narrow", relativeLength),
    ),
  );
  const torqueCorrection = value(
    "ΔT_и",
    "N*m",
    { en: "Correction of the torque for the ratio", ru: "Поправка к моменту на передаточное число" },
    belt.torqueCorrections.lookUp(section, ratio),
  );
  const powerCorrection = value(
    "ΔN_и",
    "kW",
    { en: "Correction of the power for the ratio", ru: "Поправка к мощности на передаточное число", ref: "2.3.4" },
    formula`0.0001 * ${numberOf("N*m", torqueCorrection)} * ${numberOf("rpm", drivingShaft.speed)}`.gives("kW"),
  );
  const allowablePower = value(
    "[N]",
    "kW",
    { en: "Allowable power", ru: "Допускаемая мощность", ref: "(2.24)", mark: "restored" },
    formula`(${basicPower} * ${wrapFactor} * ${lengthFactor} + ${powerCorrection}) * ${dutyFactor}`,
  );
  return { basicPower, wrapFactor, relativeLength, lengthFactor, torqueCorrection, powerCorrection, allowablePower };
}
