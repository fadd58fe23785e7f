import { LIMITS } from "../limits.ts";
import { UNIT_NAMES, type Unit } from "../units.ts";
import { ExpressionError } from "./tree.ts";

export type Token =
  | { readonly type: "number"; readonly text: string; readonly value: number; readonly unit: Unit }
  | { readonly type: "name" | "word" | "sign" | "end"; readonly text: string };

const UNIT = UNIT_NAMES.filter((unit) => unit !== "1")
  .sort((a, b) => b.length - a.length)
  .map((unit) => unit.replace(/[*()]/g, "\\$&"))
  .join("|");

// Greek and Cyrillic letters by range: a Unicode property class costs milliseconds to compile on every start.
export const LETTER = "A-Za-z_$\\u0370-\\u04ff";
const TOKEN = new RegExp(
  [
    `(\\d+(?:\\.\\d+)?(?:[eE][-+]?\\d+)?)(?: *(${UNIT})(?![${LETTER}\\d]))?`,
    `([${LETTER}][${LETTER}\\d.]*(?:\\[[^\\]]+\\])?)`,
    `'([^']*)'|"([^"]*)"`,
    `(<=|>=|==|!=|[-+*/^()<>,[\\]])`,
    "\\s+",
  ].join("|"),
  "y",
);

export function tokenize(source: string): Token[] {
  if (source.length > LIMITS.expressionCharacters) {
    throw new ExpressionError({
      en: `the expression is longer than the limit of ${LIMITS.expressionCharacters} characters; split it`,
      ru: `выражение длиннее предельных ${LIMITS.expressionCharacters} знаков; разделите его`,
    });
  }
  const tokens: Token[] = [];
  for (let position = 0; position < source.length; position = TOKEN.lastIndex) {
    TOKEN.lastIndex = position;
    const match = TOKEN.exec(source);
    if (!match) {
      const rest = source.slice(position, position + 20);
      throw new ExpressionError({ en: `cannot read "${rest}"`, ru: `не удаётся прочитать «${rest}»` });
    }
    const [text, number, unit = "1", name, singleQuoted, doubleQuoted, sign] = match;
    const word = singleQuoted ?? doubleQuoted;
    if (sign === "," && /^\d,\d$/.test(source.slice(position - 1, position + 2))) {
      throw new ExpressionError({
        en: "a comma between digits is ambiguous; write a decimal point, or put a space after the comma",
        ru: "запятая между цифрами неоднозначна; дробную часть отделяйте точкой, а после запятой в списке ставьте пробел",
      });
    }
    const last = tokens.at(-1);
    if (sign === "^" && last?.type === "number" && last.unit !== "1") {
      throw new ExpressionError({
        en: `the power after "${last.text}" may raise the unit or the whole figure; write (${last.text})^…`,
        ru: `степень после «${last.text}» может относиться и к единице, и ко всей величине; пишите (${last.text})^…`,
      });
    }
    if (number) tokens.push({ type: "number", text, value: Number(number), unit: unit as Unit });
    else if (name) tokens.push({ type: "name", text });
    else if (word !== undefined) tokens.push({ type: "word", text: word });
    else if (sign) tokens.push({ type: "sign", text });
  }
  return tokens;
}
