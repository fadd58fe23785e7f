import { formula, numberOf, omitted, value } from "../../calc/index.ts";
import { volumeOfAir } from "../../methods/seal-flow.ts";
import { airSection, sections, stem } from "./inputs.ts";
import { downstream } from "./order.ts";
import { slotOf } from "./slot.ts";

export const lastChamberPressure = value(
  "p_z",
  "kPa",
  { en: "Pressure in the last leak-off chamber", ru: "Давление в последней камере отсоса", internal: true },
  (calc) => {
    const last = downstream(calc).at(-1);
    return last === undefined ? omitted() : sections.outletPressure.at(last);
  },
);

const v0 = value(
  "v_0",
  "m3/kg",
  { en: "Specific volume of the air", ru: "Удельный объём воздуха" },
  volumeOfAir(airSection.pressure, airSection.temperature),
);

const ν = value(
  "ν",
  "mm2/s",
  { en: "Kinematic viscosity of the air", ru: "Кинематическая вязкость воздуха", ref: "5.4.2" },
  formula`13.2 + 0.1 * ${numberOf("degC", airSection.temperature)}`.gives("mm2/s"),
);

const slot = slotOf(airSection, { p0: airSection.pressure, pz: lastChamberPressure, v0, ν });

export const {
  entryLoss: airEntryLoss,
  reynolds: airReynolds,
  friction: airFriction,
  dischargeCoefficient: airDischargeCoefficient,
} = slot;

export const airInleakage = value(
  "G_в",
  "kg/h",
  { en: "Inleakage of air along all the stems", ru: "Присос воздуха по штокам всех клапанов" },
  formula`${stem.valves} * ${slot.flow}`,
);
