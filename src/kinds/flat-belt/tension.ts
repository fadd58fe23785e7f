import { assume, atLeast, below, type Calc, constant, formula, noted, value } from "../../calc/index.ts";
import { SHAFT_LOAD } from "../../methods/open-drive/terms.ts";
import { layout, minCenterDistance } from "./belt.ts";
import { belt, pretension as givenPretension, inclination, PRETENSION, tensioning } from "./inputs.ts";

export const isAutomatic = (calc: Calc): boolean => calc.is(tensioning, "automatic");

const LARGE_DISTANCE = {
  en: "The source gives 2.25 N/mm for a comparatively large centre distance, without a figure. The limit of (2.5) is taken, as its example suggests.",
  ru: "В источнике 2,25 Н/мм дано для сравнительно большого межосевого расстояния, без числа. По примеру источника границей принято условие (2.5).",
};

export const advisedPretension = value(
  "[s_0]",
  "N/mm",
  { en: "Advised pretension", ru: "Рекомендуемое предварительное натяжение", ref: "2.2.4" },
  (calc) => {
    if (isAutomatic(calc)) return constant(2.5, "N/mm");
    const isLongAndLevel =
      below(calc.getIn("deg", inclination), 60) &&
      atLeast(calc.get(layout.centerDistance), calc.get(minCenterDistance));
    return isLongAndLevel ? noted("departure", LARGE_DISTANCE, constant(2.25, "N/mm")) : constant(2, "N/mm");
  },
);

export const pretension = value("s_0", "N/mm", PRETENSION, assume(givenPretension, advisedPretension));

export const initialTension = value(
  "S_0",
  "N",
  { en: "Initial tension of the belt", ru: "Начальное натяжение ремня", ref: "(2.11)", mark: "restored" },
  formula`${pretension} * ${belt.width} * ${belt.plies}`,
);

export const workingShaftLoad = value(
  "Q",
  "N",
  { ...SHAFT_LOAD, ref: "(2.14)", mark: "restored" },
  formula`2 * ${initialTension} * sin(${layout.wrapAngle} / 2)`,
);

export const shaftLoad = value(
  "Q_max",
  "N",
  {
    en: "Largest load on the shafts, for their design",
    ru: "Наибольшая (расчётная) нагрузка на валы",
    ref: "(2.15)",
    mark: "restored",
  },
  (calc) => (isAutomatic(calc) ? workingShaftLoad : formula`1.5 * ${workingShaftLoad}`),
);
