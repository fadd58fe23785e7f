import { formula, override, value } from "../../calc/index.ts";
import { rootArea as A, yieldStrength } from "./bolt.ts";
import { bolts } from "./bolt-inputs.ts";
import { chosen } from "./inputs.ts";
import { externalLoad, externalLoadFactor, isTight, preload } from "./preload.ts";
import { usual } from "./ranges.ts";
import { grades } from "./tables.ts";

const { grade, tensionEndurance } = bolts.material;

const endurance = value(
  "σ_−1",
  "MPa",
  { en: "Endurance limit in tension", ru: "Предел выносливости при растяжении" },
  (calc) => (calc.given(grade) ? override(tensionEndurance, grades.lookUp("endurance", grade)) : tensionEndurance),
);

export const stressAmplitude = value(
  "σ_a",
  "MPa",
  { en: "Stress amplitude", ru: "Амплитуда напряжений", ref: "(8.16)", mark: "restored" },
  formula`${externalLoadFactor} * ${externalLoad} / (2 * ${A})`,
);

export const concentrationFactor = value(
  "K_σ",
  "1",
  { en: "Stress concentration in the thread", ru: "Эффективный коэффициент концентрации в резьбе" },
  override(chosen.concentrationFactor, usual.concentrationFactor),
);

export const amplitudeSafety = value(
  "n_a",
  "1",
  { en: "Margin on the amplitude", ru: "Запас по амплитуде цикла", ref: "(8.15)", mark: "restored" },
  formula`${endurance} / (${concentrationFactor} * ${stressAmplitude})`,
);

export const preloadStress = value(
  "σ_0",
  "MPa",
  { en: "Preload stress", ru: "Напряжение затяжки", when: isTight },
  formula`${preload} / ${A}`,
);

export const allowablePreloadStress = value(
  "[σ_0]",
  "MPa",
  { en: "Allowable preload stress", ru: "Допускаемое напряжение затяжки", when: isTight },
  override(chosen.allowablePreloadStress, usual.allowablePreloadStress),
);

export const peakSafety = value(
  "n",
  "1",
  { en: "Margin on the largest stress", ru: "Запас по наибольшему напряжению", ref: "(8.17)", mark: "restored" },
  (calc) =>
    isTight(calc)
      ? formula`${yieldStrength} / (${preloadStress} + 2 * ${stressAmplitude})`
      : formula`${yieldStrength} / (2 * ${stressAmplitude})`,
);
