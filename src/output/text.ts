import type { RunContext } from "../engine/result.ts";
import { inert } from "./escape.ts";
import { type Finding, findingsOf, LEVEL_WORDS } from "./findings.ts";
import { describeRun, describeVerdict } from "./words.ts";
import type { Writer, WriterOptions } from "./writer.ts";

const CODES = { error: 31, pass: 32, warning: 33, note: 2, place: 1 };

/** Reads like a compiler: one finding to a paragraph, then one line of totals. */
export function textWriter({ language }: RunContext, { verbose, colour }: WriterOptions): Writer {
  const paint = (style: keyof typeof CODES, text: string): string =>
    colour ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text;
  const paragraph = (file: string, { line, column, level, headline, details, check }: Finding): string => {
    const heading = `${paint("place", `${inert(file)}:${line}:${column}:`)} ${paint(level, `${LEVEL_WORDS[level][language]}:`)}`;
    const rule = check ? paint("note", ` (${inert(check.rule)})`) : "";
    return `${heading} ${inert(headline)}${rule}\n${details.map((detail) => `    ${inert(detail)}\n`).join("")}`;
  };
  return {
    design: (design) =>
      findingsOf(design, language, verbose)
        .map((finding) => paragraph(design.file, finding))
        .join(""),
    end(summary) {
      const style = summary.status !== "pass" ? "error" : summary.hasReservations ? "warning" : "pass";
      return `${paint(style, describeVerdict(summary, language))}: ${describeRun(summary, language)}\n`;
    },
  };
}
