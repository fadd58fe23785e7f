import { equal } from "../calc/compare.ts";
import type { Figure } from "../calc/figure.ts";
import type { NumberInput } from "../calc/inputs.ts";
import {
  describeMeasure,
  fromBase,
  isHardness,
  sameDimension,
  sameMeasure,
  UNIT_NAMES,
  UNITS,
  type Unit,
  unitsLike,
} from "../calc/units.ts";
import { type LeadingNumber, plainText, readLeadingNumber, Unreadable } from "./numbers.ts";
import { Refusal } from "./problems.ts";
import { hangsOnCase, type Reading, readingsOf } from "./unit-spellings.ts";

const ZERO_CELSIUS = 273.15;
/** Nearly every figure is written like `24 mm`, and needs none of the care below. */
const PLAINEST = /^(\d{1,15}(?:\.\d{1,15})?)(?: (?!x)([A-Za-z][\w*/]{0,15}))?$/;
const DEGREES_AND_MINUTES = /^([-+]?)(\d+) ?° ?([0-5]?\d(?:[.,]\d+)?) ?'(?: ?([0-5]?\d(?:[.,]\d+)?) ?")?$/;
const SCALE_FIRST = /^([HН][BВRV][CСW]?э?) ?(\d.*)$/i;

/** A figure for an input, in a unit of the input's own measure. */
export function parseQuantity(typed: string, input: NumberInput): Figure | Refusal {
  const number = splitQuantity(typed);
  const wanted = [input.unit, ...(input.options.scales ?? [])];
  const figure = number instanceof Refusal ? number : figureIn(number, wanted, typed);
  if (!(figure instanceof Unreadable)) return figure;
  // The user's number in another unit would be another figure, which they might copy.
  const value = number instanceof Refusal || number.rest !== "" ? 10 : number.value;
  // A share below one may have been meant either way.
  const meant = input.unit === "%" && value > 0 && value < 1 ? [Number((100 * value).toPrecision(12)), value] : [value];
  const examples = meant.map((each) => exampleOf(input.unit, each));
  return new Refusal({
    en: `${figure.text.en}; write it like "${examples.join('" or "')}"`,
    ru: `${figure.text.ru}; пример записи: «${examples.join("» или «")}»`,
  });
}

/** A number with any unit, or with none. With no input to say what is meant, the unit must have one reading. */
export function parseFigure(typed: string): Figure | Refusal {
  const number = splitQuantity(typed);
  if (number instanceof Refusal) return number;
  const { value, rest } = number;
  if (rest === "" || isUnit(rest)) return { value, unit: rest || "1" };
  if (hangsOnCase(rest)) return caseDecides(rest);
  const readings = readingsOfAny(rest);
  const [reading] = readings;
  const units = UNIT_NAMES.filter((unit) => reading && readings.length === 1 && fits(reading, unit));
  const unit = reading?.nature === undefined ? units.find((each) => each !== "degC") : units[0];
  return reading && unit ? convert(value, reading, unit) : unknownUnit(rest);
}

/** A figure within an expression. Unlike one in °C, a temperature in °F is not the same figure as a difference. */
export function parseOperand(typed: string): Figure | Refusal {
  const figure = parseFigure(typed);
  if (figure instanceof Refusal || figure.unit !== "degC") return figure;
  if (readingsOfAny(unitTypedIn(typed) ?? "")[0]?.nature !== "fahrenheit") return figure;
  return new Refusal({
    en: `"${typed}" may be a temperature or a difference; write a temperature in °C, and a difference in K`,
    ru: `«${typed}» может быть и температурой, и разностью температур; температуру пишите в °C, разность — в К`,
  });
}

/** What follows the number; nothing if there is no number. */
export function unitTypedIn(typed: string): string | undefined {
  const number = splitQuantity(typed);
  return number instanceof Refusal ? undefined : number.rest;
}

export function acceptsUnit(input: NumberInput, unit: Unit): boolean {
  return sameMeasure(input.unit, unit) || (input.options.scales?.includes(unit) ?? false);
}

export function exampleOf(unit: Unit, value: number | string): string {
  return unit === "1" ? `${value}` : `${value} ${unit}`;
}

function isUnit(spelling: string): spelling is Unit {
  return spelling !== "1" && Object.hasOwn(UNITS, spelling);
}

function splitQuantity(typed: string): LeadingNumber | Refusal {
  const [, digits, unit = ""] = PLAINEST.exec(typed) ?? [];
  if (digits) return { value: Number(digits), rest: unit };
  const text = plainText(typed.slice(0, 200));
  const [, sign, degrees, minutes = "", seconds = "0"] = DEGREES_AND_MINUTES.exec(text) ?? [];
  if (degrees === undefined) return readLeadingNumber(text.replace(SCALE_FIRST, "$2 $1"));
  const angle = Number(degrees) + Number(minutes.replace(",", ".")) / 60 + Number(seconds.replace(",", ".")) / 3600;
  return { value: sign === "-" ? -angle : angle, rest: "deg" };
}

function figureIn({ value, rest }: LeadingNumber, wanted: readonly Unit[], typed: string): Figure | Refusal {
  if (rest === "") {
    return wanted[0] === "1"
      ? { value, unit: "1" }
      : new Unreadable({ en: "the unit is missing", ru: "не указана единица" });
  }
  if (isUnit(rest) && wanted.some((unit) => sameMeasure(unit, rest))) return { value, unit: rest };
  if (hangsOnCase(rest)) return caseDecides(rest);
  for (const strictness of ["exact", "loose"] as const) {
    const figures = readingsOf(rest, strictness).flatMap((reading) =>
      wanted.filter((unit) => fits(reading, unit)).map((unit) => convert(value, reading, unit)),
    );
    const [first] = figures;
    if (first && figures.every((other) => other.unit === first.unit && equal(other.value, first.value))) return first;
  }
  return misfit(typed, rest, wanted);
}

function fits({ dimension, nature, size }: Reading, unit: Unit): boolean {
  if (!sameDimension(dimension, UNITS[unit].dimension)) return false;
  if (isHardness(unit)) return nature === unit;
  switch (UNITS[unit].measure) {
    case "angle":
      return nature === "angle";
    case "rotation":
      // A bare s⁻¹ is revolutions to some and radians to others; min⁻¹ is always revolutions.
      return nature === "angle" || nature === "turn" || equal(size, UNITS.rpm.size);
    default:
      return nature !== "angle" && nature !== "turn";
  }
}

function convert(value: number, { size, nature }: Reading, unit: Unit): Figure {
  if (unit === "degC") {
    const zero = nature === "celsius" ? 0 : nature === "fahrenheit" ? 32 : ZERO_CELSIUS;
    return { value: (value - zero) * size, unit };
  }
  const turns = UNITS[unit].measure === "rotation" && nature === "angle" ? size / (2 * Math.PI) : size;
  const same = unitsLike(unit).find((each) => equal(UNITS[each].size, turns));
  return same ? { value, unit: same } : { value: fromBase(value * turns, unit), unit };
}

function misfit(typed: string, spelling: string, wanted: readonly Unit[]): Refusal {
  const [unit = "1"] = wanted;
  const [reading] = readingsOfAny(spelling);
  const units = unit === "1" ? "" : ` (${wanted.flatMap(unitsLike).join(", ")})`;
  if (!reading) {
    const { en, ru } = unknownUnit(spelling).text;
    return new Unreadable({ en: en + units.replace("(", "(use "), ru: ru + units.replace("(", "(допустимы ") });
  }
  if (reading.asWeight !== reading.dimension && sameDimension(reading.asWeight ?? 0, UNITS[unit].dimension)) {
    const meant = typed
      .replace(/kg|t(?![a-z])|lb/i, (mass) => `${mass.toLowerCase()}f`)
      .replace(/кг|т(?![а-я])/i, (mass) => `${mass.toLowerCase()}с`);
    return new Refusal({
      en: `"${typed}" names a mass where a force is meant; write kgf or tf for its weight: "${meant}"`,
      ru: `в «${typed}» указана масса, а нужна сила; пишите кгс (kgf) или тс (tf): «${meant}»`,
    });
  }
  const found = describeMeasure(UNIT_NAMES.findLast((each) => fits(reading, each)));
  const measure = describeMeasure(unit);
  return new Unreadable({
    en: `"${typed}" is ${found.en}, but this is ${measure.en}${units}`,
    ru: `«${typed}» — ${found.ru}, а здесь нужна величина «${measure.ru}»${units}`,
  });
}

function readingsOfAny(spelling: string): Reading[] {
  const exact = readingsOf(spelling, "exact");
  return exact.length > 0 ? exact : readingsOf(spelling, "loose");
}

function caseDecides(spelling: string): Refusal {
  return new Refusal({
    en: `the case of "${spelling}" decides between milli- and mega-; write mega- with a capital M (MN, MPa, MW), or use another unit`,
    ru: `в «${spelling}» от регистра зависит, милли это или мега; пишите «мега» с заглавной М (МН, МПа, МВт) или возьмите другую единицу`,
  });
}

function unknownUnit(spelling: string): Refusal {
  return new Refusal({ en: `unknown unit "${spelling}"`, ru: `неизвестная единица «${spelling}»` });
}
