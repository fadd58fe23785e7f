import { LETTER } from "../calc/expression/tokens.ts";
import { ExpressionError } from "../calc/expression/tree.ts";
import { LIMITS } from "../calc/limits.ts";
import { plainText } from "./numbers.ts";
import { Refusal } from "./problems.ts";
import { exampleOf, parseOperand } from "./quantities.ts";

/** Quoted words and the names of parts stay as they are typed. */
const VERBATIM = /((?<!\d)'[^']*'|(?<!\d)"[^"]*"|(?<=\w)(?<!\bin)\[[^\]]*\])/;
const LIST = /\b(?:in ?\[|(?:min|max|multipleOf) ?\()/;
const KEYWORD = /^ ?(?:(?:and|or)\b|in ?\[)/;
const SIGNS: Readonly<Record<string, string>> = { "·": "*", "≤": "<=", "≥": ">=", "≠": "!=" };
const PI = new RegExp(`(?<![${LETTER}])π(?![${LETTER}\\d])`, "g");
const SCALE_FIRST = /(?<![\w.])(HB|HRC|HV|НВ) (\d+(?:[.,]\d+)?)/g;

const POWER_OF_TEN = /^(?: ?[·*xх] ?10)? ?\^ ?[-+]?\d+/;
/** As much as may be a unit. It has no space beside an operator. */
const UNIT = new RegExp(`^ ?(?:1/|[${LETTER}°%'"])[^\\s<>=!≤≥≠,+[\\]]{0,20}(?: [${LETTER}]+)?`);
const END_OF_UNIT = /[*·/) -]/;

/**
 * An expression as a person types it, in the spelling of the language of rules: `2 500 мм²` becomes `2500 mm2`.
 * `names` are those that the user chose, which a unit must not be mistaken for. Throws an `ExpressionError`.
 */
export function plainExpression(typed: string, names: readonly string[] = []): string {
  if (typed.length > LIMITS.expressionCharacters) return typed;
  const number = numberPattern(LIST.test(typed) ? "." : ".,");
  const respell = (code: string): string =>
    withPlainFigures(plainText(code).replace(PI, "pi").replace(SCALE_FIRST, "$2 $1"), number, names).replace(
      /[·≤≥≠]/g,
      (sign) => SIGNS[sign] as string,
    );
  return typed
    .split(VERBATIM)
    .map((piece, index) => (index % 2 === 1 ? piece : piece.replace(/\S(?:.*\S)?/s, respell)))
    .join("");
}

/** Beside a list, a comma between digits is left for the parser to refuse. */
function numberPattern(separators: string): RegExp {
  const whole = "(?:\\d{1,3}(?: \\d{3})+(?!\\d)|\\d+)";
  return new RegExp(`(?<![${LETTER}\\d.])${whole}(?:[${separators}]\\d+)?(?:[eE][-+]?\\d+)?`);
}

function withPlainFigures(code: string, pattern: RegExp, names: readonly string[]): string {
  const { 0: number, index = 0 } = pattern.exec(code) ?? { 0: "", index: 0 };
  if (number === "") return code;
  const after = code.slice(index + number.length);
  const typed = withItsUnit(number, after, names);
  const figure = parseOperand(typed);
  if (figure instanceof Refusal) throw new ExpressionError(figure.text);
  const rest = code.slice(index + typed.length);
  // The space keeps what follows from joining the number or its unit.
  const gap = (figure.unit === "1" ? /^\./ : /^[*·/]/).test(rest) ? " " : "";
  const plain = exampleOf(figure.unit, Number(figure.value.toPrecision(15)));
  return code.slice(0, index) + plain + gap + withPlainFigures(rest, pattern, names);
}

/** The longest reading that is a figure; where none is, the shortest, so that it is refused. */
function withItsUnit(number: string, after: string, names: readonly string[]): string {
  const [power = ""] = POWER_OF_TEN.exec(after) ?? [];
  const [most] = UNIT.exec(after.slice(power.length)) ?? [];
  if (most === undefined || KEYWORD.test(after.slice(power.length))) return number;
  const units = [...most].flatMap((sign, index) => (index > 0 && END_OF_UNIT.test(sign) ? most.slice(0, index) : []));
  units.push(most);
  const unit = units.findLast((each) => !(parseOperand(number + power + each) instanceof Refusal)) ?? units[0] ?? "";
  const name = unit.match(new RegExp(`[${LETTER}][${LETTER}\\d]*`, "g"))?.find((word) => names.includes(word));
  if (name === undefined) return number + power + unit;
  throw new ExpressionError({
    en: `in "${number}${power}${unit}", ${name} may be a unit or your operand; multiply with a spaced " * ", or rename the operand`,
    ru: `в «${number}${power}${unit}» ${name} может быть и единицей, и вашей величиной; умножайте знаком « * » с пробелами или переименуйте величину`,
  });
}
