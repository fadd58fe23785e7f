import { assume, formula, value } from "../../calc/index.ts";
import { inService } from "../../materials/structural-steel.ts";
import { isLimitState } from "../../materials/structural-steel-inputs.ts";
import { bucklingOf } from "../../methods/buckling/bars.ts";
import { filletLimits, legLimits } from "../../methods/welds/fillet.ts";
import { metalResistance } from "./flange-welds.ts";
import { reaction as V } from "./forces.ts";
import { welding } from "./inputs.ts";
import { leastRibThickness } from "./local-stability.ts";
import { steel, strengths, yieldStrain as ρ } from "./material.ts";
import { sectionAtSupport } from "./section.ts";
import { section, supportRib } from "./section-inputs.ts";

const { webHeight: hw, webThickness: tw } = section;
const { width: br, thickness: tr } = supportRib;
const { leg: Kr, process } = supportRib.weld;

const bp = value(
  "b_p",
  "mm",
  { en: "Width of the fitted end", ru: "Ширина пристроганного торца" },
  assume(supportRib.bearingWidth, br),
);

export const flangeUnderRibs = value(
  "b_оп",
  "mm",
  {
    en: "Width of the bottom flange under the ribs",
    ru: "Ширина нижнего пояса под опорными рёбрами",
    internal: true,
    when: (calc) => calc.is(supportRib.type, "pair"),
  },
  (calc) => sectionAtSupport(calc).bottomWidth,
);

export const ribBearingStress = value(
  "σ_см",
  "MPa",
  { en: "Bearing stress on the rib's end", ru: "Напряжение смятия торца ребра" },
  formula`${V} / (${bp} * ${tr})`,
);

export const ribBearingLimit = value(
  "[σ_см]",
  "MPa",
  { en: "Limit of the bearing stress", ru: "Предельное напряжение смятия", mark: "restored" },
  (calc) =>
    isLimitState(calc, steel.method) ? inService(steel, strengths.ultimateResistance) : strengths.normalStressLimit,
);

const Ar = value(
  "A_r",
  "mm2",
  { en: "Area of the rib with its strip of web", ru: "Площадь ребра с прилегающей полосой стенки" },
  formula`${br} * ${tr} + 0.65 * ${tw}^2 / sqrt(${ρ})`,
);

const λ = value(
  "λ_r",
  "1",
  { en: "Slenderness out of the web's plane", ru: "Гибкость из плоскости стенки" },
  formula`${hw} / sqrt(${tr} * ${br}^3 / (12 * ${Ar}))`,
);

const { bucklingFactor: φ } = bucklingOf(λ, ρ, { subscript: "r" });

export const ribStabilityStress = value(
  "σ_оп",
  "MPa",
  {
    en: "Stress for the buckling of the support zone",
    ru: "Напряжение при расчёте опорного участка на устойчивость",
    ref: "СНиП, 7.12",
    mark: "restored",
  },
  formula`${V} / (${φ} * ${Ar})`,
);

export const requiredRibThickness = value(
  "[t_r]",
  "mm",
  { en: "Least thickness of the rib", ru: "Наименьшая толщина опорного ребра", mark: "unconfirmed" },
  leastRibThickness(formula`(${br} - ${tw}) / 2`),
);

/** One pass, by the rib's own process. */
const weld = {
  steel,
  strengths,
  welding: { process, electrode: welding.electrode },
  of: { en: "rib's welds", ru: "швы ребра" },
};

export const {
  minimumLeg: ribMinimumLeg,
  maximumLeg: ribMaximumLeg,
  leastLeg: ribLeastLeg,
} = legLimits(weld, formula`min(${tw}, ${tr})`, formula`max(${tw}, ${tr})`);

const { penetration, legStressLimit } = filletLimits(weld, Kr, metalResistance);

export const ribLegStressLimit = legStressLimit;

const weldLength = value(
  "l_w",
  "mm",
  {
    en: "Working length of a rib's weld",
    ru: "Расчётная длина шва ребра",
    departure: {
      en: "The textbook counts the whole depth of the web, less 10 mm, for the welds of a support rib; on the safe side it is held to 85·β_f·K.",
      ru: "Для швов опорного ребра учебник учитывает всю высоту стенки без 10 мм; в запас прочности длина ограничена величиной 85·β_f·K.",
    },
  },
  formula`min(${hw} - 10 mm, 85 * ${penetration} * ${Kr})`,
);

export const ribLegStress = value(
  "f_r",
  "MPa",
  { en: "Stress over the leg in the rib's welds", ru: "Напряжение в швах ребра, отнесённое к катету" },
  (calc) => formula`${V} / (${calc.is(supportRib.type, "pair") ? 4 : 2} * ${Kr} * ${weldLength})`,
);
