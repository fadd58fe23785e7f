import type { DesignResult } from "../engine/result.ts";
import { STYLES } from "../generated/templates.ts";
import { formatJson } from "../output/json.ts";
import { fontFaces } from "./fonts.ts";
import { Markup } from "./markup.ts";
import { Notation } from "./notation.ts";
import type { ReportOptions } from "./options.ts";
import { PAGE_STYLES } from "./pages.ts";
import { type ReportRecord, recordOf } from "./record.ts";
import type { Theme } from "./theme.ts";
import { documentView } from "./view/document.ts";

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

export async function reportOf(design: DesignResult, options: ReportOptions, theme: Theme): Promise<Report> {
  const record = recordOf(design, options, theme.hash);
  return { record, json: formatJson(record), html: await htmlOf(design, record, theme) };
}

/** A pure function of the traced design, its record and the templates, so `verify` can make it again. */
export async function htmlOf(design: DesignResult, record: ReportRecord, theme: Theme): Promise<string> {
  const { report } = record;
  const notation = new Notation(record.language, report.units);
  const view = documentView(design, report, notation);
  const body = theme.render("report", view, { words: notation.words, logo: theme.logo });
  const css = await PAGE_STYLES[report.layout](view, notation.words, theme);
  return pageOf({ title: view.title, body, css, record }, notation, theme);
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
