import os from "node:os";
import { Listr, ListrLogger, type ListrTask, ProcessOutput } from "listr2";
import type { Language } from "../calc/text.ts";
import type { Result } from "../engine/result.ts";
import { type Settings, settingsOf } from "../engine/settings.ts";
import { resultOf } from "../engine/verdict.ts";
import { inert } from "../output/escape.ts";
import { Batch, REPORTS_AT_ONCE } from "../report/batch.ts";
import { Printer } from "../report/browser/printer.ts";
import { ReportFailure } from "../report/failure.ts";
import type { ReportOptions } from "../report/options.ts";
import { withoutTrace } from "../report/record.ts";
import { Theme } from "../report/theme.ts";
import { checkPaths } from "../run/check-files.ts";
import type { ReportFlags } from "./commands/report.ts";
import { checkOptionsOf, printResult } from "./gate-options.ts";
import { tell, tellFailure } from "./tell.ts";

export async function runReport(paths: readonly string[], flags: ReportFlags): Promise<void> {
  // The browser starts while the designs are checked.
  const printer = flags.pdf ? new Printer(flags) : undefined;
  stopOnSignals(printer, flags.lang);
  try {
    const theme = await Theme.load(flags.templates);
    const settings = settingsOf(checkOptionsOf(flags));
    const { designs } = await checkPaths(paths, { ...settings, trace: true });
    const result = resultOf(designs.map(withoutTrace), settings.language);
    const options = {
      ...settings,
      ...(await datesOf(paths, settings, result)),
      layout: flags.layout,
      units: flags.units,
    };
    const batch = new Batch(designs, flags.out, options, theme, printer);
    await writeAll(batch);
    printResult(result, flags);
    for (const failure of batch.failures) tellFailure(failure, flags.lang);
    for (const file of batch.stale) {
      tell({ en: `${file} is left from an earlier run`, ru: `${file} остался от прежнего запуска` }, flags.lang);
    }
  } catch (error) {
    tellFailure(error, flags.lang);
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
      tell({ en: "interrupted; every report on disk is whole", ru: "прервано; все записанные отчёты целы" }, language);
      process.exit(128 + os.constants.signals[signal]);
    });
  }
}

/**
 * SOURCE_DATE_EPOCH dates the report, but waivers are judged today. Its date is recorded as the day of the check
 * only if it gives the same result, so that runs on different days agree until a waiver expires.
 */
async function datesOf(paths: readonly string[], settings: Settings, result: Result): Promise<ReportOptions> {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return {};
  if (!/^\d{1,11}$/.test(epoch)) {
    throw new ReportFailure("invalid", {
      en: `SOURCE_DATE_EPOCH is "${epoch}"; set it to a whole number of seconds since 1970`,
      ru: `SOURCE_DATE_EPOCH равна «${epoch}»; задайте целое число секунд с 1970 года`,
    });
  }
  const date = new Date(Number(epoch) * 1000).toISOString().slice(0, 10);
  const { designs } = await checkPaths(paths, { ...settings, today: date });
  return JSON.stringify(designs) === JSON.stringify(result.designs) ? { date, today: date } : { date };
}
