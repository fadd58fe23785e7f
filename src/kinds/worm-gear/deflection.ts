import { formula, value } from "../../calc/index.ts";
import { steelModulus as E } from "../../materials/steel.ts";
import { radialForce, tangentialForce } from "./forces.ts";
import { rootDiameter, tipDiameter } from "./geometry.ts";
import { deflectionRatio, sizes, worm } from "./inputs.ts";

const [da, df] = [tipDiameter.at("worm"), rootDiameter.at("worm")];

export const wormInertia = value(
  "J",
  "mm4",
  { en: "Reduced second moment of the worm", ru: "Приведённый момент инерции сечения червяка", mark: "restored" },
  formula`pi * ${df}^4 / 64 * (0.375 + 0.625 * ${da} / ${df})`,
);

export const wormDeflection = value(
  "y",
  "mm",
  { en: "Deflection of the worm at mid-span", ru: "Прогиб червяка посередине пролёта", ref: "5.1.3" },
  formula`${worm.span}^3 * sqrt(${tangentialForce.at("worm")}^2 + ${radialForce}^2) / (48 * ${E} * ${wormInertia})`,
);

export const allowableDeflection = value(
  "[y]",
  "mm",
  { en: "Allowable deflection", ru: "Допускаемый прогиб", ref: "5.1.3", mark: "restored" },
  formula`${deflectionRatio} * ${sizes.module}`,
);
