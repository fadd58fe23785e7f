import { keyAt } from "../calc/kind.ts";
import type { Language, Text } from "../calc/text.ts";
import type { Check, DesignResult, Diagnostic, Result } from "../engine/result.ts";
import { needsAttention } from "../engine/verdict.ts";
import { describeOutcome, describeTotals, describeVerdict, STATUS_WORDS } from "./words.ts";

export interface TextOptions {
  /** List the checks that pass or do not apply, too. */
  readonly verbose?: boolean;
  readonly colour?: boolean;
}

const CODES = { red: 31, green: 32, yellow: 33, bold: 1, dim: 2 };
type Paint = (style: keyof typeof CODES, text: string) => string;

const WORDS = {
  error: { en: "error", ru: "ошибка" },
  warning: { en: "warning", ru: "предупреждение" },
  note: { en: "note", ru: "справка" },
  change: { en: "change", ru: "измените" },
  waiver: { en: "waiver", ru: "разрешение" },
} as const satisfies Record<string, Text>;

/** Reads like a compiler: one finding to a paragraph, then one line of totals. */
export function formatText(result: Result, { verbose = false, colour = false }: TextOptions = {}): string {
  const paint: Paint = (style, text) => (colour ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
  const paragraphs = result.designs.flatMap((design) => formatDesign(design, verbose, result.language, paint));
  return `${[...paragraphs, formatTotals(result, paint)].join("\n")}\n`;
}

function formatDesign(
  { file, diagnostics, components }: DesignResult,
  verbose: boolean,
  language: Language,
  paint: Paint,
): string[] {
  const heading = ({ line, column }: Diagnostic | Check, level: "error" | "warning" | "note"): string => {
    const style = level === "error" ? "red" : level === "warning" ? "yellow" : "dim";
    return `${paint("bold", `${inert(file)}:${line}:${column}:`)} ${paint(style, `${WORDS[level][language]}:`)}`;
  };
  return [
    ...diagnostics.map((diagnostic) => `${heading(diagnostic, diagnostic.severity)} ${inert(diagnostic.message)}`),
    ...components.flatMap(({ id, checks }) =>
      checks
        .filter((check) => verbose || needsAttention(check))
        .map((check) => {
          const subject = inert(`${id}: ${check.title}: ${STATUS_WORDS[check.status][language]}`);
          const details = detailsOf(check, language).map((line) => `\n    ${inert(line)}`);
          return `${heading(check, levelOf(check))} ${subject} ${paint("dim", inert(`(${keyAt(check.rule, check.at)})`))}${details.join("")}`;
        }),
    ),
  ];
}

function levelOf(check: Check): "error" | "warning" | "note" {
  if (check.failsGate) return "error";
  return needsAttention(check) && check.status !== "waived" ? "warning" : "note";
}

function detailsOf(check: Check, language: Language): string[] {
  const { waiver, adjust = [], advice } = check;
  const lines = [describeOutcome(check, language), check.source];
  if (waiver)
    lines.push(
      `${WORDS.waiver[language]}: ${waiver.reason} (${[waiver.approvedBy, waiver.expires].filter(Boolean).join(", ")})`,
    );
  else if (adjust.length > 0) lines.push(`${WORDS.change[language]}: ${adjust.join(", ")}`);
  return advice && !waiver ? [...lines, advice] : lines;
}

function formatTotals({ status, totals, designs, language }: Result, paint: Paint): string {
  const hasReservations = designs.some((design) => design.hasReservations);
  const style = status !== "pass" ? "red" : hasReservations ? "yellow" : "green";
  const invalid = designs.filter((design) => design.status === "invalid").length;
  const files =
    language === "en"
      ? `${designs.length} ${designs.length === 1 ? "design" : "designs"}${invalid > 0 ? ` (${invalid} invalid)` : ""}`
      : `файлов: ${designs.length}${invalid > 0 ? ` (с ошибками: ${invalid})` : ""}`;
  return `${paint(style, describeVerdict({ status, hasReservations }, language))}: ${files}; ${describeTotals(totals, language)}`;
}

/** What a user wrote must not steer the terminal or start a line of its own. */
export function inert(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being escaped
  return text.replace(/[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, (character) =>
    /\s/.test(character) ? " " : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
