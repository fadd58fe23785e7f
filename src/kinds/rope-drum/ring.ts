import { above, assume, atLeast, constant, formula, value } from "../../calc/index.ts";
import { rings, rope, shell } from "./inputs.ts";
import { drumModulus } from "./material.ts";
import { nominalStress, radius as R, reliefFactor } from "./shell.ts";
import { rigidRingStressFactors, ringBucklingFactors, ringStressFactors } from "./tables.ts";

const { thickness: δ, pitch: t } = shell;
const { thickness: Sк } = rings;

export const requiredRingThickness = value(
  "[S_к]",
  "mm",
  { en: "Required ring thickness", ru: "Требуемая толщина кольца", ref: "(16)", mark: "restored" },
  formula`2 * ${δ} * sqrt(${δ} / ${R})`,
);

export const ringRatio = value(
  "k_1",
  "1",
  { en: "Ratio of the ring's diameters", ru: "Отношение диаметров кольца" },
  formula`${rings.innerDiameter} / ${rings.outerDiameter}`,
);

export const ringStiffness = value(
  "γ",
  "1",
  { en: "Relative stiffness of the ring", ru: "Относительная жёсткость кольца", ref: "(8)", mark: "restored" },
  formula`0.64 * (1 - ${ringRatio}^2) / (0.7 + 1.3 * ${ringRatio}^2) * sqrt(${R} / ${δ}) * (${Sк} / ${δ})`,
);

export const ringReliefFactor = value(
  "φ_0",
  "1",
  {
    en: "Relief of the rope's tension at the ring",
    ru: "Коэффициент ослабления натяжения у кольца",
    ref: "(9)",
    mark: "restored",
  },
  (calc) => (atLeast(calc.get(ringStiffness), 1) ? constant(1) : formula`0.5 * (1 + ${reliefFactor})`),
);

const relativeGap = formula`${rings.ropeGap} / sqrt(${R} * ${δ})`;

export const ringStressFactor = value(
  "ψ",
  "1",
  { en: "Stress factor at the ring", ru: "Коэффициент напряжения у кольца" },
  (calc) =>
    above(calc.get(ringStiffness), 25)
      ? rigidRingStressFactors.lookUp("factor", relativeGap)
      : ringStressFactors.lookUp(relativeGap, ringStiffness),
);

const thicknessAtRing = value(
  "δ_0",
  "mm",
  { en: "Shell thickness at the ring", ru: "Толщина стенки у кольца" },
  assume(rings.shellThickness, δ),
);

export const shellRingStress = value(
  "σ_0",
  "MPa",
  { en: "Stress in the shell at the ring", ru: "Напряжение в стенке у кольца", ref: "(7)", mark: "restored" },
  formula`${ringReliefFactor} * ${ringStressFactor} * ${rope.tension} / (${thicknessAtRing} * ${t})`,
);

export const ringBucklingFactor = value(
  "K",
  "1",
  { en: "Buckling factor of the ring", ru: "Коэффициент устойчивости кольца" },
  ringBucklingFactors.lookUp("factor", ringRatio),
);

export const ringBucklingMargin = value(
  "n_к",
  "1",
  { en: "Buckling margin of the ring", ru: "Запас устойчивости кольца", ref: "(17)", mark: "restored" },
  formula`${ringBucklingFactor} * (1 + ${ringStiffness}) / ${ringStiffness} * (${drumModulus} / ${nominalStress}) * (${Sк} / sqrt(${R} * ${δ}))^3`,
);
