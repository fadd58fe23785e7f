import os from "node:os";
import { Listr, ListrLogger, type ListrTask, ProcessOutput } from "listr2";
import type { Language, Text } from "../calc/text.ts";
import { settingsOf } from "../engine/settings.ts";
import { resultOf } from "../engine/verdict.ts";
import { inert } from "../output/text.ts";
import { Batch, REPORTS_AT_ONCE } from "../report/batch.ts";
import { Printer } from "../report/browser/printer.ts";
import { ReportFailure } from "../report/failure.ts";
import { withoutTrace } from "../report/record.ts";
import { Theme } from "../report/theme.ts";
import { checkPaths } from "../run/check-files.ts";
import type { ReportFlags } from "./commands/report.ts";
import { raiseExit } from "./exit.ts";
import { checkOptionsOf, printResult } from "./gate-options.ts";

export async function runReport(paths: readonly string[], flags: ReportFlags): Promise<void> {
  // The browser starts while the designs are checked.
  const printer = flags.pdf ? new Printer(flags) : undefined;
  stopOnSignals(printer, flags.lang);
  try {
    const theme = await Theme.load(flags.templates);
    const settings = settingsOf(checkOptionsOf(flags));
    const { designs } = await checkPaths(paths, { ...settings, trace: true });
    const result = resultOf(designs.map(withoutTrace), settings.language);
    const batch = new Batch(
      designs,
      flags.out,
      { ...settings, layout: flags.layout, units: flags.units },
      theme,
      printer,
    );
    await writeAll(batch);
    printResult(result, flags);
    for (const failure of batch.failures) tell(failure, flags.lang);
    for (const file of batch.stale) {
      say({ en: `${file} is left from an earlier run`, ru: `${file} остался от прежнего запуска` }, flags.lang);
    }
  } catch (error) {
    if (!(error instanceof ReportFailure)) throw error;
    tell(error, flags.lang);
  } finally {
    printer?.close();
  }
}

async function writeAll(batch: Batch): Promise<void> {
  const jobs = batch.jobs.filter(({ design }) => design.status !== "invalid");
  const tasks = jobs.map(
    (job): ListrTask => ({
      title: inert(job.design.file),
      async task(_, task) {
        await batch.write(job);
        task.title = inert(`${job.design.file} → ${batch.folder.pathOf(job.name)}.{${job.written.join(",")}}`);
      },
    }),
  );
  const logger = (): ListrLogger =>
    new ListrLogger({ processOutput: new ProcessOutput(process.stderr, process.stderr) });
  await new Listr(tasks, {
    concurrent: REPORTS_AT_ONCE,
    registerSignalListeners: false,
    fallbackRendererCondition: !process.stderr.isTTY || Boolean(process.env.CI),
    rendererOptions: { logger: logger() },
    fallbackRendererOptions: { logger: logger() },
  }).run();
  if (batch.jobs.length > 1 && jobs.length > 0) await batch.writeIndex();
}

function stopOnSignals(printer: Printer | undefined, language: Language): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      printer?.close();
      say({ en: "interrupted; every report on disk is whole", ru: "прервано; все записанные отчёты целы" }, language);
      process.exit(128 + os.constants.signals[signal]);
    });
  }
}

function tell({ text, outcome }: ReportFailure, language: Language): void {
  say(text, language);
  raiseExit(outcome);
}

function say(text: Text, language: Language): void {
  process.stderr.write(`normcheck: ${inert(text[language])}\n`);
}
