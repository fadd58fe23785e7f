import { assume, type Calc, fact, formula, override, value } from "../../calc/index.ts";
import { dutyGroup, axialLoad as givenAxialLoad, MATERIAL_TYPES, material, rope } from "./inputs.ts";
import { allowableStresses, drumModuli, grades, ropeModuli } from "./tables.ts";

export const materialType = fact<string>(
  { en: "Make of the drum", ru: "Исполнение барабана", meanings: MATERIAL_TYPES },
  (calc) => (calc.given(material.grade) ? grades.lookUp("type", material.grade) : material.type),
);

export const isCastIron = (calc: Calc): boolean => calc.is(materialType, "cast-iron");

export const tabulatedStress = value(
  "[σ]",
  "MPa",
  { en: "Allowable stress of the grade", ru: "Допускаемое напряжение для марки", internal: true },
  allowableStresses.lookUp(material.grade, dutyGroup),
);

export const allowableStress = value(
  "[σ]",
  "MPa",
  { en: "Allowable stress", ru: "Допускаемое напряжение" },
  override(material.allowableStress, tabulatedStress),
);

export const yieldStrength = value(
  "σ_т",
  "MPa",
  { en: "Yield strength", ru: "Предел текучести", internal: true },
  override(material.yieldStrength, grades.lookUp("yieldStrength", material.grade)),
);

export const bendingStrength = value(
  "σ_ви",
  "MPa",
  { en: "Bending strength", ru: "Предел прочности при изгибе", internal: true },
  override(material.bendingStrength, grades.lookUp("bendingStrength", material.grade)),
);

export const drumModulus = value(
  "E_б",
  "MPa",
  { en: "Modulus of the shell", ru: "Модуль упругости стенки" },
  override(material.modulus, drumModuli.lookUp("modulus", materialType)),
);

export const ropeModulus = value(
  "E_к",
  "MPa",
  { en: "Modulus of the rope", ru: "Модуль упругости каната" },
  override(rope.modulus, ropeModuli.lookUp("modulus", rope.core)),
);

export const axialLoad = value(
  "H",
  "N",
  { en: "Axial load", ru: "Осевая нагрузка", ref: "1.5" },
  assume(givenAxialLoad, formula`0.1 * ${rope.tension} * ${rope.ends}`),
);
