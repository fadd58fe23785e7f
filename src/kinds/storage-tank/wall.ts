import { assume, constant, formula, noted, override, value } from "../../calc/index.ts";
import { strengthsAt } from "../../materials/structural-steel.ts";
import { gravity as g } from "../../methods/gravity.ts";
import { courses, liquid, service, tank } from "./inputs.ts";
import { courseSteel, tankSteel } from "./material.ts";
import { buttWeldResistance, pressureAtDepth, radius as r, withAllowances } from "./shell.ts";
import { netThickness as e, hasOwnSteel, lowestCourse } from "./stack.ts";

const { elevation: z, thickness: t } = courses;
const γn = service.importanceFactor;
const EACH = { per: courses };

const LOWEST_COURSE = {
  en: "The textbook takes 0.8 for every course; the tank codes take 0.7 for the lowest.",
  ru: "В учебнике для всех поясов принято 0,8; нормы на резервуары дают для нижнего пояса 0,7.",
};

export const volume = value(
  "V",
  "m3",
  { en: "Volume of the liquid", ru: "Объём продукта" },
  formula`pi * ${r}^2 * ${liquid.height}`,
);

const ofTank = strengthsAt(tankSteel, t, EACH).designResistance;
const ofCourse = strengthsAt(courseSteel, t, EACH).designResistance;

export const designResistance = value(ofTank.symbol, "MPa", ofTank.options, (calc) =>
  calc.get(hasOwnSteel) ? ofCourse.definition : ofTank.definition,
);

const Rwy = value(
  "R_wy",
  "MPa",
  { en: "Design resistance of the butt welds", ru: "Расчётное сопротивление стыковых швов", ...EACH },
  buttWeldResistance(designResistance),
);

export const courseServiceFactor = value(
  "γ_c",
  "1",
  { en: "Service factor", ru: "Коэффициент условий работы", ...EACH, internal: true },
  override(service.serviceFactor, (calc) =>
    lowestCourse(calc) === calc.part ? noted("restored", LOWEST_COURSE, constant(0.7)) : constant(0.8),
  ),
);

export const buttTensionLimit = value(
  "R",
  "MPa",
  { en: "Limit of the hoop stress", ru: "Предельное кольцевое напряжение", ref: "(5.18)", ...EACH },
  formula`${Rwy} * ${courseServiceFactor} / ${γn}`,
);

export const designPressure = value(
  "p",
  "MPa",
  { en: "Design pressure 300 mm above the lower edge", ru: "Расчётное давление в 300 мм от нижней кромки", ...EACH },
  pressureAtDepth(formula`max(0 mm, ${liquid.height} - ${z} - 300 mm)`),
);

export const hoopStress = value(
  "σ_2",
  "MPa",
  { en: "Hoop stress", ru: "Кольцевое напряжение", ...EACH },
  formula`${designPressure} * ${r} / ${e}`,
);

export const requiredThickness = value(
  "[t]",
  "mm",
  { en: "Thickness that the hoop stress requires", ru: "Толщина, требуемая по кольцевому напряжению", ...EACH },
  withAllowances(formula`${designPressure} * ${r} / ${buttTensionLimit}`),
);

const ρw = value("ρ_w", "kg/m3", { en: "Density of water", ru: "Плотность воды" }, constant(1000, "kg/m3"));

const Hw = value(
  "H_w",
  "mm",
  { en: "Height of the water in the test", ru: "Высота налива воды при гидроиспытании" },
  assume(service.testHeight, liquid.height),
);

export const testStress = value(
  "σ_исп",
  "MPa",
  { en: "Hoop stress in the water test", ru: "Кольцевое напряжение при гидроиспытании", mark: "restored", ...EACH },
  formula`(${ρw} * ${g} * max(0 mm, ${Hw} - ${z}) + 1.25 * ${service.pressure}) * ${r} / (${t} - ${tank.minusAllowance})`,
);

export const testStressLimit = value(
  "R_исп",
  "MPa",
  {
    en: "Limit of stress in the water test",
    ru: "Предельное напряжение при гидроиспытании",
    mark: "restored",
    ...EACH,
    internal: true,
  },
  formula`0.9 * ${Rwy} / ${γn}`,
);
