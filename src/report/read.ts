import { readFileSync } from "node:fs";
import { LANGUAGES } from "../calc/text.ts";
import { SEVERITIES } from "../rules/definitions.ts";
import { causeOf, ReportFailure } from "./failure.ts";
import { LAYOUTS, UNIT_SYSTEMS } from "./options.ts";
import type { AttachedRecord } from "./pdf.ts";
import type { ReportRecord } from "./record.ts";

/** One of a report's three files. */
interface StoredReport extends Partial<Omit<AttachedRecord, "json">> {
  readonly record: ReportRecord;
  /** The whole of an HTML file. */
  readonly html?: string;
}

const EMBEDDED = /<script type="application\/json" id="normcheck-report">([^<]*)<\/script>/;
const DAY = /^\d{4}-\d\d-\d\d$/;

/** Goes by what the file holds, not by its name. */
export async function readReport(file: string): Promise<StoredReport> {
  let cause = "";
  try {
    const { json = "null", ...rest } = await unwrap(readFileSync(file));
    const record = JSON.parse(json);
    if (isRecord(record)) return { record, ...rest };
  } catch (error) {
    cause = ` (${causeOf(error)})`;
  }
  throw new ReportFailure("invalid", {
    en: `no report can be read from ${file}${cause}; give the HTML, PDF or JSON that normcheck report wrote`,
    ru: `из ${file} не удаётся прочитать отчёт${cause}; укажите HTML, PDF или JSON, записанный командой normcheck report`,
  });
}

async function unwrap(bytes: Buffer): Promise<Omit<StoredReport, "record"> & { json: string | undefined }> {
  if (bytes.subarray(0, 5).toString() === "%PDF-") return (await import("./pdf.ts")).readPdf(bytes);
  const text = new TextDecoder().decode(bytes);
  return text.trimStart().startsWith("{") ? { json: text } : { json: EMBEDDED.exec(text)?.[1], html: text };
}

/** Only what it takes to recompute. The rest is compared, whatever its shape. */
function isRecord(record: Partial<ReportRecord> | null): record is ReportRecord {
  const { files, rules, config, settings, date = "", layout, units } = record?.report ?? {};
  return (
    Array.isArray(files) &&
    files.length > 0 &&
    files.every((each) => typeof each?.file === "string" && typeof each.text === "string") &&
    Array.isArray(rules) &&
    rules.every((each) => typeof each?.kind === "string") &&
    (config === undefined || [config.path, config.files[0]].every((each) => typeof each === "string")) &&
    LANGUAGES.some((each) => each === settings?.language) &&
    SEVERITIES.some((each) => each === settings?.failOn) &&
    [date, settings?.today].every((day) => typeof day === "string" && DAY.test(day)) &&
    LAYOUTS.some((each) => each === layout) &&
    UNIT_SYSTEMS.some((each) => each === units)
  );
}
