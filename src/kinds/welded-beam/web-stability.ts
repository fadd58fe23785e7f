import {
  type Amount,
  above,
  below,
  type Calc,
  constant,
  type Definition,
  type Formula,
  formula,
  largest,
  method,
  outOfRange,
  value,
} from "../../calc/index.ts";
import { bucklingModes, panelSide, criticalShearStress as τcr } from "./critical-stresses.ts";
import { momentAt, shearAt } from "./forces.ts";
import { span } from "./inputs.ts";
import { exemptWebSlenderness, webSlenderness } from "./local-stability.ts";
import { stabilityResistance, strengths } from "./material.ts";
import { sectionAt } from "./section.ts";
import { stiffeners } from "./section-inputs.ts";
import { localStress, meanShearStress, webEdgeStress } from "./stresses.ts";

const { normalStressLimit: R } = strengths;

const MOST_PANELS = 1000;

const TOO_MANY_PANELS = outOfRange({
  en: `the stiffeners make more than ${MOST_PANELS} panels`,
  ru: `рёбра делят стенку более чем на ${MOST_PANELS} отсеков`,
});

const SEARCH = {
  en: "the worst of the points d/2 inside the ends of each panel",
  ru: "худшая из точек, отстоящих на d/2 от краёв каждого отсека",
};

export const hasPanelsToCheck = (calc: Calc): boolean =>
  calc.given(stiffeners) && above(calc.get(webSlenderness), calc.get(exemptWebSlenderness));

/** The point of the panels where a figure is largest, as its distance from the nearer support. */
function worstPoint(figureAt: (calc: Calc, x: Amount) => Formula): Definition<number> {
  return (calc) => {
    const [L, a, inset] = [calc.get(span), calc.get(stiffeners.spacing), calc.get(panelSide) / 2];
    if (L / a > MOST_PANELS) return TOO_MANY_PANELS;
    const points: number[] = [];
    for (let panel = 0; below(panel * a, L / 2); panel++) points.push(panel * a + inset, (panel + 1) * a - inset);
    const worst = points
      .map((x) => Math.min(x, L - x))
      .map((x) => ({ x, figure: calc.get(figureAt(calc, constant(x, "mm"))) }))
      .reduce((most, each) => (each.figure > most.figure ? each : most));
    return method(SEARCH, worst.x);
  };
}

function normalStressAt(calc: Calc, x: Amount, M: Amount = momentAt(calc, x)): Formula {
  return webEdgeStress(calc, sectionAt(calc, x), M, "top");
}

const mostCompressed = value(
  "x_σ",
  "mm",
  { en: "Most compressed point of the panels", ru: "Наиболее сжатая точка отсеков" },
  worstPoint(normalStressAt),
);

const MOMENT_THERE = { en: "Bending moment there", ru: "Изгибающий момент в этой точке" };

const momentThere = value("M_σ", "kN*m", MOMENT_THERE, (calc) => momentAt(calc, mostCompressed));

const σmax = value(
  "σ_max",
  "MPa",
  { en: "Largest compressive stress in a panel", ru: "Наибольшее сжимающее напряжение в отсеке" },
  (calc) => normalStressAt(calc, mostCompressed, momentThere),
);

export const webSlendernessLimit = value(
  "[λ̄_w]",
  "1",
  {
    en: "Largest slenderness without a longitudinal stiffener",
    ru: "Наибольшая гибкость стенки без продольного ребра",
    ref: "СП 16, 8.5.3",
    mark: "restored",
  },
  formula`min(6 * sqrt(${R} / ${σmax}), 8.4)`,
);

function utilizationUnder(calc: Calc, σ: Amount, τ: Amount): Formula {
  const ofModes = bucklingModes(calc).map(({ normal, local }) =>
    local
      ? formula`sqrt((${σ} / ${normal} + ${localStress} / ${local})^2 + (${τ} / ${τcr})^2)`
      : formula`sqrt((${σ} / ${normal})^2 + (${τ} / ${τcr})^2)`,
  );
  return formula`${largest(ofModes)} * (${stabilityResistance} / ${R})`;
}

const governing = value(
  "x_w",
  "mm",
  { en: "Governing point of the panels", ru: "Опасная точка отсеков" },
  worstPoint((calc, x) => utilizationUnder(calc, normalStressAt(calc, x), meanShearStress(calc, shearAt(calc, x)))),
);

const M = value("M_w", "kN*m", MOMENT_THERE, (calc) => momentAt(calc, governing));
const Q = value("Q_w", "kN", { en: "Shear force there", ru: "Поперечная сила в этой точке" }, (calc) =>
  shearAt(calc, governing),
);
const σ = value(
  "σ_w",
  "MPa",
  { en: "Stress at the web's top edge", ru: "Напряжение у верхней кромки стенки" },
  (calc) => normalStressAt(calc, governing, M),
);
const τ = value(
  "τ_w",
  "MPa",
  { en: "Mean shear stress in the web", ru: "Среднее касательное напряжение в стенке" },
  (calc) => meanShearStress(calc, Q),
);

export const webUtilization = value(
  "U_w",
  "1",
  {
    en: "Utilization of the web's stability",
    ru: "Использование устойчивости стенки",
    ref: "(2.11), СП 16 (80)",
    mark: "restored",
  },
  (calc) => utilizationUnder(calc, σ, τ),
);
