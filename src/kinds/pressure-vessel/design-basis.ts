import {
  assume,
  type Calc,
  type Cell,
  type Definition,
  type Formula,
  formula,
  outOfRange,
  override,
  value,
} from "../../calc/index.ts";
import { gradeOf, modulusOf, nominalStressOf } from "../../materials/vessel-steel.ts";
import { gravity } from "../../methods/gravity.ts";
import {
  allowableFactor,
  externalPressure,
  liquid,
  material,
  pressure,
  shell,
  supports,
  temperature,
  welding,
} from "./inputs.ts";
import { limitsOfUse, weldFactors } from "./tables.ts";

export const underVacuum = (calc: Calc): boolean => calc.get(externalPressure) > 0;

const liquidHeight = value(
  "h",
  "mm",
  { en: "Column of liquid", ru: "Столб жидкости" },
  assume(liquid.height, shell.innerDiameter),
);

export const designPressure = value(
  "p",
  "MPa",
  { en: "Design pressure, with the liquid's head", ru: "Расчётное давление с учётом гидростатического", ref: "(5.25)" },
  (calc) => (calc.has(liquid) ? formula`${pressure} + ${liquid.density} * ${gravity} * ${liquidHeight}` : pressure),
);

export const weldFactor = value(
  "φ",
  "1",
  { en: "Weld factor", ru: "Коэффициент прочности сварного шва" },
  override(welding.factor, weldFactors.lookUp(welding.joint, welding.inspectionExtent)),
);

export const NOMINAL_STRESS = { en: "Nominal allowable stress", ru: "Номинальное допускаемое напряжение" };

const nominalStress = value("σ*", "MPa", NOMINAL_STRESS, nominalStressOf(material, temperature, shell.thickness));

export const allowableStress = value(
  "[σ]",
  "MPa",
  { en: "Allowable stress of the shell", ru: "Допускаемое напряжение обечайки", ref: "(5.14)" },
  formula`${allowableFactor} * ${nominalStress}`,
);

export const modulus = value(
  "E",
  "MPa",
  { en: "Modulus of elasticity", ru: "Модуль упругости", when: (calc) => calc.has(supports) || underVacuum(calc) },
  modulusOf(material, temperature),
);

export const stabilityMargin = value(
  "n_у",
  "1",
  { en: "Margin against buckling", ru: "Коэффициент запаса устойчивости", mark: "restored", internal: true },
  formula`2.4`,
);

function limitOfUse(column: "temperature" | "pressure"): Definition<number> {
  return (calc) => {
    const grade = gradeOf(calc, material);
    const isRimmed = grade === "Ст3" && /кп/i.test(calc.get(material.grade));
    return limitsOfUse.lookUp(column, isRimmed ? "Ст3кп" : grade);
  };
}

export const highestTemperature = value(
  "[t]",
  "degC",
  { en: "Highest temperature for the grade", ru: "Наибольшая температура для марки", internal: true },
  limitOfUse("temperature"),
);

export const highestPressure = value(
  "[p]_м",
  "MPa",
  { en: "Highest pressure for the grade", ru: "Наибольшее давление для марки", internal: true },
  limitOfUse("pressure"),
);

/** What a part may carry, from what its strength and its elastic stability each allow. */
export function interaction(strength: Cell<number>, stability: Cell<number>): Formula {
  return formula`${strength} / sqrt(1 + (${strength} / ${stability})^2)`;
}

const NO_WALL = outOfRange({
  en: "no wall of this steel holds such a pressure",
  ru: "такого давления не выдержит стенка из этой стали никакой толщины",
});

/** The thickness that a pressure asks for, which exists only while the divisor is positive. */
export function wallFor(calc: Calc, load: Formula, divisor: Formula): Formula {
  if (calc.get(divisor) <= 0) throw NO_WALL;
  return formula`${load} / ${divisor}`;
}
