import {
  atMost,
  type Calc,
  constant,
  formula,
  type Missing,
  outOfRange,
  override,
  type Text,
  value,
} from "../../calc/index.ts";
import { drivenShaftOf, drivingShaft } from "../../methods/open-drive/driving-shaft.ts";
import { ACTUAL_RATIO } from "../../methods/open-drive/terms.ts";
import { chainType, isRoller, pitch } from "./chain.ts";
import { chain, FACTORS, factors, fluctuating, largeSprocket, lubrication, smallSprocket } from "./inputs.ts";
import { advisedToothCounts, chainLimits, sprocketSpeeds } from "./tables.ts";

export { power, torque } from "../../methods/open-drive/driving-shaft.ts";

const { teeth: z1 } = smallSprocket;

export const isOiledContinuously = (calc: Calc): boolean => calc.is(lubrication.type, "bath", "splash", "forced");

/** Tables 2.26 and 2.28 begin at a number of teeth. Below it the designer must give the figure. */
export function tooFewTeeth(calc: Calc, table: string, input: string): Missing | undefined {
  const fewest = isRoller(calc) ? 15 : 17;
  const reason: Text = {
    en: `table ${table} begins at ${fewest} teeth; give ${input}`,
    ru: `табл. ${table} дана для числа зубьев от ${fewest}; задайте ${input}`,
  };
  return atMost(fewest, calc.get(z1)) ? undefined : outOfRange(reason);
}

export const ratio = value("u", "1", ACTUAL_RATIO, formula`${largeSprocket.teeth} / ${z1}`);

export const { ratioDeviation, drivenSpeed } = drivenShaftOf(ratio);

export const chainSpeed = value(
  "v",
  "m/s",
  { en: "Chain speed", ru: "Скорость цепи", ref: "(2.38)", mark: "restored" },
  formula`${z1} * ${drivingShaft.speed} * ${pitch}`,
);

export const maxChainSpeed = value(
  "[v]",
  "m/s",
  { en: "Largest usual chain speed", ru: "Наибольшая рекомендуемая скорость цепи", internal: true },
  chainLimits.lookUp("maxChainSpeed", chainType),
);

const speedOfPitch = sprocketSpeeds.lookUp(chainType, pitch);

const ordinaryMaxSpeed = value(
  "n_1табл",
  "rpm",
  { en: "Largest speed with an ordinary chain", ru: "Допускаемая частота вращения для цепи нормальной точности" },
  speedOfPitch,
);

export const maxSpeed = value(
  "n_1max",
  "rpm",
  FACTORS.maxSpeed,
  override(factors.maxSpeed, (calc) => {
    const mayRunFaster = calc.get(chain.highPrecision) && isOiledContinuously(calc) && !calc.get(fluctuating);
    return (
      tooFewTeeth(calc, "2.26", "factors.maxSpeed") ??
      (mayRunFaster ? formula`1.5 * ${ordinaryMaxSpeed}` : speedOfPitch)
    );
  }),
);

export const maxRatio = value(
  "[u]",
  "1",
  { en: "Largest advised ratio", ru: "Наибольшее рекомендуемое передаточное число", ref: "2.4.3", internal: true },
  (calc) => constant(!calc.get(fluctuating) && atMost(calc.getIn("m/s", chainSpeed), 3) ? 10 : 7),
);

export const advisedTeeth = value(
  "z_1рек",
  "1",
  { en: "Fewest teeth advised", ru: "Наименьшее рекомендуемое число зубьев" },
  advisedToothCounts.lookUp(chainType, ratio),
);

export const minTeeth = value(
  "z_min",
  "1",
  { en: "Fewest teeth allowed", ru: "Наименьшее допускаемое число зубьев", internal: true },
  chainLimits.lookUp("minTeeth", chainType),
);

export const maxTeeth = value(
  "z_max",
  "1",
  { en: "Most teeth allowed", ru: "Наибольшее допускаемое число зубьев", internal: true },
  chainLimits.lookUp("maxTeeth", chainType),
);
