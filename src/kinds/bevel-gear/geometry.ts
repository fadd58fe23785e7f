import { type Calc, constant, formula, value } from "../../calc/index.ts";
import { eitherMember } from "../../methods/gears/duty.ts";
import { gear, gears } from "../../methods/gears/gear-inputs.ts";
import { ratio as u } from "../../methods/gears/load.ts";
import { helixOf, leastContactRatioOf, α } from "../../methods/gears/mesh.ts";
import { inTable, TERMS } from "../../methods/gears/terms.ts";
import { LABELS, pinion, sizes, spiral, toothType, wheel } from "./inputs.ts";
import { contactRatios } from "./tables.ts";

const { faceWidth: b } = sizes;
const { teeth: z } = gear;
const per = gears;
const TABLE_3_9 = { ref: inTable("3.9") };

export const isStraight = (calc: Calc): boolean => calc.is(toothType, "straight");

export const helixAngle = value("β", "deg", { ...LABELS.spiralAngle, internal: true }, (calc) =>
  isStraight(calc) ? constant(0, "deg") : spiral.spiralAngle,
);

const β = helixAngle;
export const { transversePressureAngle, baseHelixAngle, slant } = helixOf(β);
const αt = transversePressureAngle;

export const crownTeeth = value(
  "z_c",
  "1",
  { en: "Teeth of the crown gear", ru: "Число зубьев плоского колеса", ...TABLE_3_9 },
  formula`sqrt(${pinion.teeth}^2 + ${wheel.teeth}^2)`,
);

export const outerModule = value("m_te", "mm", { ...LABELS.outerModule, ref: "(3.4)" }, (calc) =>
  calc.given(sizes.meanNormalModule)
    ? formula`${sizes.meanNormalModule} / cos(${β}) + ${b} / ${crownTeeth}`
    : sizes.outerModule,
);

export const outerConeDistance = value(
  "R_e",
  "mm",
  { en: "Outer cone distance", ru: "Внешнее конусное расстояние", ...TABLE_3_9 },
  formula`0.5 * ${outerModule} * ${crownTeeth}`,
);

export const meanConeDistance = value(
  "R_m",
  "mm",
  { en: "Mean cone distance", ru: "Среднее конусное расстояние", ...TABLE_3_9 },
  formula`${outerConeDistance} - 0.5 * ${b}`,
);

export const meanNormalModule = value("m_n", "mm", { ...LABELS.meanNormalModule, ref: "(3.4)" }, (calc) =>
  calc.given(sizes.meanNormalModule)
    ? sizes.meanNormalModule
    : formula`${outerModule} * ${meanConeDistance} / ${outerConeDistance} * cos(${β})`,
);

export const widthRatio = value("ψ", "1", { ...TERMS.widthRatio, ref: "3.4.3" }, formula`${b} / ${outerConeDistance}`);

export const recommendedShift = value(
  "x_рек",
  "1",
  { en: "Recommended shift of the pinion", ru: "Рекомендуемый коэффициент смещения шестерни", ref: "(3.6)" },
  formula`2 * (1 - 1 / ${u}^2) * sqrt(cos(${β})^3 / ${pinion.teeth})`,
);

export const gearShift = value(
  "x",
  "1",
  { ...TERMS.shift, per, internal: true },
  eitherMember(sizes.shift, formula`-${sizes.shift}`),
);

export const pitchAngle = value(
  "δ",
  "deg",
  { en: "Pitch cone angle", ru: "Угол делительного конуса", ...TABLE_3_9, per },
  eitherMember(formula`atan(1 / ${u})`, formula`atan(${u})`),
);

export const outerPitchDiameter = value(
  "d_e",
  "mm",
  { en: "Outer pitch diameter", ru: "Внешний делительный диаметр", ...TABLE_3_9, per },
  formula`${outerModule} * ${z}`,
);

export const meanPitchDiameter = value(
  "d_m",
  "mm",
  { en: "Mean pitch diameter", ru: "Средний делительный диаметр", ...TABLE_3_9, per },
  formula`${outerPitchDiameter} * ${meanConeDistance} / ${outerConeDistance}`,
);

export const equivalentTeeth = value(
  "z_v",
  "1",
  { ...TERMS.equivalentTeeth, per, ref: "(3.68)" },
  formula`${z} / (cos(${pitchAngle}) * cos(${β})^3)`,
);

export const minEquivalentTeeth = value(
  "z_vmin",
  "1",
  { ...TERMS.minTeeth, per, ref: inTable("3.3"), mark: "restored" },
  formula`17 * (1 - ${gearShift}) * (sin(${α}) / (sin(${αt}) * cos(${β})))^2`,
);

const zt = value(
  "z_t",
  "1",
  {
    en: "Teeth of the equivalent cylindrical gear",
    ru: "Число зубьев эквивалентного цилиндрического колеса",
    per,
    ref: "(3.7)",
  },
  formula`${z} / cos(${pitchAngle})`,
);

const αa = value(
  "α_a",
  "deg",
  { ...TERMS.tipPressureAngle, per },
  formula`acos(${zt} * cos(${αt}) / (${zt} + 2 * (1 + ${gearShift}) * cos(${β})))`,
);

const share = value(
  "ε_a",
  "1",
  { en: "The gear's share of the contact ratio", ru: "Составляющая коэффициента торцового перекрытия", per },
  formula`${zt} * (tan(${αa}) - tan(${αt})) / (2 * pi)`,
);

export const transverseContactRatio = value(
  "ε_α",
  "1",
  { ...TERMS.transverseContactRatio, ref: inTable("3.7") },
  formula`${share.at("pinion")} + ${share.at("wheel")}`,
);

export const leastContactRatio = leastContactRatioOf(slant);

const tabulatedContactRatio = value(
  "ε_т",
  "1",
  { en: "Contact ratio by the table", ru: "Коэффициент перекрытия по таблице" },
  contactRatios.lookUp(pinion.teeth, toothType),
);

export const ratingContactRatio = value(
  "ε_r",
  "1",
  { en: "Contact ratio for rating", ru: "Расчётный коэффициент перекрытия" },
  (calc) =>
    calc.has(tabulatedContactRatio)
      ? formula`min(${transverseContactRatio}, ${tabulatedContactRatio})`
      : transverseContactRatio,
);

export const overlapRatio = value(
  "ε_β",
  "1",
  { ...TERMS.overlapRatio, ref: "(3.8)" },
  formula`${b} * sin(${β}) / (pi * ${meanNormalModule})`,
);

export const totalContactRatio = value(
  "ε_γ",
  "1",
  { ...TERMS.totalContactRatio, ref: "(3.11)" },
  formula`sqrt(${transverseContactRatio}^2 + ${overlapRatio}^2)`,
);
