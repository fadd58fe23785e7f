import { isUtf8 } from "node:buffer";
import { Refusal } from "./problems.ts";

const NOT_TEXT = new Refusal({
  en: "this is not a text file; save the descriptor as plain text, in UTF-8",
  ru: "это не текстовый файл; сохраните описание как обычный текст в кодировке UTF-8",
});

const UNKNOWN_ENCODING = new Refusal({
  en: "the file's encoding is damaged, or is none of UTF-8, UTF-16 and Windows-1251; save it as UTF-8",
  ru: "кодировка файла повреждена или отличается от UTF-8, UTF-16 и Windows-1251; сохраните его в UTF-8",
});

/** Two Cyrillic letters of UTF-8 read as Windows-1251, or letters of other alphabets, as DOS text gives. */
const MISREAD = /[РС][^\0-\x7fА-я][РС][^\0-\x7fА-я]|[\u0402\u0403\u0409-\u040f\u0452\u0453\u0459-\u045f]/;

/** Text as Windows editors save it: UTF-8 with or without a mark, UTF-16, or Windows-1251. */
export function decode(bytes: Buffer): string | Refusal {
  const wide = utf16Of(bytes);
  if (!wide && bytes.includes(0)) return NOT_TEXT;
  if (!wide && isUtf8(bytes)) return bytes.toString("utf8").replace(/^\ufeff/, "");
  const text = new TextDecoder(wide ?? "windows-1251").decode(bytes);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they give a binary file away
  if (/[\0-\x08\x0e-\x1f\ufffd]/.test(text)) return NOT_TEXT;
  return !wide && MISREAD.test(text) ? UNKNOWN_ENCODING : text;
}

/** By its byte-order mark, else by the zero half of an ASCII first character, as YAML prescribes. */
function utf16Of([first, second]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : undefined;
}
