import { type Calc, type Formula, formula, value } from "../../calc/index.ts";
import { ringArm as a } from "./factors.ts";
import { loose } from "./geometry.ts";
import { boltLoadOperating, EACH, isTest, momentOperating } from "./loads.ts";
import { flangeSteel, ringSteel } from "./materials.ts";
import { boltSpacingFactor as CF, yк, yф } from "./stiffness.ts";

/** The compliances are those at 20 °C, which is the temperature of the test. */
function whenHot(calc: Calc, angle: Formula, { modulus20, modulus }: typeof flangeSteel): Formula {
  return isTest(calc) ? angle : formula`${angle} * ${modulus20} / ${modulus}`;
}

export const flangeRotation = value(
  "Θ",
  "rad",
  { en: "Rotation of the flange", ru: "Угол поворота фланца", ...EACH },
  (calc) => whenHot(calc, formula`${momentOperating} * ${yф}`, flangeSteel),
);

export const ringRotation = value(
  "Θ_к",
  "rad",
  { en: "Rotation of the ring", ru: "Угол поворота кольца", when: loose, ...EACH },
  (calc) => whenHot(calc, formula`${CF} * ${boltLoadOperating} * ${a} * ${yк}`, ringSteel),
);
