import { type Command, InvalidArgumentError, Option } from "commander";
import {
  type BrowserOptions,
  DEFAULT_TIMEOUT,
  LAYOUTS,
  type Layout,
  UNIT_SYSTEMS,
  type UnitSystem,
} from "../../report/options.ts";
import { type GateFlags, withGateOptions } from "../gate-options.ts";

export interface ReportFlags extends GateFlags, BrowserOptions {
  readonly out: string;
  readonly pdf: boolean;
  readonly layout: Layout;
  readonly units: UnitSystem;
  readonly templates?: string;
}

const MOST_SECONDS = 86_400;

export function addReport(program: Command): void {
  withGateOptions(program.command("report"))
    .description("check designs, then write each one's report as HTML, PDF and JSON")
    .option("--out <folder>", "where the reports go", "reports")
    .option("--no-pdf", "write only the HTML and the JSON, which need no browser")
    .addOption(
      new Option("--layout <layout>", "eskd adds the frame and title blocks of ГОСТ 2.104")
        .choices(LAYOUTS)
        .default("plain"),
    )
    .addOption(new Option("--units <system>", "the units of forces and stresses").choices(UNIT_SYSTEMS).default("si"))
    .option("--templates <folder>", "your logo, CSS and partials")
    .option("--browser <path>", "the Chrome, Chromium or Edge that prints")
    .option("--no-sandbox", "start the browser without its sandbox, where that cannot run")
    .option("--timeout <seconds>", "how long the browser may take over one report", seconds, DEFAULT_TIMEOUT)
    .addHelpText("after", "\nExample:\n  normcheck report designs/ --out reports --lang ru --layout eskd")
    .action(async (paths: string[], flags: ReportFlags, command: Command) => {
      const { runReport } = await import("../run-report.ts");
      await runReport(paths, flags, (flag) => command.getOptionValueSource(flag) !== "cli");
    });
}

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= MOST_SECONDS) return value;
  throw new InvalidArgumentError(`Give a number of seconds, at most ${MOST_SECONDS}.`);
}
