import { type Figure, figureOf, formatFigure, formatNumber, USUAL_DIGITS } from "../calc/figure.ts";
import type { Language } from "../calc/text.ts";
import type { Step } from "../calc/trace.ts";
import { toBase, UNITS, type Unit } from "../calc/units.ts";
import type { UnitSystem } from "./options.ts";
import { type Words, wordsIn } from "./words.ts";

// biome-ignore format: one measure to a line
const TECHNICAL_UNITS: Readonly<Partial<Record<Unit, Unit>>> = {
  N: "kgf", kN: "tf", MN: "tf",
  "N*mm": "kgf*mm", "N*m": "kgf*m", "kN*m": "kgf*m",
  "N/mm": "kgf/mm", "N/m": "kgf/mm", "kN/m": "kgf/mm",
  MPa: "kgf/mm2", GPa: "kgf/mm2", Pa: "kgf/cm2", kPa: "kgf/cm2", bar: "kgf/cm2",
};

/** A figure that ends within this many digits is printed whole. */
const MOST_EXACT_DIGITS = 5;
const MOST_WRITTEN_DIGITS = 7;
export const ALL_DIGITS = 12;
const DRAWING_DIGITS = 6;
/** Loads that cancel leave a trace of the arithmetic, far below this in any unit. */
const NOISE = 1e-9;
const LOADS: readonly Unit[] = ["N", "N*mm", "N*m", "MPa"];

/** How one report writes its figures and words. */
export class Notation {
  readonly words: Words;
  /** Between the items of a list of numbers, which a decimal comma would confuse. */
  readonly separator: string;

  constructor(
    readonly language: Language,
    private readonly system: UnitSystem,
  ) {
    this.words = wordsIn(language);
    this.separator = language === "ru" ? ";" : ",";
  }

  shown(exact: Figure): Figure {
    const figure = LOADS.includes(exact.unit) && Math.abs(exact.value) < NOISE ? { ...exact, value: 0 } : exact;
    const unit = this.system === "kgf" ? TECHNICAL_UNITS[figure.unit] : undefined;
    return unit ? inUnit(figure, unit) : figure;
  }

  number(value: number, digits = digitsOf(value)): string {
    return formatNumber(value, this.language, digits);
  }

  unit(unit: Unit): string {
    return UNITS[unit][this.language];
  }

  /** In its own unit, whatever the report's system. */
  asItIs(figure: Figure, digits = digitsOf(figure.value)): string {
    return formatFigure(figure, this.language, digits).replace(" ", "\u00a0");
  }

  figure(figure: Figure | string, digits?: number): string {
    return typeof figure === "string" ? figure : this.asItIs(this.shown(figure), digits);
  }

  /** What the designer wrote is never rounded, unless it has to be converted. */
  digitsOf(step: Step): number | undefined {
    const figure = figureIn(step);
    const value = figure && this.shown(figure).value;
    return step.working?.type === "given" && value === Number(value?.toPrecision(MOST_WRITTEN_DIGITS))
      ? ALL_DIGITS
      : undefined;
  }

  /** A size or an angle that may be copied to a drawing, where four digits are coarser than its tolerance. */
  drawingDigitsOf(step: Step): number | undefined {
    const { value = 0, unit } = figureIn(step) ?? {};
    const isFine = unit === "deg" || (unit === "mm" && Math.abs(value) >= 10);
    return this.digitsOf(step) ?? (isFine ? DRAWING_DIGITS : undefined);
  }

  result(step: Step, digits = this.digitsOf(step)): string {
    const { result, meaning } = step;
    if (typeof result === "boolean") return result ? this.words.yes : this.words.no;
    return meaning ?? (result === undefined ? "" : this.figure(result, digits));
  }

  /** From YYYY-MM-DD. */
  date(day: string): string {
    return this.language === "ru" ? day.split("-").reverse().join(".") : day;
  }
}

export function inUnit(figure: Figure, unit: Unit): Figure {
  return figure.unit === unit ? figure : figureOf(toBase(figure.value, figure.unit), unit);
}

export function digitsOf(value: number): number {
  return Number(value.toPrecision(MOST_EXACT_DIGITS)) === Number(value.toPrecision(ALL_DIGITS))
    ? MOST_EXACT_DIGITS
    : USUAL_DIGITS;
}

export function figureIn({ result }: Step): Figure | undefined {
  return typeof result === "object" ? result : undefined;
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
