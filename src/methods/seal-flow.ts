/** What the seals of РТМ 108.020.33-86 share: the state of the medium, the flow through a run of gaps, and wear. */
import {
  assume,
  type Calc,
  type Cell,
  constant,
  type Definition,
  type Formula,
  formula,
  type Missing,
  method,
  numberOf,
  type Operand,
  outOfRange,
  quantity,
  showFigure,
  type Value,
  value,
} from "../calc/index.ts";
import { isDrySteam, steamVolume } from "../materials/steam.ts";

export const STANDARD_ATMOSPHERE_KPA = 101.325;

export function notDrySteam(p: number, t: number): Missing {
  const [pressure, temperature] = [showFigure(p, "MPa"), showFigure(t, "degC")];
  return outOfRange({
    en: `${pressure.en} and ${temperature.en} is not dry steam within region 2 of IAPWS-IF97; give specificVolume`,
    ru: `состояние ${pressure.ru}, ${temperature.ru} лежит вне области сухого пара (область 2 IAPWS-IF97); задайте specificVolume`,
  });
}

export function volumeOfSteam(pressure: Cell<number>, temperature: Cell<number>): Definition<number> {
  return (calc) => {
    const [p, t] = [calc.get(pressure), calc.get(temperature)];
    if (!isDrySteam(p, t)) return notDrySteam(p, t);
    return method({ en: "IAPWS-IF97, region 2", ru: "IAPWS-IF97, область 2" }, steamVolume(p, t));
  };
}

export function volumeOfAir(pressure: Cell<number>, temperature: Cell<number>): Formula {
  return formula`287.05 * (${numberOf("degC", temperature)} + 273.15) / ${numberOf("Pa", pressure)}`.gives("m3/kg");
}

/** The flow through a unit of area of z equal gaps in a row, were their discharge coefficient 1. */
export function idealFlux(p0: Operand, pz: Operand, v0: Operand, z: Operand): Formula {
  return formula`sqrt((${p0}^2 - ${pz}^2) / (${z} * ${p0} * ${v0}))`;
}

const WEAR_FACTOR = { en: "Allowance for wear of the clearance", ru: "Завышение зазора на износ" };

export const givenWearFactor = quantity("k", "1", {
  ...WEAR_FACTOR,
  min: 1,
  optional: true,
  hint: {
    en: "By default 2 for a straight seal and 1.4 for any other; clause 5.6.2 gives 1.5–2 and 1.2–1.4.",
    ru: "По умолчанию 2 для прямоточного уплотнения и 1,4 для остальных; п. 5.6.2 даёт 1,5–2 и 1,2–1,4.",
  },
});

export function wearFactorOf(isStraight: (calc: Calc) => boolean): Value<number> {
  return value(
    "k",
    "1",
    { ...WEAR_FACTOR, ref: "5.6.2" },
    assume(givenWearFactor, (calc) => constant(isStraight(calc) ? 2 : 1.4)),
  );
}
