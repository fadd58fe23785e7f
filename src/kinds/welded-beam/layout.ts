import { type Calc, fact } from "../../calc/index.ts";
import { pointLoad, rail } from "./inputs.ts";
import { section } from "./section-inputs.ts";

export const isBox = (calc: Calc): boolean => calc.get(section.type) === "box";

export const isMoving = (calc: Calc): boolean => calc.given(pointLoad) && calc.get(pointLoad.moving);

export const isWheelOverWeb = (calc: Calc): boolean => isMoving(calc) && calc.get(rail.position) === "over-web";

export const hasWheelOverWeb = fact(
  { en: "A wheel runs over a web", ru: "Колесо движется над стенкой" },
  isWheelOverWeb,
);

export const hasRailOnDiaphragms = fact(
  { en: "A rail rests on diaphragms", ru: "Рельс опирается на диафрагмы" },
  (calc) => isMoving(calc) && !isWheelOverWeb(calc),
);
