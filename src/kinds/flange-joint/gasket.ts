import { type Calc, constant, formula, noted, override, value } from "../../calc/index.ts";
import { gasket } from "./gasket-inputs.ts";
import { effectiveGasketWidth as b0, gasketDiameter as Dсп } from "./geometry.ts";
import { inputs } from "./inputs.ts";
import { gaskets } from "./tables.ts";

const { material, width: bп, thickness: hп } = gasket;

const isSoft = (calc: Calc): boolean => !calc.is(material, "other-metal");

export const gasketFactor = value(
  "m",
  "1",
  { en: "Gasket factor", ru: "Прокладочный коэффициент", internal: true },
  override(gasket.factor, gaskets.lookUp("factor", material)),
);

const PENETRATING = {
  en: "The guide lacks the standard's seating stress of 35 MPa for paronite with a penetrating medium.",
  ru: "В пособии нет давления обжатия паронита 35 МПа, которое стандарт требует для сред с высокой проникающей способностью.",
};

const seatingStress = value(
  "q_обж",
  "MPa",
  { en: "Seating stress", ru: "Удельное давление обжатия" },
  override(gasket.seatingStress, (calc) =>
    calc.is(material, "paronite") && calc.get(inputs.penetratingMedium)
      ? noted("departure", PENETRATING, constant(35, "MPa"))
      : gaskets.lookUp("seatingStress", material),
  ),
);

export const gasketAllowable = value(
  "[q]",
  "MPa",
  { en: "Allowable gasket stress", ru: "Допускаемое удельное давление", when: isSoft, internal: true },
  override(gasket.allowableStress, gaskets.lookUp("allowableStress", material)),
);

const compressionFactor = value(
  "K_обж",
  "1",
  { en: "Compression factor", ru: "Коэффициент обжатия" },
  override(gasket.compressionFactor, gaskets.lookUp("compressionFactor", material)),
);

const tabulatedModulus = gaskets.lookUp("modulus", material);
const rubberModulus = value(
  "E_р",
  "MPa",
  { en: "Modulus of the rubber", ru: "Модуль упругости резины" },
  tabulatedModulus,
);

const modulus = value(
  "E_п",
  "MPa",
  { en: "Modulus of the gasket", ru: "Условный модуль сжатия прокладки" },
  override(gasket.modulus, (calc) =>
    calc.is(material, "rubber-soft", "rubber-hard")
      ? formula`${rubberModulus} * (1 + ${bп} / (2 * ${hп}))`
      : tabulatedModulus,
  ),
);

export const seatingLoad = value(
  "P_обж",
  "N",
  { en: "Load that seats the gasket", ru: "Усилие обжатия прокладки", mark: "restored" },
  formula`0.5 * pi * ${Dсп} * ${b0} * ${seatingStress}`,
);

export const gasketCompliance = value(
  "y_п",
  "mm/N",
  { en: "Compliance of the gasket", ru: "Податливость прокладки", mark: "restored" },
  (calc) =>
    isSoft(calc) ? formula`${hп} * ${compressionFactor} / (${modulus} * pi * ${Dсп} * ${bп})` : constant(0, "mm/N"),
);
