import { assume, constant, fact, formula, value } from "../../calc/index.ts";
import { gradeOf, isListed, modulusOf } from "../../materials/vessel-steel.ts";
import { STAINLESS } from "../../materials/vessel-steel-tables.ts";
import {
  corrosionAllowance,
  installationTemperature,
  isTrunk,
  material,
  pipe,
  restrained,
  temperature,
} from "./inputs.ts";

const { outerDiameter: D, thickness: δ } = pipe;

export const allowance = value(
  "c",
  "mm",
  { en: "Sum of the allowances", ru: "Сумма прибавок к толщине", internal: true },
  formula`${corrosionAllowance} + ${pipe.minusAllowance}`,
);

export const netWall = value(
  "e",
  "mm",
  { en: "Wall less the allowances", ru: "Толщина стенки за вычетом прибавок", internal: true },
  formula`${δ} - ${allowance}`,
);

export const bore = value(
  "d",
  "mm",
  { en: "Design bore", ru: "Расчётный внутренний диаметр", internal: true },
  formula`${D} - 2 * ${netWall}`,
);

export const meanRadius = value(
  "r",
  "mm",
  { en: "Mean radius", ru: "Средний радиус", internal: true },
  formula`(${D} - ${netWall}) / 2`,
);

export const modulus = value(
  "E",
  "MPa",
  { en: "Modulus of elasticity", ru: "Модуль упругости", internal: true },
  (calc) => (isTrunk(calc) ? assume(material.modulus, constant(206000, "MPa")) : modulusOf(material, temperature)),
);

export const isRestrained = fact(
  { en: "The run cannot expand", ru: "Участок защемлён" },
  (calc) => isTrunk(calc) || calc.get(restrained),
);

export const hasUsualExpansion = fact(
  { en: "The steel expands as carbon steel does", ru: "Сталь расширяется как углеродистая" },
  (calc) => isListed(calc, material) && !STAINLESS.includes(gradeOf(calc, material)),
);

export const isCommonSteel = fact(
  { en: "The steel is Ст3", ru: "Сталь марки Ст3" },
  (calc) => gradeOf(calc, material) === "Ст3",
);

export const thermalStress = value(
  "σ_t",
  "MPa",
  { en: "Thermal stress", ru: "Температурное напряжение", ref: "(5.35)" },
  (calc) =>
    calc.get(isRestrained)
      ? formula`${material.expansion} * ${modulus} * (${installationTemperature} - ${temperature})`
      : constant(0, "MPa"),
);
