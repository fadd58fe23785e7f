import { above, below, type Calc, constant, formula, outOfRange, override, value } from "../../calc/index.ts";
import { strengthsAt } from "../../materials/structural-steel.ts";
import { gravity as g } from "../../methods/gravity.ts";
import { liquid, material, service, tank } from "./inputs.ts";
import { tankSteel, thinnestPlate } from "./material.ts";
import { buttWeldResistance, lessAllowances, pressureAtDepth, radius as r, withAllowances } from "./shell.ts";

const { importanceFactor: γn, externalPressure: vacuum } = service;
const UNDER_VACUUM = { when: (calc: Calc): boolean => above(calc.get(vacuum), 0) };

const TOO_THIN = outOfRange({
  en: "the radius exceeds 750 thicknesses of the thinnest plate, where formula (5.31) ends",
  ru: "радиус больше 750 толщин самого тонкого листа, и формула (5.31) неприменима",
});

export const { designResistance } = strengthsAt(tankSteel, tank.thickness);

const Rwy = value(
  "R_wy",
  "MPa",
  { en: "Design resistance of the butt welds", ru: "Расчётное сопротивление стыковых швов" },
  buttWeldResistance(designResistance),
);

const γc = value(
  "γ_c",
  "1",
  { en: "Service factor", ru: "Коэффициент условий работы" },
  override(service.serviceFactor, constant(0.7)),
);

export const buttTensionLimit = value(
  "R",
  "MPa",
  {
    en: "Limit of stress, with 0.9 for the explosion hazard",
    ru: "Предельное напряжение с коэффициентом 0,9 на взрывоопасность",
  },
  formula`0.9 * ${Rwy} * ${γc} / ${γn}`,
);

export const designPressure = value(
  "p",
  "MPa",
  { en: "Design pressure at the bottom", ru: "Расчётное давление в нижней точке", ref: "(5.28)" },
  pressureAtDepth(liquid.height),
);

const e = value(
  "e",
  "mm",
  { en: "Thickness less the allowances", ru: "Толщина за вычетом припусков" },
  lessAllowances(tank.thickness),
);

export const membraneStress = value(
  "σ",
  "MPa",
  { en: "Membrane stress at the bottom", ru: "Мембранное напряжение в нижней точке", ref: "(5.7), (5.28)" },
  formula`${designPressure} * ${r} / (2 * ${e})`,
);

export const requiredThickness = value(
  "[t]",
  "mm",
  {
    en: "Required thickness at the bottom",
    ru: "Требуемая толщина в нижней точке",
    ref: "(5.29)",
    departure: {
      en: "Formula (5.29) has no load factors; those of the vertical tank are applied. Its denominator is read as the weld's design resistance.",
      ru: "В формуле (5.29) нет коэффициентов надёжности по нагрузке; приняты те же, что для вертикального резервуара. В знаменателе принято расчётное сопротивление шва.",
    },
  },
  withAllowances(formula`${designPressure} * ${r} / (2 * ${buttTensionLimit})`),
);

const eMin = value(
  "e_min",
  "mm",
  { en: "Least thickness less the allowances", ru: "Наименьшая толщина за вычетом припусков" },
  lessAllowances(thinnestPlate),
);

const h = value(
  "h",
  "mm",
  { en: "Depth of liquid above the equator", ru: "Высота налива над экватором" },
  formula`max(0 mm, ${liquid.height} - ${r})`,
);

export const thinPlateStress = value(
  "σ_э",
  "MPa",
  {
    en: "Hoop stress in the thin plates just above the equator",
    ru: "Кольцевое напряжение в тонких листах над экватором",
    mark: "restored",
    when: (calc) => below(calc.get(thinnestPlate), calc.get(tank.thickness)),
  },
  formula`(1.2 * ${service.pressure} * ${r} / 2 + 1.1 * ${liquid.density} * ${g} * (${h} * ${r} - ${h}^3 / (6 * ${r}))) / ${eMin}`,
);

export const vacuumStress = value(
  "σ_в",
  "MPa",
  { en: "Compressive stress under vacuum", ru: "Напряжение сжатия при вакууме", ref: "(5.30)", ...UNDER_VACUUM },
  formula`1.2 * ${vacuum} * ${r} / (2 * ${eMin})`,
);

export const criticalStress = value(
  "σ_cr",
  "MPa",
  { en: "Critical stress", ru: "Критическое напряжение", ref: "(5.31)", ...UNDER_VACUUM },
  (calc) =>
    above(calc.get(r), 750 * calc.get(eMin))
      ? TOO_THIN
      : formula`min(0.1 * ${material.modulus} * ${eMin} / ${r}, ${designResistance})`,
);

export const vacuumStressLimit = value(
  "[σ_в]",
  "MPa",
  { en: "Limit of the compressive stress", ru: "Предельное напряжение сжатия", ref: "(5.30)", internal: true },
  formula`${γc} * ${criticalStress} / ${γn}`,
);
