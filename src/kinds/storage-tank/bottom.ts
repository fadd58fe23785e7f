import { constant, formula, value } from "../../calc/index.ts";
import { bottom, courses, liquid, service, tank } from "./inputs.ts";
import { pressureAtDepth, radius as r } from "./shell.ts";
import { lowestCourse, netThickness } from "./stack.ts";
import { bottomThicknesses } from "./tables.ts";
import { designResistance } from "./wall.ts";

export const maxGasPressure = value(
  "[p_и]",
  "kPa",
  {
    en: "Highest gas pressure over a loose bottom, after ГОСТ 31385",
    ru: "Наибольшее давление газа при свободно лежащем днище по ГОСТ 31385",
    mark: "unconfirmed",
    internal: true,
  },
  constant(5, "kPa"),
);

export const requiredBottomThickness = value(
  "[t_д]",
  "mm",
  { en: "Required thickness of the bottom", ru: "Требуемая толщина днища" },
  bottomThicknesses.lookUp("thickness", tank.innerDiameter),
);

const p = value(
  "p_д",
  "MPa",
  { en: "Design pressure on the bottom", ru: "Расчётное давление на уровне днища" },
  pressureAtDepth(liquid.height),
);

export const junctionMoment = value(
  "M",
  "N",
  {
    en: "Edge moment at the bottom, per unit length",
    ru: "Краевой момент у днища на единицу длины",
    ref: "(5.19), (5.20)",
  },
  (calc) => {
    const k = calc.get(bottom.foundation) === "sand" ? 0.1 : 0.3;
    return formula`${k} * ${p} * ${r} * ${netThickness.at(lowestCourse(calc))}`;
  },
);

export const junctionStress = value(
  "σ_кр",
  "MPa",
  { en: "Bending stress at the bottom", ru: "Напряжение краевого эффекта", ref: "(5.21)" },
  (calc) => formula`6 * ${junctionMoment} / ${netThickness.at(lowestCourse(calc))}^2`,
);

export const junctionStressLimit = value(
  "R_кр",
  "MPa",
  { en: "Limit of the bending stress", ru: "Предельное напряжение краевого эффекта", ref: "(5.21)" },
  (calc) => formula`${designResistance.at(lowestCourse(calc))} / ${service.importanceFactor}`,
);

export const requiredJunctionLeg = value(
  "[K]",
  "mm",
  { en: "Least leg of the weld to the bottom", ru: "Наименьший катет уторного шва", internal: true },
  (calc) => formula`max(4 mm, 0.3 * ${courses.thickness.at(lowestCourse(calc))})`,
);
