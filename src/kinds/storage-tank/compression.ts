import { above, derivedParts, formula, noted, outOfRange, override, sum, type Value, value } from "../../calc/index.ts";
import { steelDensity } from "../../materials/steel.ts";
import { gravity as g } from "../../methods/gravity.ts";
import { courses, loads, material, service, tank } from "./inputs.ts";
import { radius as r } from "./shell.ts";
import { courseAbove, netThickness as e, leastNetThickness as eMin, courseHeight as h } from "./stack.ts";
import { axialFactors } from "./tables.ts";
import { courseServiceFactor, designResistance, hoopStress as σ2 } from "./wall.ts";

const { importanceFactor: γn, externalPressure: vacuum } = service;
const ψ = loads.combinationFactor;
const E = material.modulus;
const EACH = { per: courses };
const RESTORED = { mark: "restored" } as const;

const BEYOND_THE_TABLE = outOfRange({
  en: "r/e exceeds 2500, where the table of c ends; thicken the course, or give loads.axialFactor",
  ru: "r/e больше 2500, а таблица коэффициента c на этом кончается; увеличьте толщину пояса или задайте loads.axialFactor",
});

const TOO_TALL = outOfRange({
  en: "the reduced height of the wall exceeds ten radii, where the formula of hoop buckling ends",
  ru: "редуцированная высота стенки больше десяти радиусов, и формула критического кольцевого напряжения неприменима",
});

/** Without `loads`, a rule over them asks for it once and not at every course. */
export const loadedCourses = derivedParts({ en: "Courses of the wall", ru: "Пояса стенки" }, courses, (calc) => {
  if (calc.get(tank.type) === "sphere") return [];
  if (!calc.has(loads)) throw calc.find(loads.roofMass);
  return calc.parts(courses);
});

const wallMass: Value<number> = value(
  "m_ст",
  "kg",
  { en: "Mass of this course and those above", ru: "Масса этого и вышележащих поясов", ...EACH },
  (calc) => {
    const own = formula`2 * pi * ${r} * ${h} * ${courses.thickness} * ${steelDensity}`;
    const next = courseAbove(calc);
    return next === undefined ? own : formula`${own} + ${wallMass.at(next)}`;
  },
);

const roofLoad = value(
  "N_кр",
  "kN",
  { en: "Design load from the roof, snow and vacuum", ru: "Расчётная нагрузка от крыши, снега и вакуума" },
  formula`${g} * (1.1 * ${loads.roofMass} + 1.2 * ${loads.equipmentMass}) + (1.4 * ${ψ} * ${loads.snow} + 1.2 * ${vacuum}) * pi * ${r}^2`,
);

export const axialCompression = value(
  "σ_1",
  "MPa",
  { en: "Axial compressive stress", ru: "Меридиональное напряжение сжатия", ...EACH },
  formula`(${roofLoad} + 1.1 * ${g} * ${wallMass}) / (2 * pi * ${r} * ${e})`,
);

export const equivalentStress = value(
  "σ_пр",
  "MPa",
  {
    en: "Equivalent stress in the full tank",
    ru: "Приведённое напряжение в заполненном резервуаре",
    ref: "(5.9)",
    ...EACH,
  },
  formula`sqrt(${axialCompression}^2 + ${axialCompression} * ${σ2} + ${σ2}^2)`,
);

export const equivalentStressLimit = value(
  "R_пр",
  "MPa",
  { en: "Limit of the equivalent stress", ru: "Предельное приведённое напряжение", ...EACH, internal: true },
  formula`${designResistance} * ${courseServiceFactor} / ${γn}`,
);

export const designExternalPressure = value(
  "p_н",
  "MPa",
  {
    en: "Design external pressure",
    ru: "Расчётное наружное давление",
    ...RESTORED,
    departure: {
      en: "The textbook's load factor on wind is 1.2; the load codes' 1.4 is taken.",
      ru: "В учебнике коэффициент надёжности для ветра равен 1,2; принят 1,4 по нормам на нагрузки.",
    },
  },
  formula`1.2 * ${vacuum} + 1.4 * ${ψ} * ${loads.windFactor} * ${loads.wind}`,
);

const reducedCourseHeight = value(
  "h_r",
  "mm",
  { en: "Reduced height of the course", ru: "Редуцированная высота пояса", ...EACH },
  formula`${h} * (${eMin} / ${e})^2.5`,
);

export const reducedHeight = value(
  "H_r",
  "mm",
  { en: "Reduced height of the wall", ru: "Редуцированная высота стенки", ...RESTORED },
  (calc) => sum(calc.across(courses, reducedCourseHeight), "mm"),
);

export const hoopCompression = value(
  "σ_2c",
  "MPa",
  { en: "Hoop compression in the empty tank", ru: "Кольцевое напряжение сжатия в пустом резервуаре" },
  formula`${designExternalPressure} * ${r} / ${eMin}`,
);

export const criticalHoopStress = value(
  "σ_cr2",
  "MPa",
  { en: "Critical hoop stress", ru: "Критическое кольцевое напряжение", ...RESTORED },
  (calc) =>
    above(calc.get(reducedHeight), 10 * calc.get(r))
      ? TOO_TALL
      : formula`0.55 * ${E} * (${r} / ${reducedHeight}) * (${eMin} / ${r})^1.5`,
);

const slenderness = formula`${r} / ${e}`;

const c = value("c", "1", { en: "Factor of axial buckling", ru: "Коэффициент при осевом сжатии", ...EACH }, (calc) =>
  above(calc.get(slenderness), 2500)
    ? override(loads.axialFactor, BEYOND_THE_TABLE)
    : axialFactors.lookUp("c", slenderness),
);

const ONE_MODULUS = {
  en: "The course's own modulus is not used: the whole wall takes that of the tank's steel.",
  ru: "Модуль упругости пояса не используется: для всей стенки принят модуль стали резервуара.",
};

export const criticalAxialStress = value(
  "σ_cr1",
  "MPa",
  { en: "Critical axial stress", ru: "Критическое меридиональное напряжение", ...RESTORED, ...EACH },
  (calc) => {
    const stress = formula`${c} * ${E} * ${e} / ${r}`;
    return calc.given(courses.material.modulus) ? noted("remark", ONE_MODULUS, stress) : stress;
  },
);

export const stabilityRatio = value(
  "k_у",
  "1",
  {
    en: "Share of the buckling resistance in use",
    ru: "Коэффициент использования по устойчивости",
    ...RESTORED,
    ...EACH,
  },
  formula`${γn} * (${axialCompression} / ${criticalAxialStress} + ${hoopCompression} / ${criticalHoopStress})`,
);
