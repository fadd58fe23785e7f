import os from "node:os";
import type { Language } from "../calc/text.ts";
import type { DesignResult } from "../engine/result.ts";
import { STYLES } from "../generated/templates.ts";
import type { Printer } from "./browser/printer.ts";
import { ReportFailure } from "./failure.ts";
import { ReportFolder } from "./folder.ts";
import { pageOf, type Report, reportOf } from "./html.ts";
import { Notation } from "./notation.ts";
import type { ReportOptions } from "./options.ts";
import type { Theme } from "./theme.ts";
import { catalogueRow } from "./view/catalogue.ts";

interface Job {
  readonly design: DesignResult;
  readonly name: string;
  /** The extensions of the files that this run has written for it. */
  readonly written: string[];
}

/** The browser prints some reports while we write the next. */
export const REPORTS_AT_ONCE = Math.min(os.availableParallelism() + 1, 4);

const EXTENSIONS = ["html", "pdf", "json"];
export const INDEX = "index.html";

/** The reports of one run. What fails for one of them does not stop the others. */
export class Batch {
  readonly folder: ReportFolder;
  readonly jobs: readonly Job[];
  readonly failures: ReportFailure[] = [];
  hasIndex = false;

  constructor(
    designs: readonly DesignResult[],
    out: string,
    private readonly options: ReportOptions & { readonly language: Language },
    private readonly theme: Theme,
    private printer: Printer | undefined,
  ) {
    this.folder = new ReportFolder(out);
    const files = designs.map(({ file }) => file);
    const names = this.folder.namesFor(files, [
      ...files,
      ...designs.flatMap(({ sources = [] }) => sources.map(({ file }) => file)),
    ]);
    this.jobs = designs.map((design, index) => ({ design, name: names[index] as string, written: [] }));
  }

  write({ design, name, written }: Job): Promise<void> {
    return this.attempt(async () => {
      const report = await reportOf(design, this.options, this.theme);
      this.folder.write({ [`${name}.html`]: report.html, [`${name}.json`]: report.json });
      written.push("html", "json");
      const pdf = await this.print(report);
      if (!pdf) return;
      this.folder.write({ [`${name}.pdf`]: pdf });
      written.push("pdf");
    });
  }

  writeIndex(): Promise<void> {
    return this.attempt(async () => {
      const notation = new Notation(this.options.language, this.options.units ?? "si");
      const { words } = notation;
      const rows = this.jobs.map(({ design, name, written }) =>
        catalogueRow(design, name, written.includes("pdf"), notation),
      );
      const body = this.theme.render("index", { rows }, { words, logo: this.theme.logo });
      this.folder.write({
        [INDEX]: await pageOf({ title: words.reports, body, css: STYLES.plain }, notation, this.theme),
      });
      this.hasIndex = true;
    });
  }

  /** Files of an earlier run that could be taken for this one's. */
  get stale(): string[] {
    const unwritten = this.jobs.flatMap(({ name, written }) =>
      EXTENSIONS.filter((each) => !written.includes(each)).map((each) => `${name}.${each}`),
    );
    return [...unwritten, ...(this.hasIndex ? [] : [INDEX])]
      .filter((file) => this.folder.has(file))
      .map((file) => this.folder.pathOf(file));
  }

  private async print(report: Report): Promise<Uint8Array | undefined> {
    if (!this.printer) return undefined;
    try {
      const [printed, { finishPdf }] = await Promise.all([this.printer.print(report.html), import("./pdf.ts")]);
      return await finishPdf(printed, report);
    } catch (error) {
      // A browser that has failed once would make every other report wait for the same failure.
      this.printer = undefined;
      throw error;
    }
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof ReportFailure)) throw error;
      if (!this.failures.some(({ message }) => message === error.message)) this.failures.push(error);
    }
  }
}
