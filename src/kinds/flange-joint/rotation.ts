import { type Calc, type Cell, formula, value } from "../../calc/index.ts";
import { ringArm as a } from "./factors.ts";
import { loose } from "./geometry.ts";
import { boltLoadOperating, EACH, isTest, momentOperating } from "./loads.ts";
import { flangeSteel, ringSteel } from "./material.ts";
import { boltSpacingFactor as CF, yк, yф } from "./stiffness.ts";

function modulusOf(calc: Calc, { modulus20, modulus }: typeof flangeSteel): Cell<number> {
  return isTest(calc) ? modulus20 : modulus;
}

export const flangeRotation = value(
  "Θ",
  "rad",
  { en: "Rotation of the flange", ru: "Угол поворота фланца", ...EACH },
  (calc) => formula`${momentOperating} * ${yф(modulusOf(calc, flangeSteel))}`,
);

export const ringRotation = value(
  "Θ_к",
  "rad",
  { en: "Rotation of the ring", ru: "Угол поворота кольца", when: loose, ...EACH },
  (calc) => formula`${CF} * ${boltLoadOperating} * ${a} * ${yк(modulusOf(calc, ringSteel))}`,
);
