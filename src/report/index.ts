import type { DesignResult } from "../engine/result.ts";
import { DATE, oneOf, requireSoundOptions } from "../run/options.ts";
import type { Report } from "./html.ts";
import { type BrowserOptions, LAYOUTS, type ReportOptions, UNIT_SYSTEMS } from "./options.ts";

// Each imports its machinery when called, so that a program that only checks never loads it.

/** One self-contained page for a design that was checked with `trace: true`. */
export async function renderHtml(design: DesignResult, options: ReportOptions = {}): Promise<string> {
  return (await render(design, options)).html;
}

/** The same page as an A4 PDF, printed in a browser that is gone when this returns. */
export async function renderPdf(
  design: DesignResult,
  options: ReportOptions & BrowserOptions = {},
): Promise<Uint8Array> {
  const report = await render(design, options);
  const [{ Printer }, { finishPdf }] = await Promise.all([import("./browser/printer.ts"), import("./pdf.ts")]);
  const printer = new Printer(options);
  try {
    return await finishPdf(await printer.print(report.html), report);
  } finally {
    printer.close();
  }
}

async function render(design: DesignResult, options: ReportOptions): Promise<Report> {
  requireSoundOptions(options, { layout: oneOf(LAYOUTS), units: oneOf(UNIT_SYSTEMS), date: DATE });
  if ("designs" in design) throw new Error("a report is of one design; pass one of the result's `designs`");
  if (design.status === "invalid") throw new Error(`${design.file} is invalid and has no report; see its diagnostics`);
  if (!design.sources) throw new Error(`${design.file} was checked without its working; check it with { trace: true }`);
  const [{ reportOf }, { Theme }] = await Promise.all([import("./html.ts"), import("./theme.ts")]);
  return reportOf(design, options, await Theme.load(options.templates));
}
