import { assume, omitted, smallest, value } from "../../calc/index.ts";
import { type Steel, steelBounds } from "../../materials/structural-steel.ts";
import { courses, material, tank } from "./inputs.ts";
import { hasOwnSteel } from "./stack.ts";

export const thinnestPlate = value(
  "t_0",
  "mm",
  { en: "Thinnest plate of the tank's steel", ru: "Наименьшая толщина листа из стали резервуара", internal: true },
  (calc) => {
    if (calc.is(tank.type, "sphere")) return assume(tank.minThickness, tank.thickness);
    const names = calc.parts(courses).filter((name) => !calc.get(hasOwnSteel.at(name)));
    return names.length > 0 ? smallest(names.map((name) => courses.thickness.at(name))) : omitted();
  },
);

export const tankSteel: Steel = { method: "limit-state", material, baseThickness: thinnestPlate };
export const courseSteel: Steel = {
  method: "limit-state",
  material: courses.material,
  baseThickness: courses.thickness,
};

export const tankSteelBounds = steelBounds(tankSteel);
export const courseSteelBounds = steelBounds(courseSteel, { per: courses, when: hasOwnSteel });
