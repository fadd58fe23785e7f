import type { Text } from "../text.ts";
import { type Measure, UNITS, type Unit } from "../units.ts";
import { unitToShow } from "./dimensions.ts";
import { FUNCTIONS } from "./functions.ts";
import {
  bareValueOf,
  countsTurns,
  everyPart,
  hasPi,
  isLike,
  measureOf,
  outcomeOfShape,
  partsOf,
  type Shape,
  turnsIn,
  unitsIn,
} from "./shape.ts";
import { ExpressionError } from "./tree.ts";

/** What mechanics gets from ω, and never from revolutions alone. */
const DYNAMIC: readonly Unit[] = ["N", "N*m", "W", "MPa"];

/** The numbers by which textbook formulas convert each measure's units. Here they would convert a second time. */
const CONVERSIONS: Partial<Record<Measure, readonly number[]>> = {
  rotation: [30, 60, 60_000, 9.55, 9549, 9550, 9.55e6, 974, 975],
  angle: [180, 360, 57.3],
  power: [102, 1000],
  moment: [1000, 2000],
};

const REVOLUTIONS: Text = {
  en: "a speed of rotation counts revolutions here, not radians; write ω as 2 * pi * n with n in rpm, and n as ω / (2 * pi) with ω in 1/s",
  ru: "частота вращения считается здесь в оборотах, а не в радианах; ω пишите как 2 * pi * n, где n в об/мин, а n — как ω / (2 * pi), где ω в 1/с",
};
const KELVINS: Text = {
  en: "K is a difference of temperatures here; write a temperature in °C",
  ru: "в К здесь задаётся разность температур; саму температуру пишите в °C",
};

/**
 * Throws where a user's expression has sound dimensions, but may mean another figure than it gives.
 * The sides are those of a comparison, or a `calc` and its input.
 */
export function refuseAmbiguities(sides: readonly Shape[]): void {
  const parts = sides.flatMap(everyPart);
  const [fault] = [
    ...sides.map((side) => inConversion(side, sides)),
    ...parts.map(inFunction),
    ...parts.map(inOperation),
    amongAlike(sides),
    ...sides.map(inTurns),
    inRates(sides),
  ].filter((each) => each !== undefined);
  if (fault) throw new ExpressionError(fault);
}

function inConversion(side: Shape, sides: readonly Shape[]): Text | undefined {
  const units = [...unitsIn(side), ...sides.flatMap((each) => unitToShow(outcomeOfShape(each)) ?? [])];
  const suspects = units.flatMap((unit) => (unit === "%" ? 100 : (CONVERSIONS[UNITS[unit].measure] ?? [])));
  const factor = everyPart(side)
    .flatMap((part) => (part.type === "binary" && "*/".includes(part.operator) ? partsOf(part) : []))
    .map(bareValueOf)
    .find((value) => value !== undefined && suspects.includes(value));
  if (factor === undefined) return undefined;
  return {
    en: `${factor} looks like a conversion of units, which normcheck makes itself; write the formula without it (ω is 2 * pi * n), or give the number a name or a unit`,
    ru: `${factor} похоже на перевод единиц, который normcheck выполняет сам; запишите формулу без него (ω — это 2 * pi * n) либо дайте числу имя или единицу`,
  };
}

function inFunction(part: Shape): Text | undefined {
  if (part.type !== "call") return undefined;
  const { name, terms } = part;
  const { takesAngle, takesMany, rounds } = FUNCTIONS[name];
  if (takesMany) return amongAlike(terms);
  const [argument] = terms as [Shape];
  if (takesAngle && measureOf(argument) !== "angle" && !hasPi(argument)) {
    return {
      en: `${name} takes an angle, not a plain number; write it like 20 deg or 0.35 rad`,
      ru: `аргумент ${name} — угол, а не безразмерное число; пишите, например, 20 deg или 0.35 rad`,
    };
  }
  if (!rounds || !(measureOf(argument) === "angle" || isPercentage(argument))) return undefined;
  return {
    en: `${name} takes a plain number, not an angle or a percentage; compare the figure itself`,
    ru: `аргумент ${name} — безразмерное число, а не угол и не проценты; сравнивайте саму величину`,
  };
}

function inOperation(part: Shape): Text | undefined {
  if (part.type !== "binary") return undefined;
  const operands = partsOf(part);
  if (part.operator === "/") return inTemperatures(operands);
  if (part.operator !== "+" && part.operator !== "-") return undefined;
  // 1 - c is a share of the whole.
  return inAngles(operands) ?? inPercentages(operands.filter((operand) => bareValueOf(operand) !== 1));
}

/** Figures that are compared, or that one is chosen from. */
function amongAlike(shapes: readonly Shape[]): Text | undefined {
  return inTemperatures(shapes) ?? inAngles(shapes) ?? inPercentages(shapes);
}

function inTemperatures(shapes: readonly Shape[]): Text | undefined {
  const measures = shapes.map(measureOf);
  return measures.includes("temperature") && measures.includes("temperatureDifference") ? KELVINS : undefined;
}

function inAngles(shapes: readonly Shape[]): Text | undefined {
  const isPlain = (shape: Shape): boolean => measureOf(shape) === "ratio" && bareValueOf(shape) !== 0 && !hasPi(shape);
  if (!shapes.some((shape) => measureOf(shape) === "angle") || !shapes.some(isPlain)) return undefined;
  return {
    en: "a plain number stands beside an angle; write it like 20 deg or 0.35 rad",
    ru: "рядом с углом стоит безразмерное число; пишите, например, 20 deg или 0.35 rad",
  };
}

function inPercentages(shapes: readonly Shape[]): Text | undefined {
  const isBare = (shape: Shape): boolean =>
    bareValueOf(shape) !== 0 && everyPart(shape).every((part) => part.type !== "leaf") && !unitsIn(shape).includes("%");
  if (!shapes.some(isPercentage) || !shapes.some(isBare)) return undefined;
  return {
    en: "a plain number beside a percentage may be a share or per cent; write it with %",
    ru: "число рядом с процентами может означать как долю, так и проценты; запишите его со знаком %",
  };
}

function inTurns(side: Shape): Text | undefined {
  if (turnsIn(side) === 0) return undefined;
  const isPlainSpeed = turnsIn(side) === 1 && isLike(side, "rpm") && !hasPi(side);
  if (unitsIn(side).includes("rad/s") && !isPlainSpeed) return REVOLUTIONS;
  const isDynamic = (part: Shape): boolean => turnsIn(part) !== 0 && DYNAMIC.some((unit) => isLike(part, unit));
  return !hasPi(side) && everyPart(side).some(isDynamic) ? REVOLUTIONS : undefined;
}

function inRates(sides: readonly Shape[]): Text | undefined {
  const rates = sides.filter((side) => isLike(side, "rpm"));
  return new Set(rates.map(countsTurns)).size > 1 ? REVOLUTIONS : undefined;
}

function isPercentage(shape: Shape): boolean {
  return outcomeOfShape(shape).unit === "%";
}
