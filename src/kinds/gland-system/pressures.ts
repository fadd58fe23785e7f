import { type Calc, constant, fact, formula, omitted, value } from "../../calc/index.ts";
import { chambers, gland } from "./inputs.ts";
import { chambersAt, pressureAt } from "./positions.ts";

const p0 = gland.ambientPressure;

export const chamberCount = value("n", "1", { en: "Number of chambers", ru: "Число камер", internal: true }, (calc) =>
  constant(calc.parts(chambers).length),
);

export const compartments = value(
  "n_отс",
  "1",
  { en: "Number of compartments", ru: "Число отсеков", ref: "6.1.1" },
  formula`${chamberCount} + 1`,
);

export const hasOwnPosition = fact(
  { en: "No other chamber has this number", ru: "Номер камеры не повторяется", per: chambers },
  (calc) => chambersAt(calc, calc.get(chambers.position)).length === 1,
);

const hasSecondChamber = (calc: Calc): boolean => calc.parts(chambers).length >= 2;

const ventPressure = value("p_1", "kPa", { en: "Pressure in chamber 1", ru: "Давление в камере 1" }, pressureAt(1));

export const ventVacuum = value(
  "Δp_1",
  "Pa",
  { en: "Vacuum in the outer chamber", ru: "Разрежение во внешней камере", ref: "6.1.3" },
  formula`${p0} - ${ventPressure}`,
);

export const supplyPressure = value(
  "p_2",
  "kPa",
  { en: "Pressure in chamber 2", ru: "Давление в камере 2", when: hasSecondChamber, internal: true },
  pressureAt(2),
);

export const supplyExcess = value(
  "Δp_2",
  "Pa",
  { en: "Excess pressure in the second chamber", ru: "Избыточное давление во второй камере", ref: "6.1.3" },
  formula`${supplyPressure} - ${p0}`,
);

export const pressureBehindSupply = value(
  "p_3",
  "kPa",
  {
    en: "Pressure on the inner side of chamber 2",
    ru: "Давление с внутренней стороны от камеры 2",
    when: hasSecondChamber,
    internal: true,
  },
  pressureAt(3),
);

export const lastLeakOffExcess = value(
  "Δp_3",
  "Pa",
  {
    en: "Excess pressure in the last leak-off chamber",
    ru: "Избыточное давление в камере последнего отсоса",
    ref: "6.1.3",
    when: (calc) => calc.parts(chambers).length >= 3 && calc.is(gland.mode, "external"),
  },
  formula`${pressureBehindSupply} - ${p0}`,
);

export const pressureMargin = value(
  "Δp_i",
  "Pa",
  {
    en: "Distance of the pressure from the atmosphere",
    ru: "Отличие давления от атмосферного",
    per: chambers,
    internal: true,
  },
  (calc) => [ventVacuum, supplyExcess][calc.get(chambers.position) - 1] ?? omitted(),
);

export const innerPressure = value(
  "p_i+1",
  "kPa",
  { en: "Pressure on the cylinder's side", ru: "Давление со стороны цилиндра", per: chambers, internal: true },
  (calc) => pressureAt(calc.get(chambers.position) + 1),
);
