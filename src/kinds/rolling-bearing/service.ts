import { assume, below, constant, fact, formula, numberOf, override, value } from "../../calc/index.ts";
import { topSpeedRatio } from "../../methods/load-spectrum.ts";
import { bore, isType } from "./bearing.ts";
import { allowableMisalignment as givenMisalignment } from "./inputs.ts";
import { turns } from "./life.ts";
import { lubrication, speed, temperature } from "./service-inputs.ts";
import { greases } from "./tables.ts";

const d = numberOf("mm", bore);
const n = numberOf("rpm", speed);

export const allowableMisalignment = value(
  "[θ]",
  "rad",
  { en: "Allowable misalignment", ru: "Допускаемый перекос", ref: "6.1", internal: true },
  (calc) => {
    if (isType(calc, "radial-ball")) return override(givenMisalignment, formula`1 deg / 6`);
    return isType(calc, "self-aligning-ball") ? override(givenMisalignment, constant(3, "deg")) : givenMisalignment;
  },
);

export const topSpeed = value(
  "n_max",
  "rpm",
  { en: "Top speed", ru: "Наибольшая частота вращения", internal: true },
  formula`${speed} * ${topSpeedRatio}`,
);

export const speedParameter = value(
  "dn",
  "1",
  { en: "Speed parameter, in mm·rpm", ru: "Параметр быстроходности, мм·об/мин", ref: "6.5" },
  formula`${d} * ${numberOf("rpm", topSpeed)}`,
);

export const shaftSpeed = value(
  "v_в",
  "m/s",
  { en: "Surface speed of the shaft", ru: "Окружная скорость вала", when: (calc) => isType(calc, "thrust-ball") },
  formula`pi * ${bore} * ${topSpeed}`,
);

export const requiredWorkingViscosity = value(
  "ν_1",
  "mm2/s",
  {
    en: "Required viscosity at the working temperature",
    ru: "Требуемая вязкость при рабочей температуре",
    ref: "6.5",
    mark: "restored",
    departure: {
      en: "Fig. 6.6 is replaced by the reference viscosity of ISO 281, entered with the bore. It gives 13.4 mm²/s where the source reads 13.2.",
      ru: "Рис. 6.6 заменён базовой вязкостью по ISO 281, найденной по диаметру отверстия. Она даёт 13,4 мм²/с там, где в источнике отсчитано 13,2.",
    },
    when: (calc) => calc.is(lubrication.type, "bath", "forced") && turns(calc),
  },
  (calc) =>
    (below(calc.get(n), 1000)
      ? formula`45000 / (max(${n}, 10)^0.83 * sqrt(${d}))`
      : formula`4500 / sqrt(${n} * ${d})`
    ).gives("mm2/s"),
);

export const lowestTemperature = value(
  "t_min",
  "degC",
  { en: "Lowest temperature", ru: "Наименьшая температура", internal: true },
  assume(lubrication.lowestTemperature, temperature),
);

export const greaseColdLimit = value(
  "[t]_min",
  "degC",
  { en: "Lowest temperature for the grease", ru: "Наименьшая температура применения смазки", internal: true },
  greases.lookUp("lowest", lubrication.grease),
);

export const greaseHeatLimit = value(
  "[t]_max",
  "degC",
  { en: "Highest temperature for the grease", ru: "Наибольшая температура применения смазки", internal: true },
  greases.lookUp("highest", lubrication.grease),
);

export const greaseService = fact<string>(
  {
    en: "The grease and water",
    ru: "Водостойкость смазки",
    meanings: {
      wet: { en: "it resists water", ru: "водостойкая" },
      dry: { en: "it dissolves in water", ru: "неводостойкая" },
    },
  },
  greases.lookUp("service", lubrication.grease),
);
