import { formula, value } from "../../calc/index.ts";
import { gears } from "../../methods/gears/gear-inputs.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { formFactorOf, helixFactorOf } from "../../methods/gears/tooth-factors.ts";
import { equivalentTeeth, helixAngle } from "./geometry.ts";
import { gear, sizes } from "./inputs.ts";
import { factors } from "./load-factors.ts";

export const helixFactor = helixFactorOf(helixAngle);

export const formFactor = formFactorOf("3.18", equivalentTeeth, gear.shift);

export const bendingStress = value(
  "σ_F",
  "MPa",
  { ...TERMS.bendingStress, per: gears, ref: "(3.17)" },
  formula`${formFactor} * ${helixFactor} * ${factors.specificLoadBending} / ${sizes.module}`,
);
