import { atLeast, type Calc, type Cell, formula, noted, value } from "../../calc/index.ts";
import { gasket } from "./gasket-inputs.ts";
import { boltDiameter as d, hubBase, isWeldNeck, loose } from "./geometry.ts";
import { bolts, flange, inputs, ring } from "./inputs.ts";
import {
  boltDiameters,
  boltMargins,
  boltPitches,
  facingPressures,
  gasketPressures,
  gasketTemperatures,
  gasketWidths,
  typePressures,
} from "./tables.ts";

const { innerDiameter: D, hubThickness: S0 } = flange;
const { shellThickness: S, corrosionAllowance: c } = inputs;
const Dб = bolts.circleDiameter;

const isVesselSize = (calc: Calc): boolean => atLeast(calc.get(D), 400);
const serviceRow = (calc: Calc): Cell<string> =>
  calc.is(gasket.material, "asbestos-board", "ptfe") ? gasket.material : gasket.service;

export const pressureMagnitude = value(
  "P",
  "MPa",
  { en: "Magnitude of the pressure", ru: "Давление по абсолютной величине", internal: true },
  formula`abs(${inputs.pressure})`,
);

export const typePressureLimit = value(
  "[P]_ф",
  "MPa",
  { en: "Highest pressure for the type", ru: "Наибольшее давление для типа фланца", ref: "1", internal: true },
  typePressures.lookUp("pressure", inputs.type),
);

export const facingPressureLimit = value(
  "[P]_у",
  "MPa",
  {
    en: "Highest pressure for the facing",
    ru: "Наибольшее давление для уплотнительной поверхности",
    ref: "1",
    internal: true,
  },
  facingPressures.lookUp("pressure", inputs.facing),
);

export const lowestGasketTemperature = value(
  "t_min",
  "degC",
  { en: "Lowest temperature for the gasket", ru: "Наименьшая температура для прокладки", ref: "2", internal: true },
  (calc) => gasketTemperatures.lookUp("lowest", serviceRow(calc)),
);

export const highestGasketTemperature = value(
  "t_max",
  "degC",
  { en: "Highest temperature for the gasket", ru: "Наибольшая температура для прокладки", ref: "2", internal: true },
  (calc) => gasketTemperatures.lookUp("highest", serviceRow(calc)),
);

export const gasketPressureLimit = value(
  "[P]_п",
  "MPa",
  { en: "Highest pressure for the gasket", ru: "Наибольшее давление для прокладки", ref: "2", internal: true },
  (calc) => gasketPressures.lookUp(serviceRow(calc), inputs.facing),
);

export const maxHubThickness = value(
  "S_0.max",
  "mm",
  {
    en: "Largest hub thickness at the shell",
    ru: "Наибольшая толщина втулки у обечайки",
    ref: "3",
    when: isWeldNeck,
    internal: true,
  },
  formula`min(1.3 * ${S}, ${S} + 5 mm)`,
);

export const requiredHubLength = value(
  "[l]",
  "mm",
  { en: "Required hub length", ru: "Требуемая высота втулки", ref: "3" },
  (calc) =>
    isWeldNeck(calc) ? formula`3 * (${flange.hubBaseThickness} - ${S0})` : formula`0.5 * sqrt(${D} * (${S0} - ${c}))`,
);

export const requiredBoltCircle = value(
  "[D_б]",
  "mm",
  { en: "Required bolt circle", ru: "Требуемый диаметр болтовой окружности", ref: "3", mark: "restored" },
  (calc) =>
    calc.get(loose)
      ? formula`${ring.innerDiameter} + 2 * (${d} + 8 mm)`
      : formula`${D} + 2 * (${hubBase(calc)} + ${d} + 6 mm)`,
);

const MISPRINT = {
  en: "Table 4 prints 60 mm for a normal M36 nut, less than for a reduced one. 70 mm, which follows the row, is used.",
  ru: "В табл. 4 для обычной гайки M36 напечатано 60 мм — меньше, чем для уменьшенной. По ходу ряда принято 70 мм.",
};

const nutMargin = value("a′", "mm", { en: "Room for the nuts", ru: "Добавка для размещения гаек" }, (calc) => {
  const margin = boltMargins.lookUp(calc.get(bolts.nut), bolts.size);
  return calc.is(bolts.size, "M36") && calc.is(bolts.nut, "normal") ? noted("departure", MISPRINT, margin) : margin;
});

export const requiredOuterDiameter = value(
  "[D_н]",
  "mm",
  { en: "Required outer diameter", ru: "Требуемый наружный диаметр", ref: "3" },
  formula`${Dб} + ${nutMargin}`,
);

/** That of the part which the bolts pass through. */
export const boltedDiameter = value(
  "D_н",
  "mm",
  { en: "Outer diameter of the bolted part", ru: "Наружный диаметр детали с отверстиями под болты", internal: true },
  (calc) => (calc.get(loose) ? ring.outerDiameter : flange.outerDiameter),
);

const gasketMargin = value(
  "e′",
  "mm",
  { en: "Room between the gasket and the bolts", ru: "Добавка между прокладкой и болтами" },
  boltMargins.lookUp("gasket", bolts.size),
);

export const maxGasketDiameter = value(
  "[D_н.п]",
  "mm",
  {
    en: "Largest gasket diameter",
    ru: "Наибольший наружный диаметр прокладки",
    ref: "3",
    when: (calc) => !calc.get(loose),
  },
  formula`${Dб} - ${gasketMargin}`,
);

export const requiredGasketWidth = value(
  "[b_п]",
  "mm",
  { en: "Required gasket width", ru: "Требуемая ширина прокладки", ref: "3", when: isVesselSize },
  (calc) => gasketWidths.lookUp(calc.is(gasket.material, "other-metal") ? "metal" : "soft", D),
);

export const requiredBoltDiameter = value(
  "[d]",
  "mm",
  { en: "Recommended bolt diameter", ru: "Рекомендуемый диаметр болтов", ref: "3", when: isVesselSize },
  boltDiameters.lookUp(pressureMagnitude, D),
);

const pitchRatio = value(
  "k",
  "1",
  { en: "Largest bolt pitch, in diameters", ru: "Наибольший шаг болтов в диаметрах" },
  boltPitches.lookUp("largest", pressureMagnitude),
);

export const requiredBoltCount = value(
  "[n]",
  "1",
  { en: "Required number of bolts", ru: "Требуемое число болтов", ref: "3" },
  formula`4 * ceil(pi * ${Dб} / (4 * ${pitchRatio} * ${d}))`,
);
