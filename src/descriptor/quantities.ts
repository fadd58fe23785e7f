import type { Figure } from "../calc/figure.ts";
import type { NumberInput } from "../calc/inputs.ts";
import { describeMeasure, sameMeasure, UNIT_NAMES, UNITS, type Unit, unitsLike } from "../calc/units.ts";
import { Refusal } from "./problems.ts";

const QUANTITY = /^([-+]?\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s*(.*)$/i;
const ZERO_CELSIUS = 273.15;

const SPELLINGS = new Map<string, Unit>(
  UNIT_NAMES.flatMap((unit) =>
    [unit === "1" ? "" : unit, UNITS[unit].en, UNITS[unit].ru].map((spelling) => [spelling, unit] as const),
  ),
);

/** A number with any unit, or with none. */
export function parseFigure(text: string): Figure | Refusal {
  const [, number, spelling = ""] = QUANTITY.exec(text.trim()) ?? [];
  const value = Number(number?.replace(",", "."));
  if (!Number.isFinite(value)) {
    return new Refusal({ en: `"${text}" is not a finite number`, ru: `«${text}» не является конечным числом` });
  }
  const unit = SPELLINGS.get(spelling);
  return unit
    ? { value, unit }
    : new Refusal({ en: `unknown unit "${spelling}"`, ru: `неизвестная единица «${spelling}»` });
}

/** A figure for an input, in a unit of the input's own measure. */
export function parseQuantity(text: string, input: NumberInput): Figure | Refusal {
  const figure = parseFigure(text);
  const example = exampleOf(input, figure instanceof Refusal ? 10 : figure.value);
  if (figure instanceof Refusal) {
    return new Refusal({
      en: `${figure.text.en}; write it like "${example}"`,
      ru: `${figure.text.ru}; пример записи: «${example}»`,
    });
  }
  if (input.unit === "degC" && figure.unit === "K") return { value: figure.value - ZERO_CELSIUS, unit: "degC" };
  if (input.unit === "K" && figure.unit === "degC") return { value: figure.value, unit: "K" };
  if (figure.unit === "1" && input.unit !== "1") {
    return new Refusal({
      en: `the unit is missing; write "${example}"`,
      ru: `не указана единица; напишите «${example}»`,
    });
  }
  if (acceptsUnit(input, figure.unit)) return figure;
  const [found, wanted] = [describeMeasure(figure.unit), describeMeasure(input.unit)];
  const units =
    input.unit === "1" ? "" : ` (${[...unitsLike(input.unit), ...(input.options.scales ?? [])].join(", ")})`;
  return new Refusal({
    en: `"${text}" is ${found.en}, but this is ${wanted.en}${units}; write it like "${example}"`,
    ru: `«${text}» — ${found.ru}, а здесь нужна величина «${wanted.ru}»${units}; пример записи: «${example}»`,
  });
}

export function acceptsUnit(input: NumberInput, unit: Unit): boolean {
  return sameMeasure(input.unit, unit) || (input.options.scales?.includes(unit) ?? false);
}

export function exampleOf({ unit }: NumberInput, value: number): string {
  return unit === "1" ? String(value) : `${value} ${unit}`;
}
