import {
  atLeast,
  atMost,
  below,
  type Calc,
  type Cell,
  type Definition,
  fact,
  formula,
  numberOf,
  override,
  value,
} from "../../calc/index.ts";
import { nominalDiameter } from "../../materials/threads.ts";
import { gasket } from "./gasket-inputs.ts";
import { bolts, flange, inputs, ring } from "./inputs.ts";
import { bareShares, insulatedShares, LOOSE } from "./tables.ts";

const { innerDiameter: D, outerDiameter: Dн, hubThickness: S0 } = flange;
const { type, temperature: t } = inputs;

export const isWeldNeck = (calc: Calc): boolean => calc.is(type, "weld-neck");

export const loose = fact({ en: "The flange is loose", ru: "Фланец свободный" }, (calc) => calc.is(type, ...LOOSE));

function temperatureOf(part: "flange" | "ring" | "bolts", subscript: string): Definition<number> {
  const share = value(
    `r_${subscript}`,
    "1",
    { en: "Share of the design temperature", ru: "Доля расчётной температуры" },
    (calc) => (calc.get(inputs.insulated) ? insulatedShares : bareShares).lookUp(part, type),
  );
  return (calc) => (below(calc.get(t), 20) ? t : formula`max(20 degC, ${share} * ${t})`);
}

export const flangeTemperature = value(
  "t_ф",
  "degC",
  { en: "Temperature of the flange", ru: "Расчётная температура фланца" },
  temperatureOf("flange", "ф"),
);

export const ringTemperature = value(
  "t_к",
  "degC",
  { en: "Temperature of the ring", ru: "Расчётная температура кольца", when: loose },
  temperatureOf("ring", "к"),
);

export const boltTemperature = value(
  "t_б",
  "degC",
  { en: "Temperature of the bolts", ru: "Расчётная температура болтов" },
  override(bolts.temperature, temperatureOf("bolts", "б")),
);

export const boltDiameter = value(
  "d",
  "mm",
  { en: "Bolt diameter", ru: "Диаметр болта", internal: true },
  nominalDiameter(bolts.size),
);

/** S₁, which is S₀ unless the hub is tapered. */
export const hubBase = (calc: Calc): Cell<number> => (isWeldNeck(calc) ? flange.hubBaseThickness : S0);

export const diameterRatio = value(
  "K",
  "1",
  { en: "Ratio of the plate's diameters", ru: "Отношение диаметров тарелки" },
  formula`${Dн} / ${D}`,
);

export const vesselProportions = fact(
  {
    en: "Proportions of a vessel flange: D ≥ 400 mm, K ≤ 1.35",
    ru: "Пропорции аппаратного фланца: D ≥ 400 мм, K ≤ 1,35",
  },
  (calc) => atLeast(calc.get(D), 400) && atMost(calc.get(diameterRatio), 1.35),
);

export const shellLength = value(
  "l_0",
  "mm",
  { en: "Characteristic length of the shell", ru: "Параметр длины обечайки", mark: "restored" },
  formula`sqrt(${D} * ${S0})`,
);

export const hubRatio = value(
  "β",
  "1",
  { en: "Ratio of the hub's thicknesses", ru: "Отношение толщин втулки", when: isWeldNeck },
  formula`${flange.hubBaseThickness} / ${S0}`,
);

export const hubLengthRatio = value(
  "x",
  "1",
  { en: "Relative length of the hub", ru: "Относительная длина втулки", when: isWeldNeck },
  formula`${flange.hubLength} / ${shellLength}`,
);

export const effectiveGasketWidth = value(
  "b_0",
  "mm",
  { en: "Effective gasket width", ru: "Эффективная ширина прокладки", mark: "restored" },
  (calc) =>
    atMost(calc.get(gasket.width), 15)
      ? gasket.width
      : formula`3.8 * sqrt(${numberOf("mm", gasket.width)})`.gives("mm"),
);

export const gasketDiameter = value(
  "D_сп",
  "mm",
  {
    en: "Effective gasket diameter",
    ru: "Расчётный диаметр прокладки",
    mark: "restored",
    departure: {
      en: "The guide takes the gasket's mean diameter, which understates the pressure's load on a gasket wider than 15 mm. The standard's diameter is used.",
      ru: "В пособии взят средний диаметр прокладки, что занижает нагрузку от давления при ширине более 15 мм. Принят диаметр по стандарту.",
    },
  },
  formula`${gasket.outerDiameter} - ${effectiveGasketWidth}`,
);

export const ringContactDiameter = value(
  "D_s",
  "mm",
  {
    en: "Diameter at which the ring bears on the collar",
    ru: "Диаметр окружности контакта кольца и бурта",
    when: loose,
    mark: "restored",
    departure: {
      en: "The guide calls h₀ the lap's thickness, which would put this circle outside the collar. It is taken as the ring's chamfer.",
      ru: "В пособии h₀ — толщина отбортовки, но тогда эта окружность выходит за бурт. Здесь h₀ — фаска кольца.",
    },
  },
  formula`0.5 * (${Dн} + ${ring.innerDiameter} + 2 * ${ring.chamfer})`,
);

/** Where the bolts' load reaches the flange. */
export const loadDiameter = (calc: Calc): Cell<number> =>
  calc.get(loose) ? ringContactDiameter : bolts.circleDiameter;
