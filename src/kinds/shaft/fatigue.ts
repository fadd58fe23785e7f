import { type Calc, constant, formula, value } from "../../calc/index.ts";
import { equivalentRevolutions, stepsOf } from "../../methods/load-spectrum.ts";
import { bendingConcentration as KσD, torsionConcentration as KτD } from "./concentration.ts";
import { requiredLife, reversing } from "./inputs.ts";
import { running } from "./life.ts";
import { bendingEndurance, torsionAsymmetry, torsionEndurance } from "./material.ts";
import { sections } from "./section-inputs.ts";
import { bendingStress as σ, torsionStress as τ } from "./section-loads.ts";

const isBent = (calc: Calc): boolean => calc.get(σ) > 0;
const isTwisted = (calc: Calc): boolean => calc.get(τ) > 0;

export const torsionAmplitude = value(
  "τ_a",
  "MPa",
  { en: "Amplitude of the torsional stress", ru: "Амплитуда напряжений кручения", ref: "(5.8), (5.9)", per: sections },
  (calc) => (calc.get(reversing) ? τ : formula`${τ} / 2`),
);

const meanTorsionStress = value(
  "τ_m",
  "MPa",
  { en: "Mean torsional stress", ru: "Среднее напряжение кручения", ref: "(5.8), (5.9)", per: sections },
  (calc) => (calc.get(reversing) ? constant(0, "MPa") : formula`${τ} / 2`),
);

const exponent = value(
  "m",
  "1",
  { en: "Exponent of the fatigue curve", ru: "Показатель степени кривой выносливости", per: sections },
  (calc) => constant(calc.is(sections.fit, "press", "bearing") ? 6 : 9),
);

const equivalentCycles = value(
  "N_E",
  "1",
  { en: "Equivalent number of cycles", ru: "Эквивалентное число циклов", ref: "(5.18)–(5.20)", per: sections },
  (calc) => equivalentRevolutions(stepsOf(calc), exponent, running),
);

export const lifeFactor = value(
  "K_L",
  "1",
  { en: "Life factor", ru: "Коэффициент долговечности", ref: "(5.17)", per: sections, when: KσD },
  (calc) => (calc.given(requiredLife) ? formula`max(1, (5e6 / ${equivalentCycles})^(1 / ${exponent}))` : constant(1)),
);

export const bendingSafety = value(
  "n_σ",
  "1",
  { en: "Safety factor in bending", ru: "Запас по нормальным напряжениям", ref: "(5.4)", per: sections, when: isBent },
  formula`${bendingEndurance} * ${lifeFactor} / (${KσD} * ${σ})`,
);

export const torsionSafety = value(
  "n_τ",
  "1",
  {
    en: "Safety factor in torsion",
    ru: "Запас по касательным напряжениям",
    ref: "(5.4′)",
    per: sections,
    when: isTwisted,
  },
  formula`${torsionEndurance} * ${lifeFactor} / (${KτD} * ${torsionAmplitude} + ${torsionAsymmetry} * ${meanTorsionStress})`,
);

export const safetyFactor = value(
  "n",
  "1",
  { en: "Fatigue safety factor", ru: "Запас выносливости", ref: "(5.5)", per: sections },
  (calc) => {
    if (!isTwisted(calc)) return bendingSafety;
    if (!isBent(calc)) return torsionSafety;
    return formula`${bendingSafety} * ${torsionSafety} / sqrt(${bendingSafety}^2 + ${torsionSafety}^2)`;
  },
);
