import { Refusal } from "./problems.ts";

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
const MANTISSA = /^([-+]?) ?(\d{1,3}(?: \d{3})+(?!\d)|\d*)(?:([.,])(\d*))?/;
const EXPONENT = /^(?:[eе]([-+]?\d+)| ?[·*xх] ?10 ?\^ ?\(?([-+]?\d+)\)?|\^([-+]?\d+))/i;

/** Undoes typography: odd spaces, dashes, primes, quotes and signs of multiplication; `10⁵` becomes `10^5`. */
export function plainText(typed: string): string {
  if (/^[\w.]+( [\w*/]+)?$/.test(typed)) return typed;
  return typed
    .replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(
      /[⁰¹²³⁴-⁹⁻⁺]+/g,
      (raised) => `^${[...raised].map((sign) => "0123456789-+"[SUPERSCRIPTS.indexOf(sign)]).join("")}`,
    )
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^[«“„‘](.*)[»”“’]$/, "$1")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[×∙⋅•]/g, "·")
    .replace(/[º˚]/g, "°")
    .replace(/″|”|''/g, '"')
    .replace(/[′’]/g, "'")
    .normalize("NFKC");
}

/** A refusal whose remedy is an example, which only the reader of an input can give. */
export class Unreadable extends Refusal {}

export interface LeadingNumber {
  readonly value: number;
  readonly rest: string;
}

/** The number with which a plain text begins. */
export function readLeadingNumber(text: string): LeadingNumber | Refusal {
  const [mantissa = "", sign = "", grouped = "", separator, fraction = ""] = MANTISSA.exec(text) ?? [];
  const whole = grouped.replaceAll(" ", "");
  if (whole + fraction === "") return notANumber(text);
  const [power = "", ...exponents] = EXPONENT.exec(text.slice(mantissa.length)) ?? [];
  const rest = text.slice(mantissa.length + power.length).trim();
  if (/^[.,]\d/.test(rest)) {
    return new Refusal({
      en: `"${text}" has more than one separator; write the digits together, with one decimal point`,
      ru: `в «${text}» больше одного разделителя; пишите цифры слитно, с одним десятичным знаком`,
    });
  }
  if (separator === "," && fraction.length === 3 && /^[1-9]\d{0,2}$/.test(grouped))
    return ambiguousComma(sign + whole, fraction, rest);
  if (/^[·*xх] ?10/.test(rest)) {
    return new Refusal({
      en: `the power of ten in "${text}" is lost; write it like 2.1e5 or 2.1·10^5`,
      ru: `в «${text}» потерян показатель степени; пишите 2,1e5 или 2,1·10^5`,
    });
  }
  const [scientific, multiplied, ofTenAlone] = exponents;
  if (ofTenAlone !== undefined && mantissa !== `${sign}10`) return notANumber(text);
  const digits = ofTenAlone === undefined ? `${whole || 0}.${fraction || 0}` : "1";
  const value = Number(`${sign}${digits}e${scientific ?? multiplied ?? ofTenAlone ?? 0}`);
  return Number.isFinite(value) ? { value: value + 0, rest } : notANumber(text);
}

function notANumber(text: string): Refusal {
  return new Unreadable({ en: `"${text}" is not a finite number`, ru: `«${text}» не является конечным числом` });
}

function ambiguousComma(whole: string, fraction: string, rest: string): Refusal {
  const [decimal, thousands] = [`${whole}.${fraction} ${rest}`.trim(), `${whole}${fraction} ${rest}`.trim()];
  return new Refusal({
    en: `"${whole},${fraction}" is ambiguous, since the comma may mark decimals or thousands; write "${decimal}" or "${thousands}"`,
    ru: `запись «${whole},${fraction}» неоднозначна: запятая может отделять и дробную часть, и тысячи; напишите «${decimal}» или «${thousands}»`,
  });
}
