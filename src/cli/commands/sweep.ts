import { type Command, InvalidArgumentError } from "commander";
import { about, Refusal } from "../../descriptor/problems.ts";
import { checkDesign } from "../../engine/check-design.ts";
import { DesignLoader } from "../../engine/loader.ts";
import { settingsOf } from "../../engine/settings.ts";
import { DiskFiles, nameOf } from "../../files/disk.ts";
import { refuse } from "../exit.ts";
import { checkOptionsOf, formatOption, type VerdictFlags, withVerdictOptions } from "../gate-options.ts";
import { openWorkspace, refuseInvalid } from "../open-workspace.ts";

const MOST_STEPS = 1000;

interface SweepFlags extends VerdictFlags {
  readonly vary: string;
  readonly steps: number;
  readonly format: "text" | "csv" | "html";
}

export function addSweep(program: Command): void {
  withVerdictOptions(program.command("sweep"))
    .description("tabulate and plot every check's utilization over a range of one input")
    .argument("<file>", "a descriptor")
    .requiredOption("--vary <range>", "COMPONENT.INPUT=FROM..TO")
    .option("--steps <count>", "into how many steps the range is cut", parseSteps, 20)
    .addOption(formatOption(["text", "csv", "html"]))
    .addHelpText("after", "\nExample:\n  normcheck sweep hoist.yaml --vary main-drum.shell.thickness=16mm..26mm")
    .action(runSweep);
}

function parseSteps(typed: string): number {
  const steps = Number(typed);
  if (Number.isInteger(steps) && steps >= 1 && steps <= MOST_STEPS) return steps;
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_STEPS}.`);
}

async function runSweep(file: string, { vary, steps, format, ...flags }: SweepFlags): Promise<void> {
  const [{ sweep }, { sweepAsCsv, sweepAsText }, { sweepAsHtml }] = await Promise.all([
    import("../../explore/sweep.ts"),
    import("../../explore/sweep-table.ts"),
    import("../../explore/sweep-html.ts"),
  ]);
  const workspace = await openWorkspace(flags);
  if (!workspace) return;
  const { cwd, config } = workspace;
  const { lang } = flags;
  const settings = settingsOf(checkOptionsOf(flags));
  const design = await new DesignLoader(new DiskFiles(cwd, []), config.policy).load(nameOf(file, cwd));
  if (design instanceof Refusal) return refuse(design.text, lang);
  const asWritten = checkDesign(design, settings);
  if (asWritten.status === "invalid") return refuseInvalid([asWritten], lang);
  const swept = sweep(design, vary, steps, settings);
  if (swept instanceof Refusal) return refuse(about("--vary", swept.text), lang);
  process.stdout.write({ text: sweepAsText, csv: sweepAsCsv, html: sweepAsHtml }[format](swept));
}
