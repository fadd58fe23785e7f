import { smallest, value } from "../../calc/index.ts";
import { type Steel, steelBounds, strengthsAt } from "../../materials/structural-steel.ts";
import { yieldStrainOf } from "../../methods/buckling/bars.ts";
import { material, members, sections } from "./inputs.ts";
import { ofSection } from "./layout.ts";

const baseThickness = value(
  "t_0",
  "mm",
  { en: "Thinnest section in use", ru: "Наименьшая толщина сечений" },
  (calc) => {
    const used = new Set(calc.across(members, members.section).map((section) => calc.get(section)));
    return smallest([...used].map((section) => sections.thickness.at(section)));
  },
);

export const steel: Steel = { method: "limit-state", material, baseThickness };

export const thickness = value(
  "t",
  "mm",
  { en: "Thickness of the section", ru: "Толщина сечения", per: members, internal: true },
  (calc) => ofSection(calc, sections.thickness),
);

export const { designResistance } = strengthsAt(steel, thickness, { per: members });

export const yieldStrain = yieldStrainOf(designResistance, material.modulus, { per: members });

export const { isKnownSteel, baseYieldStrength } = steelBounds(steel);
