import { type Definition, fact, override, type Text, type Value, value } from "../../calc/index.ts";
import { type KeySize, keysByDiameter, keysByWidth } from "../../materials/key-tables.ts";
import { key, shaftDiameter } from "./inputs.ts";
import { lengths } from "./tables.ts";

function forTheShaft(size: KeySize): Definition<number> {
  return (calc) => keysByDiameter[calc.get(key.series)].lookUp(size, shaftDiameter);
}

function forTheWidth(size: KeySize): Definition<number> {
  return (calc) => keysByWidth[calc.get(key.series)].lookUp(size, keyWidth);
}

function tabulated(symbol: string, label: Text, definition: Definition<number>): Value<number> {
  return value(symbol, "mm", { ...label, internal: true }, definition);
}

export const standardWidth = tabulated(
  "b_табл",
  { en: "Standard width for the shaft", ru: "Стандартная ширина шпонки для вала" },
  forTheShaft("width"),
);

export const standardHeight = tabulated(
  "h_табл",
  { en: "Standard height for the shaft", ru: "Стандартная высота шпонки для вала" },
  forTheShaft("height"),
);

export const standardDepth = tabulated(
  "t_1табл",
  { en: "Standard depth of the groove", ru: "Стандартная глубина паза вала" },
  forTheShaft("shaftDepth"),
);

export const keyWidth = value("b", "mm", { en: "Key width", ru: "Ширина шпонки" }, override(key.width, standardWidth));

export const keyHeight = value(
  "h",
  "mm",
  { en: "Key height", ru: "Высота шпонки", when: keyWidth },
  override(key.height, forTheWidth("height")),
);

export const shaftDepth = value(
  "t_1",
  "mm",
  { en: "Depth of the shaft's groove", ru: "Глубина паза вала", when: keyWidth },
  override(key.shaftDepth, forTheWidth("shaftDepth")),
);

export const minLength = tabulated(
  "l_min",
  { en: "Shortest key of this section", ru: "Наименьшая длина шпонки этого сечения" },
  forTheWidth("minLength"),
);

export const maxLength = tabulated(
  "l_max",
  { en: "Longest key of this section", ru: "Наибольшая длина шпонки этого сечения" },
  forTheWidth("maxLength"),
);

export const isStandardWidth = fact(
  { en: "The width is one of the standard's", ru: "Ширина шпонки есть в стандарте" },
  (calc) => calc.inRange(minLength),
);

export const standardLength = tabulated(
  "l_табл",
  { en: "Longest standard length within the key's", ru: "Ближайшая не большая длина из стандартного ряда" },
  lengths.lookUp("length", key.length),
);
