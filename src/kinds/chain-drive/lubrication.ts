import { above, formula, numberOf, outOfRange, showFigure, value } from "../../calc/index.ts";
import { isRoller } from "./chain.ts";
import { lubrication } from "./inputs.ts";
import { chainSpeed as v } from "./kinematics.ts";
import { lubricationMethods } from "./tables.ts";

const fastestForMethod = value(
  "v_сп",
  "m/s",
  { en: "Largest speed for the method of lubrication", ru: "Наибольшая скорость для способа смазки" },
  lubricationMethods.lookUp("maxSpeed", lubrication.type),
);

export const maxLubricatedSpeed = value(
  "[v]_см",
  "m/s",
  { en: "Largest speed advised with it", ru: "Рекомендуемый предел скорости при нём", ref: "2.4.7", internal: true },
  (calc) =>
    calc.is(lubrication.type, "irregular", "periodic") ? formula`min(${fastestForMethod}, 2 m/s)` : fastestForMethod,
);

export const methodFactor = value(
  "K_сп",
  "1",
  { en: "Factor of the method of lubrication", ru: "Коэффициент способа смазки", internal: true },
  lubricationMethods.lookUp("methodFactor", lubrication.type),
);

export const oilingFactor = value(
  "K_с",
  "1",
  { en: "Lubrication factor for wear", ru: "Коэффициент смазки", ref: "(2.53)", mark: "restored", when: isRoller },
  (calc) => {
    if (!calc.has(fastestForMethod) || !above(calc.get(v), calc.get(fastestForMethod))) {
      return formula`${methodFactor} / sqrt(${numberOf("m/s", v)})`;
    }
    const fastest = showFigure(calc.get(fastestForMethod), "m/s");
    return outOfRange({
      en: `table 2.29 rates this lubrication only up to ${fastest.en}`,
      ru: `в табл. 2.29 этот способ смазки дан только до ${fastest.ru}`,
    });
  },
);
