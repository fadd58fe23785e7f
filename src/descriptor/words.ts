import type { WordInput } from "../calc/inputs.ts";
import { suggestion } from "../calc/nearest.ts";
import { inEachLanguage } from "../calc/text.ts";
import { foldAlphabets } from "./look-alikes.ts";
import { plainText } from "./numbers.ts";
import { Refusal } from "./problems.ts";

const NAME_OF_MATERIAL = /^(сталь|steel|чугун|ст\.?(?= ?\d\d)) ?/i;
const YES = ["true", "yes", "on", "да", "истина"];
const NO = ["false", "no", "off", "нет", "ложь"];

/** Case, spaces, dashes and the sign between two sizes never tell one designation from another. */
function spelling(word: string): string {
  return plainText(word)
    .toLowerCase()
    .replace(/[\s_-]/g, "")
    .replaceAll(",", ".")
    .replace(/(?<=\d)[·*](?=\d)/g, "x");
}

/** Also З for 3 and О for 0. */
function appearance(word: string): string {
  return foldAlphabets(spelling(word)).replaceAll("з", "3").replaceAll("o", "0");
}

/** The choice that was meant, where exactly one can have been. */
export function readWord(typed: string, { choices, options }: WordInput): string | Refusal {
  if (!choices) return typed.trim();
  if (choices.includes(typed)) return typed;
  const matches = (key: (word: string) => string): string[] =>
    [options.respell?.(typed) ?? typed, plainText(typed).replace(NAME_OF_MATERIAL, "")]
      .map((form) => choices.filter((choice) => key(choice) === key(form)))
      .find((found) => found.length > 0) ?? [];
  const [spelt, alike] = [matches(spelling), matches(appearance)];
  const meant = spelt.length > 0 || options.alphabetsDiffer ? spelt : alike;
  if (meant.length === 1) return meant[0] as string;
  if (options.alphabetsDiffer && options.hint) {
    // The word that looks nearest may be the wrong one: a Latin B is the belt section Б, not В.
    const { en, ru } = options.hint;
    return new Refusal({ en: `unknown "${typed}". ${en}`, ru: `неизвестное значение «${typed}». ${ru}` });
  }
  if (options.alphabetsDiffer && alike.length > 0) {
    const listed = choices.join(", ");
    return new Refusal({
      en: `"${typed}" only looks like "${alike[0]}": here Latin and Cyrillic letters name different things; copy one of ${listed}`,
      ru: `«${typed}» лишь похоже на «${alike[0]}»: латинские и русские буквы обозначают здесь разное; скопируйте одно из: ${listed}`,
    });
  }
  const remedy = suggestion(options.respell?.(typed) ?? typed, choices, foldAlphabets);
  const { en, ru } = inEachLanguage((language) =>
    [remedy[language], options.ifUnlisted?.[language]].filter(Boolean).join(" "),
  );
  return new Refusal({ en: `unknown "${typed}"; ${en}`, ru: `неизвестное значение «${typed}»; ${ru}` });
}

export function readFlag(typed: string): boolean | Refusal {
  const word = spelling(typed);
  if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
  return new Refusal({
    en: `"${typed}" is not a yes or no; write true or false`,
    ru: `«${typed}» не «да/нет»; напишите да или нет (true или false)`,
  });
}

/** `2027-06-30` or `30.06.2027`, as the former. With slashes the order of day and month is anyone's guess. */
export function readDate(typed: string): string | Refusal {
  const [, day, month = "", year] = /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(typed.trim()) ?? [];
  const date = day ? `${year}-${month.padStart(2, "0")}-${day.padStart(2, "0")}` : typed.trim();
  const time = Date.parse(date);
  if (/^\d{4}-\d\d-\d\d$/.test(date) && Number.isFinite(time) && new Date(time).toISOString().startsWith(date))
    return date;
  return new Refusal({
    en: `"${typed}" is not a date; write it like 2027-06-30 or 30.06.2027`,
    ru: `«${typed}» не является датой; пишите 2027-06-30 или 30.06.2027`,
  });
}
