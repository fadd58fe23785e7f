import {
  assume,
  type Calc,
  type Definition,
  fact,
  formula,
  method,
  omitted,
  outOfRange,
  override,
  value,
} from "../../calc/index.ts";
import { hub, spline } from "./inputs.ts";
import { legibleSizes, restoredSizes } from "./tables.ts";

/** z, d and D; nothing for text that is not three figures joined by a sign of multiplication. */
function figuresOfSize(calc: Calc): number[] {
  const figures = calc.get(spline.size).split(/\s*[x×х*]\s*/i);
  const isLegible = figures.length === 3 && figures.every((figure) => /^\d+([.,]\d+)?$/.test(figure));
  return isLegible ? figures.map((figure) => Number(figure.replace(",", "."))) : [];
}

function fromSize(position: 0 | 1 | 2): Definition<number> {
  return (calc) => {
    const figure = figuresOfSize(calc)[position];
    return figure === undefined ? omitted() : method({ en: "From the size z×d×D", ru: "По размеру z×d×D" }, figure);
  };
}

export const isSizeLegible = fact(
  { en: "The size is written as z×d×D", ru: "Размер записан в виде z×d×D" },
  (calc) => figuresOfSize(calc).length > 0,
);

export const teeth = value("z", "1", { en: "Number of teeth", ru: "Число зубьев", internal: true }, fromSize(0));

export const innerDiameter = value(
  "d",
  "mm",
  { en: "Inner diameter", ru: "Внутренний диаметр", internal: true },
  fromSize(1),
);

export const outerDiameter = value(
  "D",
  "mm",
  { en: "Outer diameter", ru: "Наружный диаметр", internal: true },
  fromSize(2),
);

const keyOfSize = (calc: Calc): string => figuresOfSize(calc).join("x");

function tableOfSize(calc: Calc): typeof legibleSizes | undefined {
  return [legibleSizes, restoredSizes].find(({ keys }) => keys.includes(keyOfSize(calc)));
}

const NOT_STANDARD = outOfRange({ en: "the size is not in table 5.21", ru: "такого размера нет в табл. 5.21" });

export const isStandardSize = fact(
  { en: "The size is in table 5.21", ru: "Размер есть в табл. 5.21" },
  (calc) => tableOfSize(calc) !== undefined,
);

export const series = fact<string>(
  {
    en: "Series",
    ru: "Серия",
    meanings: {
      light: { en: "light", ru: "лёгкая" },
      medium: { en: "medium", ru: "средняя" },
      heavy: { en: "heavy", ru: "тяжёлая" },
    },
  },
  (calc) => tableOfSize(calc)?.lookUp("series", keyOfSize(calc)) ?? NOT_STANDARD,
);

export const standardWidth = value(
  "b_табл",
  "mm",
  { en: "Standard tooth width", ru: "Стандартная ширина зуба", internal: true },
  (calc) => tableOfSize(calc)?.lookUp("width", keyOfSize(calc)) ?? NOT_STANDARD,
);

export const shaftChamfer = value(
  "f_в",
  "mm",
  { en: "Chamfer of the shaft's tooth", ru: "Фаска зуба вала", internal: true },
  (calc) => {
    const listed = tableOfSize(calc)?.lookUp("chamfer", keyOfSize(calc));
    return listed ? override(spline.chamfer, listed) : spline.chamfer;
  },
);

export const hubChamfer = value(
  "f_с",
  "mm",
  { en: "Chamfer of the hub's tooth", ru: "Фаска зуба ступицы", internal: true },
  assume(hub.chamfer, shaftChamfer),
);

export const meanDiameter = value(
  "d_с",
  "mm",
  { en: "Mean diameter", ru: "Средний диаметр", ref: "5.3.2" },
  formula`(${outerDiameter} + ${innerDiameter}) / 2`,
);

export const contactHeight = value(
  "h",
  "mm",
  { en: "Height of the flanks in contact", ru: "Высота поверхности контакта зубьев", ref: "5.3.2" },
  formula`(${outerDiameter} - ${innerDiameter}) / 2 - ${shaftChamfer} - ${hubChamfer}`,
);
