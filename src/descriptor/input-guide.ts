import { Group, type Input, inputOf, NumberInput, Parts, WordInput } from "../calc/inputs.ts";
import type { Kind } from "../calc/kind.ts";
import { listChoices } from "../calc/nearest.ts";
import type { Text } from "../calc/text.ts";
import type { KeyGuide } from "./shape.ts";

export function guideTo(kind: Kind): KeyGuide {
  return (path) => {
    const input = inputAt(kind.root, path);
    return input && howToGive(input);
  };
}

function inputAt(input: Input<unknown>, path: readonly string[]): Input<unknown> | undefined {
  const [key, ...rest] = input instanceof Parts ? path.slice(1) : path;
  if (key === undefined) return input;
  const field = input instanceof Group && Object.hasOwn(input.fields, key) ? input.fields[key] : undefined;
  return field && inputAt(inputOf(field), rest);
}

/** The remedy for a missing input. */
export function howToGive(input: Input<unknown>): Text {
  const form = formOf(input);
  return { en: `add it (${input.options.en}): ${form.en}`, ru: `добавьте (${input.options.ru}): ${form.ru}` };
}

function formOf(input: Input<unknown>): Text {
  if (input instanceof NumberInput) {
    if (input.unit === "1") return { en: "a number", ru: "число" };
    return { en: `a number with a unit such as ${input.unit}`, ru: `число с единицей, например ${input.unit}` };
  }
  if (input instanceof WordInput) return input.choices ? listChoices(input.choices) : { en: "a name", ru: "имя" };
  if (!(input instanceof Group)) return { en: "true or false", ru: "true или false" };
  const keys = Object.entries(input.fields)
    .filter(([, field]) => inputOf(field).isRequired)
    .map(([key]) => key);
  const listed = [...keys, ...(input.options.oneOf ?? []).map((choices) => choices.join(" | "))].join(", ");
  return input instanceof Parts
    ? { en: `named parts, each with ${listed}`, ru: `именованные части, у каждой ${listed}` }
    : { en: `a group with ${listed}`, ru: `группа с ключами ${listed}` };
}
