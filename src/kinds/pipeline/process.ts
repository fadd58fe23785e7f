import { above, assume, formula, value } from "../../calc/index.ts";
import { steelDensity } from "../../materials/steel.ts";
import { nominalStressOf } from "../../materials/vessel-steel.ts";
import { gravity } from "../../methods/gravity.ts";
import {
  externalPressure,
  bendingMoment as M0,
  material,
  pressure as p,
  pipe,
  rings,
  span,
  temperature,
  welding,
} from "./inputs.ts";
import { bore as d, modulus as E, netWall as e, isRestrained, meanRadius as r, thermalStress } from "./pipe.ts";

const { outerDiameter: D, thickness: δ } = pipe;

export const allowableStress = value(
  "[σ]",
  "MPa",
  { en: "Allowable stress", ru: "Допускаемое напряжение" },
  nominalStressOf(material, temperature, δ),
);

export const governingPressure = value(
  "P",
  "MPa",
  { en: "Larger of the two pressures", ru: "Большее из двух давлений", internal: true },
  formula`max(${p}, ${externalPressure})`,
);

export const allowablePressure = value(
  "[p]",
  "MPa",
  { en: "Allowable pressure", ru: "Допускаемое давление", mark: "restored" },
  formula`2 * ${welding.factor} * ${allowableStress} * ${e} / (${D} - ${e})`,
);

export const pressureStress = value(
  "σ_p",
  "MPa",
  {
    en: "Stress from the pressure",
    ru: "Напряжение от давления",
    ref: "(5.36)",
    departure: {
      en: "The textbook counts only the external pressure here. The internal one is added: as a hoop stress in a restrained run, and as the end thrust in a free one.",
      ru: "В учебнике здесь учтено только наружное давление. Добавлено внутреннее: как кольцевое напряжение на защемлённом участке и как осевое усилие на свободном.",
    },
  },
  (calc) =>
    calc.get(isRestrained)
      ? formula`${governingPressure} * ${r} / ${e}`
      : formula`max(${p} * ${d}^2 / (${D}^2 - ${d}^2), ${externalPressure} * ${r} / ${e})`,
);

const pipeWeight = value(
  "q_т",
  "N/mm",
  { en: "Weight of the pipe", ru: "Вес трубы" },
  formula`${gravity} * ${steelDensity} * pi * (${D} - ${δ}) * ${δ}`,
);

const fluidWeight = value(
  "q_с",
  "N/mm",
  { en: "Weight of the contents", ru: "Вес среды" },
  formula`${gravity} * ${span.fluidDensity} * pi * (${D} - 2 * ${δ})^2 / 4`,
);

export const bendingMoment = value(
  "M",
  "N*m",
  {
    en: "Bending moment, as in a simply supported span",
    ru: "Изгибающий момент, как в шарнирно опёртом пролёте",
    mark: "restored",
  },
  (calc) =>
    calc.has(span) ? formula`${M0} + (${span.extraLoad} + ${pipeWeight} + ${fluidWeight}) * ${span.length}^2 / 8` : M0,
);

const W = value(
  "W",
  "mm3",
  { en: "Section modulus", ru: "Момент сопротивления" },
  formula`pi * (${D}^4 - ${d}^4) / (32 * ${D})`,
);

export const bendingStress = value(
  "σ_M",
  "MPa",
  { en: "Bending stress", ru: "Напряжение изгиба" },
  formula`${bendingMoment} / ${W}`,
);

export const longitudinalStress = value(
  "σ",
  "MPa",
  { en: "Total longitudinal stress", ru: "Суммарное продольное напряжение", ref: "(5.36)" },
  formula`${pressureStress} + abs(${thermalStress}) + ${bendingStress}`,
);

export const boreStress = value(
  "σ_экв",
  "MPa",
  {
    en: "Equivalent stress at the bore",
    ru: "Эквивалентное напряжение на внутренней поверхности",
    ref: "(5.44), (5.45)",
    mark: "restored",
    when: (calc) => above(calc.get(δ) / calc.get(r), 1 / 20),
  },
  formula`sqrt(3) * ${p} * ${D}^2 / (${D}^2 - ${d}^2)`,
);

export const yieldStrength = value(
  "σ_т",
  "MPa",
  {
    en: "Yield strength",
    ru: "Предел текучести",
    internal: true,
    departure: {
      en: "The textbook lets (5.45) reach the tensile strength; the yield strength is taken. Its default of 1.5·[σ] is the usual margin, and is not confirmed.",
      ru: "Учебник допускает в формуле (5.45) напряжения до временного сопротивления; здесь принят предел текучести. Значение по умолчанию 1,5·[σ] отвечает обычному запасу и не подтверждено.",
    },
  },
  assume(material.yieldStrength, formula`1.5 * ${allowableStress}`),
);

const plainPressure = value(
  "p_0",
  "MPa",
  {
    en: "Critical pressure of a pipe without rings",
    ru: "Критическое давление трубы без колец",
    ref: "(5.37)",
    mark: "restored",
  },
  formula`${E} * ${e}^3 / (4 * ${r}^3)`,
);

const ringPressure = value(
  "p_к",
  "MPa",
  { en: "Critical pressure of the rings", ru: "Критическое давление колец", ref: "(5.38)" },
  formula`3 * ${E} * ${rings.inertia} / (${rings.spacing} * ${r}^3)`,
);

const bayPressure = value(
  "p_с",
  "MPa",
  { en: "Critical pressure of the wall between rings", ru: "Критическое давление стенки между кольцами", ref: "(6.2)" },
  formula`0.92 * ${E} * (${r} / ${rings.spacing}) * (${e} / ${r})^2.5`,
);

export const criticalPressure = value(
  "p_кр",
  "MPa",
  {
    en: "Critical external pressure",
    ru: "Критическое наружное давление",
    when: (calc) => calc.get(externalPressure) > 0,
    departure: {
      en: "Condition (5.38) is printed the wrong way round, with a margin of 1.7, and for the rings alone. The margin of ГОСТ 14249, 2.4, is used, and the wall between the rings is checked too.",
      ru: "Условие (5.38) напечатано с обратным знаком, с запасом 1,7 и только для колец. Принят запас 2,4 по ГОСТ 14249, и проверена также стенка между кольцами.",
    },
  },
  (calc) =>
    calc.has(rings) ? formula`max(${plainPressure}, min(${ringPressure}, ${bayPressure}))` : plainPressure.definition,
);
