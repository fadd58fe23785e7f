import { above, atMost, constant, formula, noted, outOfRange, override, value } from "../../calc/index.ts";
import { rope, shell } from "./inputs.ts";
import { allowableStress, drumModulus, ropeModulus } from "./material.ts";

const { diameter: D, length: L, thickness: δ, pitch: t } = shell;
const { tension: T, metalArea: Fк } = rope;

export const radius = value(
  "R",
  "mm",
  { en: "Radius of the drum", ru: "Радиус барабана", internal: true },
  formula`${D} / 2`,
);

export const lengthRatio = value(
  "L/D",
  "1",
  { en: "Relative length", ru: "Относительная длина барабана" },
  formula`${L} / ${D}`,
);

export const bendingParameter = value(
  "x",
  "1",
  { en: "Bending parameter of a long drum", ru: "Параметр изгиба длинного барабана", ref: "1.1", mark: "restored" },
  formula`${rope.diameter} * ${L} / ${D}^2`,
);

export const REDUCTION_LINE = {
  en: "The source gives c only at x = 0.1, 0.2 and 0.3, and its examples skip it. The line through those points is used down to x = 0.",
  ru: "В источнике c дано только для x = 0,1; 0,2 и 0,3, а в примерах не учтено. Прямая через эти точки продолжена до x = 0.",
};

export const allowableReduction = value(
  "c",
  "%",
  { en: "Reduction of the allowable stress", ru: "Снижение допускаемого напряжения", ref: "1.1" },
  override(shell.allowableReduction, (calc) => {
    if (atMost(calc.get(lengthRatio), 2)) return constant(0, "%");
    if (above(calc.get(bendingParameter), 0.3)) {
      return outOfRange({
        en: "the source gives no reduction for a drum with d·L/D² above 0.3",
        ru: "для барабана с d·L/D² более 0,3 снижение напряжения в источнике не дано",
      });
    }
    const slope = constant(calc.get(rope.ends) === 2 ? 50 : 25, "%");
    return noted("departure", REDUCTION_LINE, formula`${slope} * ${bendingParameter}`);
  }),
);

export const approximateThickness = value(
  "δ_п",
  "mm",
  { en: "Approximate shell thickness", ru: "Приближённая толщина стенки", ref: "(1)", mark: "restored" },
  formula`0.95 * ${T} / (${t} * ${allowableStress})`,
);

export const sizingReliefFactor = value(
  "φ_п",
  "1",
  {
    en: "Relief of the rope's tension, for sizing",
    ru: "Коэффициент ослабления натяжения при приближённой толщине",
    ref: "(2)",
    mark: "restored",
  },
  formula`1 / sqrt(1 + ${ropeModulus} * ${Fк} / (${drumModulus} * ${approximateThickness} * ${t}))`,
);

export const basicThickness = value(
  "δ_б",
  "mm",
  {
    en: "Thickness required of a short drum",
    ru: "Требуемая толщина стенки короткого барабана",
    ref: "(3)",
    mark: "restored",
  },
  formula`1.07 * ${sizingReliefFactor} * ${T} / (${t} * ${allowableStress})`,
);

export const requiredThickness = value(
  "[δ]",
  "mm",
  { en: "Required shell thickness", ru: "Требуемая толщина стенки", ref: "(3)" },
  formula`${basicThickness} / (1 - ${allowableReduction})`,
);

export const reliefFactor = value(
  "φ",
  "1",
  {
    en: "Relief of the rope's tension as the shell yields",
    ru: "Коэффициент ослабления натяжения витков",
    ref: "(2)",
    mark: "restored",
    departure: {
      en: "The source keeps φ from the approximate thickness. Formulas (4) and (9) use the actual one here, which is stricter for a thicker shell.",
      ru: "В источнике φ всюду взят по приближённой толщине. Здесь в формулах (4) и (9) он найден по фактической, что строже для более толстой стенки.",
    },
  },
  formula`1 / sqrt(1 + ${ropeModulus} * ${Fк} / (${drumModulus} * ${δ} * ${t}))`,
);

export const nominalStress = value(
  "σ_н",
  "MPa",
  { en: "Nominal hoop stress", ru: "Номинальное напряжение сжатия", ref: "(5)", mark: "restored" },
  formula`${T} / (${δ} * ${t})`,
);
