import { atLeast, type Calc, constant, fact, formula, noted, omitted, value } from "../../calc/index.ts";
import { pace } from "../../methods/load-spectrum.ts";
import { basicDynamicRating as C, isType } from "./bearing.ts";
import {
  axialParameter,
  exceedsParameter,
  hasRollers,
  loadFactor,
  equivalentLoad as P,
  lifeExponent as p,
  rotationFactor,
  spectrumFactor,
  temperatureFactor,
} from "./equivalent-load.ts";
import { doubled, radialLoad } from "./inputs.ts";
import { application, requiredLife as givenLife, reliability, speed } from "./service-inputs.ts";
import { recommendedLives } from "./tables.ts";

export const turns = (calc: Calc): boolean => atLeast(calc.getIn("rpm", speed), 1);

export const reliabilityFactor = value(
  "K_р",
  "1",
  { en: "Reliability factor", ru: "Коэффициент надёжности", ref: "(6.12)", mark: "restored" },
  formula`(ln(${reliability}) / ln(0.9))^(2 / (3 * ${p}))`,
);

const DOUBLED_BALLS = {
  en: "The source gives no rating for doubled ball bearings; the factor is that of the makers' catalogues.",
  ru: "Грузоподъёмность сдвоенных шарикоподшипников в источнике не дана; множитель взят из каталогов изготовителей.",
};

export const dynamicRating = value(
  "C′",
  "N",
  { en: "Dynamic load rating of the support", ru: "Динамическая грузоподъёмность опоры" },
  (calc) => {
    const single = formula`${C} * ${reliabilityFactor}`;
    if (!calc.get(doubled)) return single;
    if (!hasRollers(calc)) return noted("departure", DOUBLED_BALLS, formula`2^0.7 * ${single}`);
    // Above e only one row of the pair works.
    return calc.get(exceedsParameter) ? single : formula`1.715 * ${single}`;
  },
);

const designSpeed = value(
  "n′",
  "rpm",
  { en: "Design speed", ru: "Расчётная частота вращения" },
  formula`max(${speed} * ${pace}, 10 rpm)`,
);

export const recommendedLife = value(
  "L_h.рек",
  "h",
  { en: "Recommended life", ru: "Рекомендуемая долговечность", internal: true },
  recommendedLives.lookUp("life", application),
);

export const requiredLife = value(
  "[L_h]",
  "h",
  { en: "Required life", ru: "Требуемая долговечность", when: turns },
  (calc) => (calc.given(givenLife) ? givenLife : recommendedLives.lookUp("life", application)),
);

export const requiredRatingRatio = value(
  "[C/P]",
  "1",
  { en: "Required ratio of rating to load", ru: "Требуемое отношение грузоподъёмности к нагрузке", when: turns },
  formula`(${designSpeed} * ${requiredLife} / 10^6)^(1 / ${p})`,
);

export const requiredDynamicRating = value(
  "C_тр",
  "N",
  { en: "Required dynamic load rating", ru: "Требуемая динамическая грузоподъёмность", when: turns },
  formula`${P} * ${requiredRatingRatio}`,
);

export const isUnloaded = fact(
  { en: "The bearing carries no load", ru: "Подшипник не нагружен" },
  (calc) => calc.get(P) === 0,
);

const wears = (calc: Calc): boolean => turns(calc) && !calc.get(isUnloaded);

export const lifeRevolutions = value(
  "L",
  "1",
  { en: "Rated life, in millions of revolutions", ru: "Долговечность, млн оборотов", ref: "(6.1)", when: wears },
  formula`(${dynamicRating} / ${P})^${p}`,
);

export const ratedLife = value(
  "L_h",
  "h",
  { en: "Rated life", ru: "Расчётная долговечность", ref: "(6.2)", when: wears },
  formula`10^6 * ${lifeRevolutions} / ${designSpeed}`,
);

export const axialShareLimit = value(
  "s",
  "1",
  {
    en: "Share of the unused radial capacity that an axial load may take",
    ru: "Допускаемая осевая нагрузка в долях неиспользованной радиальной",
    ref: "6.1",
    internal: true,
  },
  (calc) => {
    if (isType(calc, "self-aligning-ball")) return constant(0.2);
    const isLimited = isType(calc, "radial-ball") && (!calc.inRange(axialParameter) || calc.get(exceedsParameter));
    return isLimited ? constant(0.7) : omitted();
  },
);

const allowableRadialLoad = value(
  "[F_r]",
  "N",
  { en: "Radial load that gives the required life", ru: "Допускаемая радиальная нагрузка при требуемой долговечности" },
  formula`${dynamicRating} / (${requiredRatingRatio} * ${rotationFactor} * ${loadFactor} * ${temperatureFactor} * ${spectrumFactor})`,
);

export const allowableAxialLoad = value(
  "[F_a]",
  "N",
  {
    en: "Allowable axial load",
    ru: "Допускаемая осевая нагрузка",
    ref: "6.1",
    when: (calc) => turns(calc) && calc.has(axialShareLimit),
  },
  formula`${axialShareLimit} * max(0 N, ${allowableRadialLoad} - ${radialLoad})`,
);
