import type { DesignResult } from "../engine/result.ts";
import { STYLES } from "../generated/templates.ts";
import { formatJson } from "../output/json.ts";
import { fontFaces } from "./fonts.ts";
import { cssString, Markup } from "./markup.ts";
import { Notation } from "./notation.ts";
import type { ReportOptions } from "./options.ts";
import { type ReportRecord, recordOf } from "./record.ts";
import type { Theme } from "./theme.ts";
import { type DocumentView, documentView } from "./view/document.ts";

export interface Report {
  readonly record: ReportRecord;
  readonly json: string;
  readonly html: string;
}

interface Page {
  readonly title: string;
  readonly body: string;
  readonly css: string;
  readonly record?: ReportRecord;
}

const MOST_IN_RUNNING_HEAD = 70;

/** A pure function of the traced design, the options and the templates. */
export async function reportOf(design: DesignResult, options: ReportOptions, theme: Theme): Promise<Report> {
  const record = recordOf(design, options, theme.hash);
  const notation = new Notation(record.language, record.report.units);
  const view = documentView(design, record.report, notation);
  const body = theme.render("report", view, { words: notation.words, logo: theme.logo });
  const css = plainPages(view, notation);
  return {
    record,
    json: formatJson(record),
    html: await pageOf({ title: view.title, body, css, record }, notation, theme),
  };
}

/** One file that needs nothing else. */
export async function pageOf(
  { title, body, css, record }: Page,
  { language }: Notation,
  theme: Theme,
): Promise<string> {
  const styles = [STYLES.report, STYLES.working, STYLES.media, css, theme.css].join("\n");
  const fonts = await fontFaces(body + styles, ["400-normal", "400-italic", "600-normal"]);
  const view = {
    language,
    title,
    styles: new Markup(`${fonts}\n${styles}`),
    body: new Markup(body),
    record: record && new Markup(JSON.stringify(record).replaceAll("<", "\\u003c")),
  };
  return theme.render("page", view, {});
}

function plainPages({ title, project, verdict }: DocumentView, { words }: Notation): string {
  const head = (text: string): string =>
    cssString([...text].length > MOST_IN_RUNNING_HEAD ? `${[...text].slice(0, MOST_IN_RUNNING_HEAD).join("")}…` : text);
  const document = [project.document, project.revision && `${words.revision} ${project.revision}`].filter(Boolean);
  return `@page {
  @top-left { content: ${head(title)} }
  @top-right { content: ${head(document.join(" · "))} }
  @bottom-left { content: ${cssString(verdict.text)} }
  @bottom-right { content: ${cssString(`${words.page} `)} counter(page) ${cssString(` ${words.of} `)} counter(pages) }
}
${STYLES.plain}`;
}
