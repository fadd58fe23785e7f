import { type Calc, equal, formula, noted, toBase, value } from "../../calc/index.ts";
import { buttLimits } from "../../methods/welds/butt.ts";
import { butt, bendingMoment as M, force as N, shear as Q, thickness as t, welding } from "./inputs.ts";
import { steel, strengths } from "./material.ts";

const { width: b, angle: α, backWeld } = butt;

const CRATERS = {
  en: "The textbook deducts 10 mm for the ends and СНиП II-23-81* two thicknesses; the larger is taken.",
  ru: "Учебник вычитает на концы шва 10 мм, СНиП II-23-81* — две толщины; принято большее.",
};

export const isSquare = (calc: Calc): boolean => equal(calc.get(α), toBase(90, "deg"));

export const { buttTensionLimit, buttCompressionLimit } = buttLimits({ steel, strengths, welding, backWeld });

export const weldLength = value(
  "l_w",
  "mm",
  { en: "Working length of the weld", ru: "Расчётная длина шва" },
  (calc) => {
    const drawn = isSquare(calc) ? b : formula`${b} / sin(${α})`;
    return calc.get(butt.runOffTabs) ? drawn : noted("departure", CRATERS, formula`${drawn} - max(10 mm, 2 * ${t})`);
  },
);

const axialStress = value(
  "σ_N",
  "MPa",
  { en: "Normal stress from the force", ru: "Нормальное напряжение от продольной силы", ref: "(1.28), (1.31)" },
  (calc) =>
    isSquare(calc) ? formula`${N} / (${t} * ${weldLength})` : formula`${N} * sin(${α}) / (${t} * ${weldLength})`,
);

const bendingStress = value(
  "σ_M",
  "MPa",
  { en: "Normal stress from the moment", ru: "Нормальное напряжение от момента" },
  formula`6 * ${M} / (${t} * ${weldLength}^2)`,
);

export const tensileStress = value(
  "σ_t",
  "MPa",
  { en: "Largest tensile stress", ru: "Наибольшее растягивающее напряжение", ref: "(1.34)" },
  formula`max(0 MPa, ${bendingStress} + ${axialStress})`,
);

export const compressiveStress = value(
  "σ_c",
  "MPa",
  { en: "Largest compressive stress", ru: "Наибольшее сжимающее напряжение", ref: "(1.29)" },
  formula`max(0 MPa, ${bendingStress} - ${axialStress})`,
);

export const shearStress = value(
  "τ",
  "MPa",
  { en: "Largest shear stress", ru: "Наибольшее касательное напряжение", ref: "(1.32), (1.35)" },
  (calc) =>
    isSquare(calc)
      ? formula`1.5 * ${Q} / (${t} * ${weldLength})`
      : formula`abs(${N}) * cos(${α}) / (${t} * ${weldLength})`,
);

export const equivalentStress = value(
  "σ_e",
  "MPa",
  {
    en: "Equivalent stress",
    ru: "Приведённое напряжение",
    ref: "(1.36)",
    when: (calc) => calc.get(Q) > 0 && (calc.get(N) !== 0 || calc.get(M) > 0),
  },
  formula`sqrt(max(${tensileStress}, ${compressiveStress})^2 + 3 * (${Q} / (${t} * ${weldLength}))^2)`,
);

export const equivalentStressLimit = value(
  "[σ_e]",
  "MPa",
  {
    en: "Limit of the equivalent stress",
    ru: "Предельное приведённое напряжение",
    internal: true,
    when: equivalentStress,
  },
  (calc) => formula`1.15 * ${calc.get(tensileStress) > 0 ? buttTensionLimit : buttCompressionLimit}`,
);

export const plateStress = value(
  "σ",
  "MPa",
  { en: "Stress in the plate beside the weld", ru: "Напряжение в листе у стыка", ref: "(1.8), (1.40)" },
  formula`abs(${N}) / (${t} * ${b}) + 6 * ${M} / (${t} * ${b}^2)`,
);
