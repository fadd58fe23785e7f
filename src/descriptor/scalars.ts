import { describeBounds, isWithinBounds } from "../calc/bounds.ts";
import { type Input, NumberInput, WordInput } from "../calc/inputs.ts";
import { toBase, type Unit } from "../calc/units.ts";
import { Refusal } from "./problems.ts";
import { parseQuantity } from "./quantities.ts";
import { readFlag, readWord } from "./words.ts";

export interface Scalar {
  /** A number is in base units. */
  readonly value: number | string | boolean;
  /** The unit in which it was written. */
  readonly unit?: Unit;
}

/** What the designer typed, as the input takes it. */
export function readScalar(text: string, input: Input<unknown>): Scalar | Refusal {
  if (text.trim() === "") {
    return new Refusal({
      en: "the value is empty; fill it in, or remove the line",
      ru: "значение пусто; заполните его или удалите строку",
    });
  }
  if (input instanceof NumberInput) return readNumber(text, input);
  const value = input instanceof WordInput ? readWord(text, input) : readFlag(text);
  return value instanceof Refusal ? value : { value };
}

function readNumber(text: string, input: NumberInput): Scalar | Refusal {
  const figure = parseQuantity(text, input);
  if (figure instanceof Refusal) return figure;
  const value = toBase(figure.value, figure.unit);
  if (isWithinBounds(input, value)) return { value, unit: figure.unit };
  const bounds = describeBounds(input);
  return new Refusal({
    en: `"${text}" is not possible; it must be ${bounds.en}`,
    ru: `«${text}» недопустимо; нужно ${bounds.ru}`,
  });
}
