import {
  above,
  atLeast,
  type Calc,
  type Definition,
  fact,
  formula,
  outOfRange,
  type Value,
  type Values,
} from "../../calc/index.ts";
import type { Condition } from "./condition.ts";
import { freeJetCoefficient } from "./free-jet.ts";
import {
  chamberDepth as H,
  hasChambers,
  isBlunt,
  jetLength as l,
  gapContraction as μ,
  contraction as μ0,
} from "./gap.ts";
import { fin, seal } from "./seal-inputs.ts";
import { filledChamberCoefficients, velocityRatios } from "./tables.ts";
import { isRadial, isStraight } from "./type.ts";

const TOO_SHALLOW = outOfRange({
  en: "the design clearance exceeds 0.9 of the chamber's depth, where table 8 ends",
  ru: "расчётный зазор больше 0,9 глубины камеры, за пределами табл. 8",
});

const isStraightPair = (calc: Calc): boolean => isStraight(calc) && calc.get(seal.throttles) === 2;

/** How the jet from one gap reaches the next. */
export interface Chambers {
  readonly named: Values<"velocityRatio" | "depthRatio" | "endCoefficient" | "jetRatio" | "chamberRatio">;
  /** Two fins so close that the jet draws the chamber between them below the outlet pressure. They act as one. */
  isClosePair(calc: Calc): boolean;
  readonly filledCoefficient: Value<number>;
  readonly jetCoefficient: Value<number>;
  /** Puts a step out of range where the chambers are too shallow for the method. */
  deepEnough(definition: Definition<number>): Definition<number>;
}

export function chambersOf(condition: Condition): Chambers {
  const { clearance: δ0, step } = condition;
  const jetWidth = formula`0.24 * ${l} + ${μ0} * ${δ0}`;

  const u = step(
    "u",
    "1",
    {
      en: "Share of the jet's velocity left at the chamber's end",
      ru: "Относительная скорость струи в конце камеры",
      ref: "5.2.3.2",
      when: isStraightPair,
    },
    velocityRatios.lookUp("ratio", formula`${l} / (${μ0} * ${δ0})`),
  );

  const actAsOne = fact(
    { en: "Two close fins act as one throttle", ru: "Два близких гребня работают как один дроссель", ref: "5.2.3.3" },
    (calc) => calc.has(u) && above(calc.get(u), calc.get(μ)) && atLeast(calc.get(H), 0.9 * calc.get(jetWidth)),
  );

  const y = step(
    "y",
    "1",
    { en: "Relative clearance", ru: "Относительный зазор", when: isRadial },
    formula`${δ0} / ${H}`,
  );

  function deepEnough(definition: Definition<number>): Definition<number> {
    return (calc) => (isRadial(calc) && above(calc.get(y), 0.9) ? TOO_SHALLOW : definition);
  }

  const αз = step(
    "α_з",
    "1",
    { en: "Discharge coefficient of a filled chamber", ru: "Коэффициент расхода при заполненной камере" },
    (calc) => (calc.get(isBlunt) ? formula`1 / (1 - ${y})` : filledChamberCoefficients.lookUp(y, fin.inletAngle)),
  );

  const m = step(
    "m",
    "1",
    { en: "Contraction in a channel of the chamber's depth", ru: "Коэффициент сужения в канале глубиной H" },
    formula`1 / (1 / ${αз} + ${y})`,
  );

  const endCoefficient = step(
    "α′",
    "1",
    {
      en: "Discharge coefficient of a single gap",
      ru: "Коэффициент расхода одиночной щели",
      ref: "5.3.1.2",
      when: isRadial,
    },
    deepEnough(formula`${m} / sqrt(1 - (${m} * ${y})^2)`),
  );

  const jetRatio = step(
    "j",
    "1",
    { en: "Clearance over the jet's length", ru: "Отношение зазора к длине струи", when: hasChambers },
    deepEnough(formula`${δ0} / ${l}`),
  );

  const chamberRatio = step(
    "ρ",
    "1",
    {
      en: "Chamber's depth over the jet's width",
      ru: "Отношение глубины камеры к ширине струи",
      ref: "5.2.3",
      when: hasChambers,
    },
    deepEnough(formula`${H} / ${jetWidth}`),
  );

  return {
    named: { velocityRatio: u, depthRatio: y, endCoefficient, jetRatio, chamberRatio },
    isClosePair: (calc) => isStraightPair(calc) && calc.get(actAsOne),
    filledCoefficient: αз,
    jetCoefficient: freeJetCoefficient(condition, jetRatio),
    deepEnough,
  };
}
