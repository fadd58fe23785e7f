import {
  atLeast,
  atMost,
  type Calc,
  type Cell,
  type Definition,
  equal,
  fact,
  noted,
  outOfRange,
  override,
  value,
} from "../../calc/index.ts";
import { catalogue } from "./catalogue-tables.ts";
import { bearing, doubled, TYPES } from "./inputs.ts";
import { lubrication } from "./service-inputs.ts";
import { ballsAt12Degrees, ballsAt15Degrees, steepBalls } from "./tables.ts";

const { designation } = bearing;
const LISTED = catalogue.keys;

export const inCatalogue = fact(
  { en: "The bearing is in the source's catalogue", ru: "Подшипник есть в каталоге источника" },
  (calc) => calc.is(designation, ...LISTED),
);

export const listedType = fact<string>(
  { en: "Type by the ГОСТ designation", ru: "Тип по обозначению ГОСТ", meanings: TYPES, when: inCatalogue },
  catalogue.lookUp("type", designation),
);

export const bearingType = fact<string>({ en: "Type of bearing", ru: "Тип подшипника", meanings: TYPES }, (calc) =>
  calc.given(bearing.type) || !calc.get(inCatalogue) ? bearing.type : catalogue.lookUp("type", designation),
);

export const isType = (calc: Calc, ...types: (keyof typeof TYPES)[]): boolean =>
  types.some((type) => calc.get(bearingType) === type);
export const isThrust = (calc: Calc): boolean => isType(calc, "thrust-ball", "thrust-roller");
export const isSpherical = (calc: Calc): boolean => isType(calc, "self-aligning-ball", "spherical-roller");

export const isOpposed = fact(
  { en: "It works against the other support's bearing", ru: "Подшипник работает в паре с подшипником второй опоры" },
  (calc) => isType(calc, "angular-ball", "tapered-roller") && !calc.get(doubled),
);

function givenOrListed(input: Cell<number>, listed: Definition<number>): Definition<number> {
  return (calc) => (calc.get(inCatalogue) ? override(input, listed) : input);
}

export const bore = value("d", "mm", { en: "Bore", ru: "Диаметр отверстия" }, (calc) =>
  calc.get(inCatalogue) ? catalogue.lookUp("d", designation) : bearing.bore,
);

export const outerDiameter = value("D", "mm", { en: "Outer diameter", ru: "Наружный диаметр" }, (calc) =>
  calc.get(inCatalogue) ? catalogue.lookUp("D", designation) : bearing.outerDiameter,
);

export const width = value(
  "B",
  "mm",
  { en: "Width", ru: "Ширина" },
  givenOrListed(bearing.width, catalogue.lookUp("B", designation)),
);

const OLD_RATINGS = {
  en: "The catalogue's ratings date from the 1970s; give the maker's where you have them.",
  ru: "Грузоподъёмности в каталоге относятся к 1970-м годам; по возможности задайте данные изготовителя.",
};

export const basicDynamicRating = value(
  "C",
  "N",
  { en: "Dynamic load rating of one bearing", ru: "Динамическая грузоподъёмность одного подшипника", internal: true },
  givenOrListed(bearing.dynamicRating, noted("remark", OLD_RATINGS, catalogue.lookUp("C", designation))),
);

export const basicStaticRating = value(
  "C_0",
  "N",
  { en: "Static load rating of one bearing", ru: "Статическая грузоподъёмность одного подшипника", internal: true },
  givenOrListed(bearing.staticRating, catalogue.lookUp("C0", designation)),
);

const MERGED_SPEEDS = {
  en: "Where the catalogue's row has no speed of its own, the next lower one is taken. It is not reduced for a heavy load or a doubled set, as makers do.",
  ru: "Если в строке каталога нет своей частоты вращения, принята ближайшая меньшая. Снижение при тяжёлой нагрузке и для сдвоенных подшипников, которое вводят изготовители, не учтено.",
};

export const limitingSpeed = value(
  "n_пр",
  "rpm",
  { en: "Limiting speed", ru: "Предельная частота вращения" },
  givenOrListed(bearing.limitingSpeed, (calc) =>
    noted(
      "restored",
      MERGED_SPEEDS,
      catalogue.lookUp(calc.is(lubrication.type, "grease") ? "grease" : "oil", designation),
    ),
  ),
);

export const contactAngle = value(
  "α",
  "deg",
  { en: "Contact angle", ru: "Угол контакта", internal: true, when: (calc) => isType(calc, "angular-ball") },
  givenOrListed(bearing.contactAngle, catalogue.lookUp("α", designation)),
);

/** The block of table 6.1 for an angular ball bearing. An angle that has none is out of range. */
export function angularTable(calc: Calc): typeof ballsAt12Degrees {
  const α = calc.getIn("deg", contactAngle);
  if (equal(α, 12)) return ballsAt12Degrees;
  if (equal(α, 15)) return ballsAt15Degrees;
  if (steepBalls.rows.some(([most, least]) => atLeast(α, Number(least)) && atMost(α, Number(most)))) return steepBalls;
  throw outOfRange({
    en: "table 6.1 has only the contact angles 12°, 15°, 18–20°, 24–26°, 30°, 35–36° and 40°",
    ru: "в табл. 6.1 есть только углы контакта 12°, 15°, 18–20°, 24–26°, 30°, 35–36° и 40°",
  });
}

/** For an angular ball bearing, the figure exists only at the contact angles that table 6.1 takes. */
export function atTabulatedAngle(definition: Definition<number>): Definition<number> {
  return (calc) => {
    if (isType(calc, "angular-ball")) angularTable(calc);
    return definition;
  };
}
