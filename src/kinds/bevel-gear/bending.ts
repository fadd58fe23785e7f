import { constant, formula, noted, value } from "../../calc/index.ts";
import { gears } from "../../methods/gears/gear-inputs.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { formFactorOf, helixFactorOf } from "../../methods/gears/tooth-factors.ts";
import { equivalentTeeth, gearShift, helixAngle, meanNormalModule } from "./geometry.ts";
import { sizes } from "./inputs.ts";
import { factors } from "./load-factors.ts";

export const helixFactor = helixFactorOf(helixAngle);

export const formFactor = formFactorOf("3.21", equivalentTeeth, gearShift, (fit) => formula`1.2 * ${fit}`);

const THINNING = {
  en: "A tangential shift thins the wheel's teeth, which the source ignores. The factor follows from the root stress of a generated tooth; the pinion's gain is not counted.",
  ru: "Тангенциальное смещение утоняет зубья колеса, чего источник не учитывает. Коэффициент найден по напряжению у корня нарезанного зуба; выигрыш шестерни не учтён.",
};

export const thinningFactor = value(
  "Y_τ",
  "1",
  { en: "Factor for the thinned tooth", ru: "Коэффициент утонения зуба", per: gears },
  (calc) =>
    calc.part === "wheel" && calc.get(sizes.tangentialShift) > 0
      ? noted("departure", THINNING, formula`1 + 0.8 * ${sizes.tangentialShift}`)
      : constant(1),
);

export const bendingStress = value(
  "σ_F",
  "MPa",
  { ...TERMS.bendingStress, per: gears, ref: "(3.22)", mark: "restored" },
  formula`${formFactor} * ${thinningFactor} * ${helixFactor} * ${factors.specificLoadBending} / (0.85 * ${meanNormalModule})`,
);
