import type { RunContext } from "../engine/result.ts";
import { escapeMarkdown, markdownTable } from "./escape.ts";
import { findingsOf, LEVEL_WORDS } from "./findings.ts";
import { pathInRepository } from "./located.ts";
import { describeRun, describeVerdict } from "./words.ts";
import type { Writer, WriterOptions } from "./writer.ts";

const HEAD = {
  en: ["Line", "Level", "Finding", "Rule", "Details"],
  ru: ["Строка", "Уровень", "Замечание", "Правило", "Подробности"],
};

/** For a pull request's comment or a job's summary: the verdict, then a table for each design with findings. */
export function markdownWriter(context: RunContext, { verbose }: WriterOptions): Writer {
  const { language } = context;
  const sections: string[] = [];
  return {
    design(design) {
      const rows = findingsOf(design, language, verbose).map(({ line, level, headline, rule, details }) => [
        String(line),
        LEVEL_WORDS[level][language],
        headline,
        rule,
        details.join("; "),
      ]);
      const heading = `### ${escapeMarkdown(pathInRepository(design, context))}: ${describeVerdict(design, language)}`;
      if (rows.length > 0) sections.push(heading, markdownTable(HEAD[language], rows));
      return "";
    },
    end: (summary) =>
      `${[`## normcheck: ${describeVerdict(summary, language)}`, describeRun(summary, language), ...sections].join("\n\n")}\n`,
  };
}
