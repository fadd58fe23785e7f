import { readFileSync, statSync } from "node:fs";
import { LIMITS } from "../calc/limits.ts";
import type { Text } from "../calc/text.ts";
import { decode } from "../descriptor/decode.ts";
import { about, Refusal } from "../descriptor/problems.ts";

const MEGABYTES = LIMITS.fileBytes / 2 ** 20;

const TOO_LARGE: Text = {
  en: `the file is larger than the limit of ${MEGABYTES} MB; split it`,
  ru: `файл больше предельных ${MEGABYTES} МБ; разделите его`,
};
const NOT_A_FILE: Text = {
  en: "this is not an ordinary file; check the path",
  ru: "это не обычный файл; проверьте путь",
};

const BY_CODE: Readonly<Record<string, Text>> = {
  ENOENT: { en: "the file does not exist; check the path", ru: "файл не существует; проверьте путь" },
  ELOOP: {
    en: "this symbolic link leads back to itself; mend or remove it",
    ru: "символическая ссылка замкнута сама на себя; исправьте или удалите её",
  },
  EACCES: {
    en: "you may not read this file; check its permissions",
    ru: "нет прав на чтение файла; проверьте права доступа",
  },
};

/** While a watch has set it: every file that has been asked for, with its stamp from just before it was read. */
export const reading: { log?: Map<string, string> } = {};

export function stampOf(file: string): string {
  try {
    const { mtimeMs, size, ino } = statSync(file);
    return `${mtimeMs} ${size} ${ino}`;
  } catch {
    return "";
  }
}

/** A descriptor, config or pack, in whatever encoding it was saved. `name` is how messages call it. */
export function readTextFile(file: string, name: string): string | Refusal {
  if (reading.log && !reading.log.has(file)) reading.log.set(file, stampOf(file));
  const text = readOrRefuse(file);
  return text instanceof Refusal ? new Refusal(about(name, text.text)) : text;
}

function readOrRefuse(file: string): string | Refusal {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) return new Refusal(NOT_A_FILE);
    return stats.size > LIMITS.fileBytes ? new Refusal(TOO_LARGE) : decode(readFileSync(file));
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    return new Refusal(
      BY_CODE[code] ?? {
        en: `the file cannot be read (${code}); check the path and the disk`,
        ru: `файл не удаётся прочитать (${code}); проверьте путь и диск`,
      },
    );
  }
}
