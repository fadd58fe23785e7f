import {
  above,
  type Calc,
  type Cell,
  type Definition,
  formula,
  noted,
  numberOf,
  type Recipe,
  value,
} from "../../calc/index.ts";
import { nominalDiameter } from "../../materials/threads.ts";
import { bolts, frame, pads } from "./inputs.ts";
import { channels, foundationBolts, padHeights } from "./tables.ts";

const { length: L, width: B, height: H } = frame;

const FLOOR = {
  en: "The table ends short of this size. Its last row is kept as a floor, since a larger size needs no less.",
  ru: "Таблица не доходит до этого размера. Её последняя строка принята как нижний предел: большему размеру требуется не меньше.",
};

interface BySize<Column> {
  readonly rowHeads: readonly unknown[];
  lookUp(column: Column, size: Cell<number> | number): Recipe<number>;
}

function atLeastLastRow<Column>(
  table: BySize<Column>,
  column: NoInfer<Column>,
  size: Cell<number>,
): Definition<number> {
  const last = Number(table.rowHeads.at(-1));
  return (calc) =>
    above(calc.get(size), last) ? noted("departure", FLOOR, table.lookUp(column, last)) : table.lookUp(column, size);
}

const isCast = (calc: Calc): boolean => calc.is(frame.type, "cast");
const isWelded = (calc: Calc): boolean => calc.is(frame.type, "welded");

export const requiredHeight = value(
  "[H]",
  "mm",
  { en: "Required height", ru: "Требуемая высота" },
  formula`0.09 * ${L}`,
);

export const boltDiameter = value(
  "d",
  "mm",
  { en: "Diameter of the foundation bolts", ru: "Диаметр фундаментных болтов", internal: true },
  nominalDiameter(bolts.size),
);

export const requiredBoltDiameter = value(
  "[d]",
  "mm",
  { en: "Required diameter of the bolts", ru: "Требуемый диаметр болтов" },
  atLeastLastRow(foundationBolts, "diameter", L),
);

export const requiredBoltCount = value(
  "[z]",
  "1",
  { en: "Required number of bolts", ru: "Требуемое число болтов" },
  atLeastLastRow(foundationBolts, "count", L),
);

export const requiredChannelHeight = value(
  "H_шв",
  "mm",
  {
    en: "Height of the smallest channel that takes the bolts",
    ru: "Высота наименьшего швеллера под болты",
    when: isWelded,
  },
  atLeastLastRow(channels, "height", boltDiameter),
);

export const requiredFlangeWidth = value(
  "[b_п]",
  "mm",
  { en: "Width of that channel's flange", ru: "Ширина полки этого швеллера", when: isWelded },
  atLeastLastRow(channels, "flangeWidth", boltDiameter),
);

export const reducedSize = value(
  "N",
  "m",
  { en: "Reduced size of the casting", ru: "Приведённый габарит отливки", when: isCast },
  formula`0.25 * (2 * ${L} + ${B} + ${H})`,
);

export const requiredWallThickness = value(
  "[δ]",
  "mm",
  { en: "Required wall thickness", ru: "Требуемая толщина стенок", mark: "unconfirmed", when: isCast },
  formula`max(10 * sqrt(${numberOf("m", reducedSize)}), 7)`.gives("mm"),
);

export const largestSize = value(
  "L_max",
  "mm",
  { en: "Largest size of the casting", ru: "Наибольший габарит отливки", when: isCast, internal: true },
  formula`max(${L}, ${B}, ${H})`,
);

export const requiredPadHeight = value(
  "[h_1]",
  "mm",
  { en: "Required height of the pads", ru: "Требуемая высота платиков", when: isCast },
  atLeastLastRow(padHeights, "height", largestSize),
);

export const padScrewDiameter = value(
  "d_в",
  "mm",
  { en: "Diameter of the screws in the pads", ru: "Диаметр винтов крепления узлов", internal: true },
  nominalDiameter(pads.screws.size),
);
