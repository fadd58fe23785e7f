import { assume, formula, value } from "../../calc/index.ts";
import { cap, force, serviceFactor } from "./inputs.ts";
import { isISection, plateStrengths } from "./material.ts";
import { section } from "./section-inputs.ts";
import { hasTwoBranches } from "./shaft.ts";

const { ribThickness: tr, ribHeight: hr, bearingWidth: br } = cap;

export const capForce = value(
  "V",
  "N",
  { en: "Load on the cap", ru: "Нагрузка на оголовок", internal: true },
  assume(cap.force, force),
);

const rib = plateStrengths(tr, { en: "rib", ru: "ребро" });

export const capBearingStress = value(
  "σ_p",
  "MPa",
  { en: "Bearing stress in the ribs", ru: "Напряжение смятия рёбер", ref: "(3.23)", mark: "restored" },
  formula`${capForce} / (${br} * ${tr})`,
);

export const capBearingLimit = value(
  "R_p",
  "MPa",
  { en: "Limit of bearing stress", ru: "Предельное напряжение смятия торца", mark: "restored", internal: true },
  formula`${rib.ultimateResistance} * ${serviceFactor}`,
);

export const capShearStress = value(
  "τ_r",
  "MPa",
  { en: "Shear stress in the ribs", ru: "Напряжение среза рёбер", ref: "(3.25)", mark: "restored" },
  formula`${capForce} / (2 * ${hr} * ${tr})`,
);

export const capShearLimit = rib.shearStressLimit;

export const capWebThickness = value(
  "t_c",
  "mm",
  { en: "Thickness of the web that carries the ribs", ru: "Толщина стенки, к которой приварены рёбра", internal: true },
  (calc) => (isISection(calc) ? assume(cap.webThickness, section.webThickness) : cap.webThickness),
);

export const capWebStress = value(
  "τ_c",
  "MPa",
  {
    en: "Shear stress in that web",
    ru: "Напряжение среза стенки",
    ref: "(3.25)",
    departure: {
      en: "The textbook checks only the cap's ribs in shear; the web that carries them takes the same load and is checked too.",
      ru: "Учебник проверяет на срез только рёбра оголовка; стенка, к которой они приварены, несёт ту же нагрузку и тоже проверяется.",
    },
  },
  (calc) => formula`${capForce} / (${hasTwoBranches(calc) ? 4 : 2} * ${hr} * ${capWebThickness})`,
);

export const capWebLimit = plateStrengths(capWebThickness, {
  en: "web under the cap",
  ru: "стенка под оголовком",
}).shearStressLimit;
