import {
  assume,
  type Calc,
  constant,
  equal,
  type Formula,
  fact,
  formula,
  method,
  type Operand,
  outOfRange,
  value,
} from "../../calc/index.ts";
import { gears, ofMate } from "../../methods/gears/gear-inputs.ts";
import { isUniform, pairHardness } from "../../methods/gears/material.ts";
import { helixOf, leastContactRatioOf, α } from "../../methods/gears/mesh.ts";
import { inTable, TERMS } from "../../methods/gears/terms.ts";
import { fluctuating, gear, LABELS, layout, pinion, sizes, toothType, wheel } from "./inputs.ts";
import { herringboneWidthRatios, widthRatios } from "./tables.ts";

const { module: m, faceWidth: b } = sizes;
const { teeth: z, shift: x } = gear;
const STANDARD = { ref: inTable("3.6"), mark: "restored" } as const;
const OF_GEAR = { ...STANDARD, per: gears };

export const involute = (angle: Operand): Formula => formula`tan(${angle}) - ${angle}`;
export const isSpur = (calc: Calc): boolean => calc.is(toothType, "spur");
export const isHerringbone = (calc: Calc): boolean => calc.is(toothType, "herringbone");
const shiftsCancel = (calc: Calc): boolean => equal(calc.get(pinion.shift), -calc.get(wheel.shift));

export const totalTeeth = value(
  "z_Σ",
  "1",
  { en: "Sum of the teeth", ru: "Суммарное число зубьев", internal: true },
  formula`${pinion.teeth} + ${wheel.teeth}`,
);

export const gearShift = value("x", "1", { ...TERMS.shift, per: gears, internal: true }, x);

const xΣ = value(
  "x_Σ",
  "1",
  { en: "Sum of the shifts", ru: "Суммарный коэффициент смещения" },
  formula`${pinion.shift} + ${wheel.shift}`,
);

export const helixAngle = value("β", "deg", { ...LABELS.helixAngle, ref: "(3.2′)" }, (calc) => {
  if (isSpur(calc)) return constant(0, "deg");
  return calc.given(sizes.helixAngle)
    ? sizes.helixAngle
    : formula`acos(${m} * ${totalTeeth} / (2 * ${sizes.centerDistance}))`;
});

const β = helixAngle;
export const { transversePressureAngle, baseHelixAngle, slant } = helixOf(β);
const αt = transversePressureAngle;

export const transverseInvolute = value(
  "invα_t",
  "1",
  { en: "Involute of the transverse pressure angle", ru: "Инволюта торцового угла профиля", internal: true },
  involute(αt),
);

export const workingInvolute = value(
  "invα_tw",
  "1",
  { en: "Involute of the working pressure angle", ru: "Инволюта угла зацепления", ...STANDARD, internal: true },
  formula`${transverseInvolute} + 2 * ${xΣ} * tan(${α}) / ${totalTeeth}`,
);

const BISECTIONS = 60;

function angleOfInvolute(sought: number): number {
  let [low, high] = [0, Math.PI / 2];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    if (Math.tan(middle) - middle < sought) low = middle;
    else high = middle;
  }
  return high;
}

export const workingPressureAngle = value(
  "α_tw",
  "deg",
  { en: "Working pressure angle", ru: "Угол зацепления", ...STANDARD },
  (calc) => {
    if (shiftsCancel(calc)) return αt;
    const sought = calc.get(workingInvolute);
    if (sought <= 0) return outOfRange({ en: "the teeth do not mesh", ru: "зубья не входят в зацепление" });
    return method(
      { en: "the angle with this involute, by bisection", ru: "угол по его инволюте, делением пополам" },
      angleOfInvolute(sought),
    );
  },
);

const a = value(
  "a",
  "mm",
  { en: "Reference centre distance", ru: "Делительное межосевое расстояние" },
  formula`${m} * ${totalTeeth} / (2 * cos(${β}))`,
);

export const centerDistance = value("a_w", "mm", { ...TERMS.centerDistance, ...STANDARD }, (calc) =>
  shiftsCancel(calc) ? a : formula`${a} * cos(${αt}) / cos(${workingPressureAngle})`,
);

export const tipShortening = value(
  "Δy",
  "1",
  { en: "Tip shortening coefficient", ru: "Коэффициент уравнительного смещения", ...STANDARD },
  (calc) => (shiftsCancel(calc) ? constant(0) : formula`${xΣ} - (${centerDistance} - ${a}) / ${m}`),
);

export const pitchDiameter = value(
  "d",
  "mm",
  { ...TERMS.pitchDiameter, per: gears, ref: inTable("3.5") },
  formula`${m} * ${z} / cos(${β})`,
);

export const workingDiameter = value(
  "d_w",
  "mm",
  { ...TERMS.workingDiameter, ...OF_GEAR },
  formula`2 * ${centerDistance} * ${z} / ${totalTeeth}`,
);

export const baseDiameter = value(
  "d_b",
  "mm",
  { en: "Base diameter", ru: "Основной диаметр", per: gears },
  formula`${pitchDiameter} * cos(${αt})`,
);

export const tipDiameter = value(
  "d_a",
  "mm",
  { ...TERMS.tipDiameter, ...OF_GEAR },
  formula`${pitchDiameter} + 2 * (1 + ${x} - ${tipShortening}) * ${m}`,
);

export const rootDiameter = value(
  "d_f",
  "mm",
  { ...TERMS.rootDiameter, ...OF_GEAR },
  formula`${pitchDiameter} - 2 * (1.25 - ${x}) * ${m}`,
);

export const equivalentTeeth = value(
  "z_v",
  "1",
  { ...TERMS.equivalentTeeth, per: gears, ref: "3.6.5" },
  formula`${z} / cos(${β})^3`,
);

export const minTeeth = value(
  "z_min",
  "1",
  { ...TERMS.minTeeth, ...OF_GEAR, ref: inTable("3.3") },
  formula`17 * (1 - ${x}) * cos(${β}) * (sin(${α}) / sin(${αt}))^2`,
);

const αa = value(
  "α_a",
  "deg",
  { ...TERMS.tipPressureAngle, per: gears },
  formula`acos(${baseDiameter} / ${tipDiameter})`,
);

const βa = value(
  "β_a",
  "deg",
  { en: "Helix angle at the tip", ru: "Угол наклона на цилиндре вершин", per: gears },
  formula`atan(${tipDiameter} / ${pitchDiameter} * tan(${β}))`,
);

const tipInvolute = value(
  "invα_a",
  "1",
  { en: "Involute of the angle at the tip", ru: "Инволюта угла профиля на вершине", per: gears },
  involute(αa),
);

export const tipThickness = value(
  "s_na",
  "mm",
  { en: "Normal thickness at the tip", ru: "Нормальная толщина зуба на вершине", per: gears, ref: "ГОСТ 16532-70" },
  formula`${tipDiameter} * ((pi / 2 + 2 * ${x} * tan(${α})) / ${z} + ${transverseInvolute} - ${tipInvolute}) * cos(${βa})`,
);

export const minTipThickness = value(
  "[s_na]",
  "mm",
  { en: "Least thickness at the tip", ru: "Наименьшая толщина зуба на вершине", per: gears, internal: true },
  (calc) => formula`${isUniform(calc) ? 0.3 : 0.4} * ${m}`,
);

// A point of the flank is placed by its radius of curvature, which is its distance along the line of action.
export const tipCurvature = value(
  "ρ_a",
  "mm",
  {
    en: "Radius of curvature at the tip",
    ru: "Радиус кривизны профиля на окружности вершин",
    per: gears,
    internal: true,
  },
  formula`0.5 * ${tipDiameter} * sin(${αa})`,
);

export const involuteStart = value(
  "ρ_l",
  "mm",
  {
    en: "Radius of curvature where the involute meets the fillet",
    ru: "Радиус кривизны в граничной точке профиля",
    per: gears,
    internal: true,
  },
  formula`0.5 * ${pitchDiameter} * sin(${αt}) - (1 - ${x}) * ${m} / sin(${αt})`,
);

export const contactStart = value(
  "ρ_p",
  "mm",
  {
    en: "Radius of curvature at the lowest point of contact",
    ru: "Радиус кривизны в нижней точке активного профиля",
    per: gears,
    internal: true,
  },
  (calc) => formula`${centerDistance} * sin(${workingPressureAngle}) - ${ofMate(calc, tipCurvature)}`,
);

const reach = (name: string): Formula => formula`${z.at(name)} * tan(${αa.at(name)})`;

export const transverseContactRatio = value(
  "ε_α",
  "1",
  { ...TERMS.transverseContactRatio, ...STANDARD, ref: inTable("3.7") },
  formula`(${reach("pinion")} + ${reach("wheel")} - ${totalTeeth} * tan(${workingPressureAngle})) / (2 * pi)`,
);

export const leastContactRatio = leastContactRatioOf(slant);

export const helixWidth = value(
  "b′",
  "mm",
  { en: "Width of one helix", ru: "Ширина венца с одним направлением зуба", internal: true },
  (calc) => (isHerringbone(calc) ? formula`${b} / 2` : b),
);

export const overlapRatio = value(
  "ε_β",
  "1",
  { ...TERMS.overlapRatio, ref: inTable("3.7") },
  formula`${helixWidth} * sin(${β}) / (pi * ${m})`,
);

export const totalContactRatio = value(
  "ε_γ",
  "1",
  TERMS.totalContactRatio,
  formula`${transverseContactRatio} + ${overlapRatio}`,
);

export const pinionWidth = value("b_1", "mm", LABELS.pinionWidth, assume(sizes.pinionWidth, b));

export const widthRatio = value("ψ_d", "1", TERMS.widthRatio, formula`${b} / ${workingDiameter.at("pinion")}`);

const DUTIES = {
  soft: { en: "a gear up to 350 HB, steady load", ru: "есть колесо до 350 HB, спокойная нагрузка" },
  "soft fluctuating": {
    en: "a gear up to 350 HB, sharply changing load",
    ru: "есть колесо до 350 HB, резко изменяющаяся нагрузка",
  },
  hard: { en: "both gears hard, steady load", ru: "оба колеса твёрдые, спокойная нагрузка" },
  "hard fluctuating": {
    en: "both gears hard, sharply changing load",
    ru: "оба колеса твёрдые, резко изменяющаяся нагрузка",
  },
};

const widthDuty = fact<string>({ en: "Hardness and load", ru: "Твёрдость и нагрузка", meanings: DUTIES }, (calc) =>
  calc.get(fluctuating) ? `${calc.get(pairHardness)} fluctuating` : calc.get(pairHardness),
);

export const maxWidthRatio = value(
  "[ψ_d]",
  "1",
  { en: "Largest face width ratio", ru: "Наибольший коэффициент ширины венца" },
  (calc) => (isHerringbone(calc) ? herringboneWidthRatios : widthRatios).lookUp(layout, widthDuty),
);

export const minHelixAngle = value(
  "β_min",
  "deg",
  {
    en: "Least advisable helix angle",
    ru: "Наименьший рекомендуемый угол наклона",
    internal: true,
    when: (calc) => !isSpur(calc),
  },
  (calc) => constant(isHerringbone(calc) ? 25 : 8, "deg"),
);

export const maxHelixAngle = value(
  "β_max",
  "deg",
  {
    en: "Largest advisable helix angle",
    ru: "Наибольший рекомендуемый угол наклона",
    internal: true,
    when: minHelixAngle,
  },
  (calc) => constant(isHerringbone(calc) ? 40 : 20, "deg"),
);
