import type { RunContext } from "../engine/result.ts";
import { inert } from "./escape.ts";
import { messageOf } from "./findings.ts";
import { type Located, locatedFindings } from "./located.ts";
import { describeRun, describeVerdict } from "./words.ts";
import type { Writer } from "./writer.ts";

/** Workflow commands of GitHub Actions, which become annotations on the changed lines. */
export function githubWriter(context: RunContext): Writer {
  const { language } = context;
  return {
    design: (design) => locatedFindings(design, context).map(command).join(""),
    end: (summary) => `normcheck ${describeVerdict(summary, language)}: ${describeRun(summary, language)}\n`,
  };
}

function command(finding: Located): string {
  const { level, path, line, column, rule } = finding;
  const properties = `file=${property(path)},line=${line},col=${column},title=${property(rule)}`;
  return `::${level === "note" ? "notice" : level} ${properties}::${data(messageOf(finding))}\n`;
}

function data(text: string): string {
  return inert(text).replaceAll("%", "%25");
}

function property(text: string): string {
  return data(text).replaceAll(":", "%3A").replaceAll(",", "%2C");
}
