import { describeBounds } from "../calc/bounds.ts";
import { formatFigure } from "../calc/figure.ts";
import { Group, type Input, NumberInput, Parts, WordInput } from "../calc/inputs.ts";
import type { Language } from "../calc/text.ts";

const WORDS = {
  en: {
    required: "required",
    optional: "optional",
    asItsKeys: "needed as its keys are",
    default: "default",
    requiredWhen: "required where",
    onlyWhen: "only where",
    usedWhen: "used only where",
    oneOf: "exactly one of",
    parts: "parts under your own names",
    text: "any text",
    flag: "true or false",
    or: "or",
  },
  ru: {
    required: "обязательно",
    optional: "необязательно",
    asItsKeys: "нужно, если нужны его ключи",
    default: "по умолчанию",
    requiredWhen: "обязательно, если",
    onlyWhen: "только если",
    usedWhen: "учитывается, только если",
    oneOf: "ровно одно из",
    parts: "части под вашими именами",
    text: "любой текст",
    flag: "true или false",
    or: "или",
  },
};

/** What may be written for an input: its range with its unit, or its choices. */
export function describeForm(input: Input<unknown>, language: Language): string {
  const words = WORDS[language];
  if (input instanceof NumberInput) {
    const { bounds, unit, options } = input;
    const isUnbounded = !input.options.among && Object.values(bounds).every((limit) => limit === undefined);
    const form = describeBounds(input)[language] + (isUnbounded && unit !== "1" ? `, ${unit}` : "");
    return [form, ...(options.scales ?? [])].join(` ${words.or} `);
  }
  if (input instanceof WordInput) {
    const explained = (word: string): string => {
      const meaning = input.meanings[word]?.[language];
      return meaning && meaning.toLowerCase() !== word.replaceAll("-", " ") ? `${word} (${meaning})` : word;
    };
    return input.choices?.map(explained).join(", ") ?? words.text;
  }
  if (!(input instanceof Group)) return words.flag;
  const alternatives = (input.options.oneOf ?? []).map((keys) => `${words.oneOf} ${keys.join(", ")}`);
  return [...(input instanceof Parts ? [words.parts] : []), ...alternatives].join("; ");
}

export function describeNeed(
  input: Input<unknown>,
  language: Language,
  quote: (code: string) => string = String,
): string {
  const words = WORDS[language];
  const { default: fallback, requiredWhen, onlyWhen, tolerated } = input.options;
  const shown =
    typeof fallback === "number" ? formatFigure({ value: fallback, unit: input.unit ?? "1" }, language, 6) : fallback;
  const followsItsKeys = input instanceof Group && !input.options.optional;
  let need = input.isRequired ? words.required : followsItsKeys ? words.asItsKeys : words.optional;
  if (fallback !== undefined) need = `${words.default} ${shown}`;
  if (requiredWhen) need = `${words.requiredWhen} ${quote(requiredWhen)}`;
  return onlyWhen ? `${need}; ${tolerated ? words.usedWhen : words.onlyWhen} ${quote(onlyWhen)}` : need;
}

/** One sentence, or two with the hint, for a comment or a tooltip. */
export function describeInput(input: Input<unknown>, language: Language): string {
  const label = [input.options[language], input.symbol].filter(Boolean).join(" ");
  const details = [describeForm(input, language), input.isRequired ? "" : describeNeed(input, language)]
    .filter(Boolean)
    .join("; ");
  return [details ? `${label}: ${details}.` : `${label}.`, input.options.hint?.[language]].filter(Boolean).join(" ");
}
