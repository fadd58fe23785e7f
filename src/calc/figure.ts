import { equal } from "./compare.ts";
import { inEachLanguage, type Language, type Text } from "./text.ts";
import { fromBase, UNITS, type Unit } from "./units.ts";

/** A number with its unit, as people and the JSON result see it. Calculations hold base units instead. */
export interface Figure {
  readonly value: number;
  readonly unit: Unit;
}

export const USUAL_DIGITS = 4;
const MOST_DIGITS = 12;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export function figureOf(base: number, unit: Unit): Figure {
  const value = fromBase(base, unit);
  // Fifteen digits drop the noise of the round trip through base units: 30 deg stays 30.
  return { value: value === base ? base + 0 : Number(value.toPrecision(15)), unit };
}

/** Rounds to significant digits, but never into the whole part of a figure below a million. */
export function roundToDigits(value: number, digits: number): number {
  const size = Math.abs(value);
  return size >= 10 ** digits && size < 1e6 ? Math.round(value) : Number(value.toPrecision(digits));
}

export function formatNumber(value: number, language: Language, digits = USUAL_DIGITS): string {
  const rounded = roundToDigits(value, digits);
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-4 && size < 1e6) ? String(rounded) : withPowerOfTen(rounded);
  const signed = plain.replace("-", "−");
  return language === "ru" ? signed.replace(".", ",") : signed;
}

function withPowerOfTen(value: number): string {
  const [mantissa, exponent] = value.toExponential().split("e");
  if (exponent === undefined) return value > 0 ? "∞" : String(value);
  const raised = exponent.replace(/./g, (sign) => (sign === "-" ? "⁻" : (SUPERSCRIPTS[Number(sign)] ?? "")));
  return `${mantissa}·10${raised}`;
}

export function formatFigure({ value, unit }: Figure, language: Language, digits = USUAL_DIGITS): string {
  const printed = UNITS[unit][language];
  const space = printed === "" || unit === "deg" ? "" : " ";
  return formatNumber(value, language, digits) + space + printed;
}

/** A figure in base units, for use in a message. */
export function showFigure(base: number, unit: Unit): Text {
  return inEachLanguage((language) => formatFigure(figureOf(base, unit), language, USUAL_DIGITS + 1));
}

/** The digits at which two different figures look different, so that a failure never rounds into a pass. */
export function digitsToTellApart(a: number, b: number, least = USUAL_DIGITS): number {
  if (equal(a, b)) return least;
  let digits = least;
  while (digits < MOST_DIGITS && roundToDigits(a, digits) === roundToDigits(b, digits)) digits++;
  return digits;
}

export function formatUtilization(utilization: number, language: Language): string {
  let decimals = 2;
  while (decimals < MOST_DIGITS && !equal(utilization, 1) && Number(utilization.toFixed(decimals)) === 1) decimals++;
  if (utilization >= 1000) return formatNumber(utilization, language, 3);
  const printed = utilization.toFixed(decimals);
  return language === "ru" ? printed.replace(".", ",") : printed;
}
