import { type Amount, atMost, type Calc, type Cell, constant, type Formula, formula, value } from "../../calc/index.ts";
import {
  bendRadius,
  importanceFactor as kн,
  serviceFactor as m,
  material,
  pressureFactor as n,
  pressure as p,
  pipe,
} from "./inputs.ts";
import { bore as d, modulus as E, netWall as e, thermalStress as σT } from "./pipe.ts";

const D = pipe.outerDiameter;
const RESTORED = { mark: "restored" } as const;

/** ψ: the share of a resistance that is left for compression across a tension of this size, or the reverse. */
function biaxialShare(calc: Calc, stress: Amount, resistance: Cell<number>): Formula {
  const x = formula`${stress} / ${resistance}`;
  return calc.get(x) < 1 ? formula`sqrt(1 - 0.75 * ${x}^2) - 0.5 * ${x}` : constant(0);
}

export const designResistance = value(
  "R_1",
  "MPa",
  { en: "Design resistance", ru: "Расчётное сопротивление", ...RESTORED },
  formula`${material.tensileStrength} * ${m} / (${material.materialFactor} * ${kн})`,
);

export const hoopStress = value(
  "σ_кц",
  "MPa",
  { en: "Hoop stress from the design pressure", ru: "Кольцевое напряжение от расчётного давления", ...RESTORED },
  formula`${n} * ${p} * ${d} / (2 * ${e})`,
);

export const axialStress = value(
  "σ_пр",
  "MPa",
  {
    en: "Axial stress",
    ru: "Продольное осевое напряжение",
    ...RESTORED,
    departure: {
      en: "The textbook takes Poisson's ratio as 0.5, after an older code. The elastic 0.3 is used, which gives more compression.",
      ru: "В учебнике коэффициент Пуассона принят равным 0,5 по прежним нормам. Здесь взято упругое значение 0,3, дающее большее сжатие.",
    },
  },
  formula`${σT} + 0.3 * ${hoopStress}`,
);

const isCompressed = (calc: Calc): boolean => calc.get(axialStress) < 0;

export const biaxialFactor = value(
  "ψ_1",
  "1",
  { en: "Biaxial factor for the wall", ru: "Коэффициент двухосного напряжённого состояния для стенки", ...RESTORED },
  (calc) => (isCompressed(calc) ? biaxialShare(calc, formula`abs(${axialStress})`, designResistance) : constant(1)),
);

const ψ2 = value(
  "ψ_2",
  "1",
  {
    en: "Biaxial factor for the axial stress",
    ru: "Коэффициент двухосного напряжённого состояния для осевых напряжений",
    ...RESTORED,
  },
  (calc) => (isCompressed(calc) ? biaxialShare(calc, hoopStress, designResistance) : constant(1)),
);

export const axialStressLimit = value(
  "[σ_пр]",
  "MPa",
  { en: "Limit of the axial stress", ru: "Предельное осевое напряжение", ...RESTORED },
  formula`${ψ2} * ${designResistance}`,
);

export const serviceStressLimit = value(
  "R_н",
  "MPa",
  {
    en: "Limit of stress against plastic strain",
    ru: "Предельное напряжение по условию пластических деформаций",
    ...RESTORED,
  },
  formula`${material.yieldStrength} * ${m} / (0.9 * ${kн})`,
);

export const serviceHoopStress = value(
  "σ_кц^н",
  "MPa",
  { en: "Hoop stress from the working pressure", ru: "Кольцевое напряжение от рабочего давления", ...RESTORED },
  formula`${p} * ${d} / (2 * ${e})`,
);

const σb = value(
  "σ_и",
  "MPa",
  { en: "Stress from the elastic bend", ru: "Напряжение от упругого изгиба", ...RESTORED },
  (calc) => (calc.given(bendRadius) ? formula`${E} * ${D} / (2 * ${bendRadius})` : constant(0, "MPa")),
);

export const serviceTension = value(
  "σ_р^н",
  "MPa",
  {
    en: "Largest longitudinal tension in service",
    ru: "Наибольшее растягивающее продольное напряжение от нормативных нагрузок",
    ...RESTORED,
  },
  formula`max(0 MPa, ${σT} + 0.3 * ${serviceHoopStress} + ${σb})`,
);

export const serviceCompression = value(
  "σ_с^н",
  "MPa",
  {
    en: "Largest longitudinal compression in service",
    ru: "Наибольшее сжимающее продольное напряжение от нормативных нагрузок",
    ...RESTORED,
  },
  formula`max(0 MPa, ${σb} - ${σT} - 0.3 * ${serviceHoopStress})`,
);

const ψ3 = value(
  "ψ_3",
  "1",
  {
    en: "Biaxial factor in service",
    ru: "Коэффициент двухосного напряжённого состояния при нормативных нагрузках",
    ...RESTORED,
  },
  (calc) => biaxialShare(calc, serviceHoopStress, serviceStressLimit),
);

export const serviceCompressionLimit = value(
  "[σ_с]",
  "MPa",
  { en: "Limit of that compression", ru: "Предельное сжимающее напряжение", ...RESTORED },
  formula`${ψ3} * ${serviceStressLimit}`,
);

export const minimumThickness = value(
  "δ_min",
  "mm",
  { en: "Least wall thickness", ru: "Наименьшая толщина стенки", mark: "unconfirmed" },
  (calc) => formula`max(${D} / 140, ${constant(atMost(calc.get(D), 219) ? 3 : 4, "mm")})`,
);
