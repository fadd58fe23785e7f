import { Listr, ListrLogger, type ListrTask, ProcessOutput } from "listr2";
import type { Language } from "../calc/text.ts";
import type { DesignResult, Result } from "../engine/result.ts";
import { inert } from "../output/escape.ts";
import { Batch, INDEX, REPORTS_AT_ONCE } from "../report/batch.ts";
import { Printer } from "../report/browser/printer.ts";
import { ReportFailure } from "../report/failure.ts";
import { withoutTrace } from "../report/record.ts";
import { Theme } from "../report/theme.ts";
import { type CheckOptions, collect, startRun } from "../run/check-files.ts";
import { Workspace } from "../run/workspace.ts";
import type { ReportFlags } from "./commands/report.ts";
import { tell } from "./exit.ts";
import { checkOptionsOf } from "./gate-options.ts";
import { tellOfOtherConfigs } from "./other-configs.ts";
import { printRun } from "./print.ts";
import { stopOnSignals } from "./signals.ts";
import { tellFailure } from "./tell.ts";
import { watch } from "./watch.ts";

/** `isDefault` tells the flags that the config's `report` may set from those that the user gave. */
export async function runReport(
  paths: readonly string[],
  given: ReportFlags,
  isDefault: (flag: string) => boolean,
): Promise<void> {
  let printer: Printer | undefined;
  stopOnSignals(given.lang, () => printer?.close());
  const run = async (): Promise<void> => {
    const workspace = await Workspace.open(checkOptionsOf(given));
    const defaults = Object.entries(workspace.config.report).filter(([flag]) => isDefault(flag));
    const flags = { ...given, ...Object.fromEntries(defaults) };
    // The browser starts while the designs are checked. A watch rewrites only what is quick to write.
    printer = flags.pdf && !flags.watch ? new Printer(flags) : undefined;
    try {
      await report(workspace, paths, flags, printer);
    } catch (error) {
      tellFailure(error, flags.lang);
    } finally {
      printer?.close();
    }
  };
  await (given.watch ? watch(paths, checkOptionsOf(given), run) : run());
}

async function report(
  workspace: Workspace,
  paths: readonly string[],
  flags: ReportFlags,
  printer: Printer | undefined,
): Promise<void> {
  const theme = await Theme.load(flags.templates);
  const check = async (options: CheckOptions): Promise<Result> =>
    collect(await startRun(workspace, paths, { ...checkOptionsOf(flags), ...options }));
  const result = await check({ trace: true });
  const designs = result.designs.map(withoutTrace);
  const date = sourceDate();
  const dated = date ? backdated(result.designs, await check({ today: date }), date) : result.designs;
  const options = { language: flags.lang, layout: flags.layout, units: flags.units, date };
  const batch = new Batch(dated, flags.out, options, theme, printer);
  await writeAll(batch, flags.lang);
  tellOfOtherConfigs(await printRun({ context: result, designs }, flags), flags);
  for (const failure of batch.failures) tellFailure(failure, flags.lang);
  for (const file of batch.stale) {
    tell({ en: `${file} is left from an earlier run`, ru: `${file} остался от прежнего запуска` }, flags.lang);
  }
}

async function writeAll(batch: Batch, language: Language): Promise<void> {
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
  if (batch.jobs.length === 1 || jobs.length === 0) return;
  await batch.writeIndex();
  const index = batch.folder.pathOf(INDEX);
  if (batch.hasIndex) tell({ en: `${index} lists the reports`, ru: `перечень отчётов: ${index}` }, language);
}

function sourceDate(): string | undefined {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  if (!epoch) return undefined;
  if (!/^\d{1,11}$/.test(epoch)) {
    throw new ReportFailure("invalid", {
      en: `SOURCE_DATE_EPOCH is "${epoch}"; set it to a whole number of seconds since 1970`,
      ru: `SOURCE_DATE_EPOCH равна «${epoch}»; задайте целое число секунд с 1970 года`,
    });
  }
  return new Date(Number(epoch) * 1000).toISOString().slice(0, 10);
}

/**
 * SOURCE_DATE_EPOCH dates a report, but waivers are judged today. Its date is recorded as the day of the check
 * only where it gives the same result, so that runs on different days agree until a waiver expires.
 */
function backdated(designs: readonly DesignResult[], then: Result, date: string): DesignResult[] {
  return designs.map((design, index) =>
    design.settings && JSON.stringify(withoutTrace(design)) === JSON.stringify(then.designs[index])
      ? { ...design, settings: { ...design.settings, today: date } }
      : design,
  );
}
