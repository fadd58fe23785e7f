import {
  above,
  below,
  type Calc,
  constant,
  type Definition,
  formula,
  noted,
  outOfRange,
  override,
  type Values,
  value,
} from "../../calc/index.ts";
import { idealFlux, wearFactorOf } from "../../methods/seal-flow.ts";
import { type Chambers, chambersOf } from "./chambers.ts";
import { type Condition, wornStep } from "./condition.ts";
import { designClearance, isBlunt, specificVolume, thicknessFactor as β, gapContraction as μ } from "./gap.ts";
import { coefficients, flow } from "./inputs.ts";
import { criticalRatio, lastGapPressure as p } from "./pressures.ts";
import { hasContactlessProportions } from "./proportions.ts";
import { seal } from "./seal-inputs.ts";
import { isContactless, isStraight } from "./type.ts";

const { diameter: d, throttles: z } = seal;
const { inletPressure: p0, outletPressure: pz } = flow;

const UNUSUAL_PROPORTIONS = outOfRange({
  en: "the discharge coefficient of a contactless seal is known only for the recommended fin height and clearance; keep to them, or give dischargeCoefficient",
  ru: "коэффициент расхода бесконтактного уплотнения известен только при рекомендуемых высоте гребней и зазоре; выдержите их или задайте dischargeCoefficient",
});

const CHOKED = outOfRange({
  en: "the formula for a single sharp throttle holds for subcritical flow only; give dischargeCoefficient",
  ru: "формула для одиночного острого дросселя верна только при докритическом истечении; задайте dischargeCoefficient",
});

const CLOSE_PAIR = {
  en: "Two close fins are taken as one throttle, after clauses 5.2.3.3 and 5.5.3, with a factor derived from the momentum balance. The source's program takes them as independent, which gives less leakage and less stress.",
  ru: "Два близких гребня приняты за один дроссель по пп. 5.2.3.3 и 5.5.3, с множителем из уравнения импульсов. Программа источника считает их независимыми, что занижает протечку и напряжение.",
};

function isSingleThrottle(calc: Calc, { isClosePair }: Chambers): boolean {
  return calc.get(z) === 1 || isClosePair(calc);
}

function ofContactless(calc: Calc): Definition<number> {
  if (!hasContactlessProportions(calc)) return UNUSUAL_PROPORTIONS;
  return constant(calc.is(seal.type, "contactless-ckti") ? 0.22 : 0.3);
}

function ofSingleThrottle(calc: Calc, { named: { endCoefficient, velocityRatio: u } }: Chambers): Definition<number> {
  if (!calc.get(isBlunt) && below(calc.get(pz), calc.get(formula`${p0} * ${criticalRatio(calc, 1)}`))) return CHOKED;
  if (calc.get(z) === 1) return endCoefficient;
  return noted("departure", CLOSE_PAIR, formula`${endCoefficient} * min(1.3, 1 / sqrt(1 - 2 * ${μ} * (${u} - ${μ})))`);
}

function ofLabyrinth(calc: Calc, { named, filledCoefficient, jetCoefficient }: Chambers): Definition<number> {
  const ρ = calc.get(named.chamberRatio);
  if (below(ρ, 0.9)) return filledCoefficient;
  return above(ρ, 1.1) ? jetCoefficient : formula`max(${filledCoefficient}, ${jetCoefficient})`;
}

interface Leakage extends Chambers {
  readonly results: Values<"dischargeCoefficient" | "fewThrottlesFactor" | "leakage">;
}

function leakageOf(condition: Condition): Leakage {
  const { clearance: δ0, step } = condition;
  const chambers = chambersOf(condition);

  const α0 = step(
    "α_0",
    "1",
    { en: "Discharge coefficient", ru: "Коэффициент расхода", ref: "5.3.3" },
    chambers.deepEnough(
      override(coefficients.dischargeCoefficient, (calc) => {
        if (isContactless(calc)) return ofContactless(calc);
        return (isSingleThrottle(calc, chambers) ? ofSingleThrottle : ofLabyrinth)(calc, chambers);
      }),
    ),
  );

  const ξ = step(
    "ξ",
    "1",
    { en: "Correction for few throttles", ru: "Поправка на малое число дросселей", ref: "5.3.3.1", when: α0 },
    (calc) =>
      isContactless(calc) || calc.get(z) > 8 || isSingleThrottle(calc, chambers)
        ? constant(1)
        : noted(
            "restored",
            undefined,
            formula`1 / sqrt(1 + ((${α0} / ${chambers.named.endCoefficient})^2 - 1) / ${z})`,
          ),
  );

  const Z = step(
    "Z",
    "1",
    { en: "Effective number of throttles", ru: "Расчётное число дросселей", ref: "5.3.1.2" },
    (calc) => (calc.get(z) === 1 ? formula`1 + ln(${p0} / ${p})` : constant(1)),
  );

  const leakage = step("G", "kg/s", { en: "Leakage", ru: "Протечка", ref: "5.3.3.1" }, (calc) => {
    const flux = idealFlux(p0, p, specificVolume, isSingleThrottle(calc, chambers) ? Z : z);
    return formula`${α0} * ${β} * ${ξ} * pi * ${d} * ${δ0} * ${flux}`;
  });

  return { ...chambers, results: { dischargeCoefficient: α0, fewThrottlesFactor: ξ, leakage } };
}

export const whenNew = leakageOf({ clearance: designClearance, step: value });

const wearFactor = wearFactorOf(isStraight);

const wornClearance = wornStep(
  "δ_0",
  "mm",
  { en: "Design clearance", ru: "Расчётный зазор", ref: "5.6.2" },
  formula`${wearFactor} * ${designClearance}`,
);

export const whenWorn = {
  wearFactor,
  wornLeakage: leakageOf({ clearance: wornClearance, step: wornStep }).results.leakage,
};
