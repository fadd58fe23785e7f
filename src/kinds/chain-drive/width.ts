import { atMost, constant, formula, numberOf, value } from "../../calc/index.ts";
import { pitch as t } from "./chain.ts";
import { chainSpeed as v } from "./kinematics.ts";
import { serviceFactor as Kэ } from "./service.ts";
import { tangentialForce as Ft, centrifugalTension as Fv } from "./tensions.ts";

export const speedFactor = value(
  "K_v",
  "1",
  { en: "Speed factor", ru: "Скоростной коэффициент", ref: "2.4.6", mark: "restored" },
  (calc) => (atMost(calc.getIn("m/s", v), 10) ? constant(1) : formula`1 + ${Fv} / ${Ft}`),
);

export const requiredWidth = value(
  "[B]",
  "mm",
  { en: "Required width of the chain", ru: "Требуемая ширина цепи", ref: "(2.55)", mark: "restored" },
  formula`0.25 * ${numberOf("N", Ft)} * ${speedFactor} * cbrt(${numberOf("m/s", v)}) * ${Kэ}
    / ${numberOf("mm", t)}`.gives("mm"),
);
