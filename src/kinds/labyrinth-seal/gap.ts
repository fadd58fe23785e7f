import {
  above,
  assume,
  atLeast,
  atMost,
  below,
  type Calc,
  constant,
  fact,
  formula,
  override,
  value,
} from "../../calc/index.ts";
import { volumeOfAir, volumeOfSteam } from "../../methods/seal-flow.ts";
import { coefficients, flow } from "./inputs.ts";
import { pitch as t } from "./proportions.ts";
import { fin, seal, step } from "./seal-inputs.ts";
import { filledChamberCoefficients, thicknessFactors } from "./tables.ts";
import { isContactless, isRadial } from "./type.ts";

const { type, clearance: δ } = seal;
const { height: hг, inletAngle: θ0, outletAngle: θ1 } = fin;

export const specificVolume = value(
  "v_0",
  "m3/kg",
  { en: "Specific volume before the seal", ru: "Начальный удельный объём" },
  override(flow.specificVolume, (calc) =>
    (calc.is(flow.medium, "air") ? volumeOfAir : volumeOfSteam)(flow.inletPressure, flow.inletTemperature),
  ),
);

export const tipThickness = value(
  "b_к",
  "mm",
  { en: "Thickness of the tip", ru: "Толщина кромки", when: isRadial, internal: true },
  assume(fin.tipThickness, fin.thickness),
);

const r = value(
  "r",
  "mm",
  { en: "Radius of the tip's edge", ru: "Радиус скругления кромки" },
  assume(fin.edgeRadius, formula`${tipThickness} / 2`),
);

export const isBlunt = fact(
  { en: "The edge is blunt: r ≥ 0.6·δ", ru: "Кромка тупая: r ≥ 0,6·δ", ref: "5.1.1", when: isRadial },
  (calc) => atLeast(calc.get(r), 0.6 * calc.get(δ)),
);

export const designClearance = value(
  "δ_0",
  "mm",
  { en: "Design clearance", ru: "Расчётный зазор", ref: "5.1.1" },
  (calc) => {
    if (calc.is(type, "contactless-ckti")) return t;
    if (calc.is(type, "contactless-tmz")) return formula`${seal.axialRun} / 2`;
    return calc.get(isBlunt) ? δ : formula`${δ} + ${r} * (1 - cos(${θ0}))`;
  },
);

export const contraction = value(
  "μ_0",
  "1",
  { en: "Contraction of the jet", ru: "Коэффициент сужения струи", ref: "5.1.2.2", when: isRadial },
  (calc) => (calc.get(isBlunt) ? constant(1) : filledChamberCoefficients.lookUp(0, θ0)),
);

export const gapContraction = value(
  "μ",
  "1",
  {
    en: "Contraction referred to the radial clearance",
    ru: "Коэффициент сужения, отнесённый к радиальному зазору",
    ref: "5.1.3",
    when: isRadial,
  },
  formula`min(1, ${contraction} * ${designClearance} / ${δ})`,
);

const tipRatio = formula`${tipThickness} / ${δ}`;

const reattachedFactor = value(
  "β_max",
  "1",
  { en: "Correction for a jet that reattaches to the tip", ru: "Поправка при прилипании струи к кромке", ref: "5.1.3" },
  formula`1 / sqrt(1 - 2 * ${gapContraction} + 2 * ${gapContraction}^2)`,
);

const tabulatedFactor = value(
  "β_т",
  "1",
  { en: "Correction by the tip's relative thickness", ru: "Поправка по относительной толщине кромки", ref: "5.1.3" },
  thicknessFactors.lookUp("factor", tipRatio),
);

const radialThicknessFactor = override(coefficients.thicknessFactor, (calc) => {
  if (calc.get(isBlunt) || below(calc.get(tipRatio), 0.4)) return constant(1);
  if (above(calc.get(tipRatio), 4 * (1 - calc.get(gapContraction)))) return reattachedFactor;
  return formula`min(${reattachedFactor}, ${tabulatedFactor})`;
});

export const thicknessFactor = value(
  "β",
  "1",
  { en: "Correction for the tip's thickness", ru: "Поправка на толщину кромки", ref: "5.1.3" },
  (calc) => (isContactless(calc) ? constant(1) : radialThicknessFactor),
);

export const chamberDepth = value(
  "H",
  "mm",
  { en: "Depth of a chamber", ru: "Глубина камеры", ref: "5.2.1.2", when: isRadial },
  (calc) => formula`${calc.is(type, "stepped-multi") ? step.height : hг} + ${δ}`,
);

export const hasChambers = (calc: Calc): boolean => isRadial(calc) && calc.get(seal.throttles) > 1;

export const jetLength = value(
  "l",
  "mm",
  { en: "Length of the jet in a chamber", ru: "Длина струи в камере", ref: "5.2.1.4", when: hasChambers },
  (calc) => {
    if (calc.is(type, "stepped")) return formula`${t} + ${step.height}`;
    if (calc.is(type, "stepped-multi")) return formula`2 * ${t} - ${step.width} / 2`;
    if (calc.is(type, "combined")) return formula`2 * max(${t}, ${hг})`;
    return atMost(calc.get(t), calc.get(hг))
      ? formula`${t} * (1 + sin(2 * ${θ1}))`
      : formula`2 * ${t} - ${hг} + ${hг} * sin(2 * ${θ1})`;
  },
);
