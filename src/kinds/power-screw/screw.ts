import { above, formula, override, value } from "../../calc/index.ts";
import { steelModulus as E } from "../../materials/steel.ts";
import { inputs } from "./inputs.ts";
import { material, nut, screw } from "./screw-inputs.ts";
import { bucklingFactors, lengthFactors } from "./tables.ts";
import { rootDiameter as d3 } from "./thread.ts";
import { threadTorque, torque } from "./torques.ts";

const { axialLoad: Q, application, compressed } = inputs;
const σт = material.yieldStrength;

export const allowableStress = value(
  "[σ]",
  "MPa",
  { en: "Allowable stress of the screw", ru: "Допускаемое напряжение винта", ref: "(9.24)", mark: "restored" },
  formula`${σт} / 3`,
);

export const equivalentStress = value(
  "σ_экв",
  "MPa",
  { en: "Equivalent stress in the screw", ru: "Эквивалентное напряжение в винте", ref: "(9.24)", mark: "restored" },
  (calc) => {
    // In a jack the thrust face's torque loads only the head, above the handle.
    const T = calc.is(application, "jack") ? threadTorque : torque;
    return formula`sqrt((4 * ${Q} / (pi * ${d3}^2))^2 + 3 * (${T} / (0.2 * ${d3}^3))^2)`;
  },
);

export const bucklingLength = value(
  "l",
  "mm",
  { en: "Compressed length", ru: "Расчётная длина сжатой части", ref: "9.8", when: compressed },
  (calc) => (calc.given(screw.lift) ? formula`${screw.lift} + ${screw.headHeight} + ${nut.height} / 2` : screw.length),
);

export const lengthFactor = value(
  "μ",
  "1",
  { en: "Effective length factor", ru: "Коэффициент приведения длины", ref: "9.8", when: bucklingLength },
  override(screw.lengthFactor, (calc) =>
    lengthFactors.lookUp(calc.is(nut.type, "split") ? "split" : "whole", application),
  ),
);

export const slenderness = value(
  "λ",
  "1",
  { en: "Slenderness", ru: "Гибкость винта", ref: "9.8" },
  formula`${lengthFactor} * ${bucklingLength} / (${d3} / 4)`,
);

export const bucklingFactor = value(
  "φ",
  "1",
  {
    en: "Reduction of the allowable stress",
    ru: "Коэффициент понижения допускаемого напряжения",
    when: bucklingLength,
  },
  override(screw.bucklingFactor, (calc) => {
    const isStrong = calc.get(screw.hardened) || above(calc.get(σт), 360);
    return bucklingFactors.lookUp(isStrong ? "strong" : "ordinary", slenderness);
  }),
);

export const allowableLoad = value(
  "Q_доп",
  "N",
  {
    en: "Allowable load against buckling",
    ru: "Допускаемая нагрузка по устойчивости",
    ref: "(9.23)",
    mark: "restored",
  },
  formula`${allowableStress} * ${bucklingFactor} * pi * ${d3}^2 / 4`,
);

export const eulerLoad = value(
  "Q_э",
  "N",
  {
    en: "Euler's load",
    ru: "Критическая сила по Эйлеру",
    when: bucklingLength,
    departure: {
      en: "Formula (9.23) is unsafe for strong steels, whose modulus is no higher. Euler's load is checked too, with the source's own margin of 3.",
      ru: "Формула (9.23) не даёт запаса для прочных сталей, модуль упругости которых не выше обычного. Поэтому проверяется и сила Эйлера с тем же запасом 3, что в источнике.",
    },
  },
  formula`(pi^2 * ${E} / ${slenderness}^2) * pi * ${d3}^2 / 4`,
);
