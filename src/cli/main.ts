import { Command, CommanderError } from "commander";
import { VERSION } from "../generated/version.ts";
import { inert } from "../output/escape.ts";
import { addCheck } from "./commands/check.ts";
import { addDiff } from "./commands/diff.ts";
import { addMerge } from "./commands/merge.ts";
import { addReferenceCommands } from "./commands/reference.ts";
import { addReport } from "./commands/report.ts";
import { addSweep } from "./commands/sweep.ts";
import { addVerify } from "./commands/verify.ts";
import { raiseExit } from "./exit.ts";

const program = new Command("normcheck")
  .description("A design-rule checker for mechanical engineers")
  .version(VERSION)
  .showHelpAfterError("Add --help to see how it is used.")
  .exitOverride();

addCheck(program);
addReport(program);
addVerify(program);
addSweep(program);
addDiff(program);
addMerge(program);
addReferenceCommands(program);

process.stdout.on("error", ({ code }: NodeJS.ErrnoException) => {
  // A reader that has seen enough, as `head` has, is no fault: the verdict still decides the exit status.
  if (code === "EPIPE") return;
  process.stderr.write(`normcheck: the output could not be written (${code}); check the free space where it goes.\n`);
  raiseExit("fault");
});
process.stderr.on("error", () => {});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    raiseExit(error.exitCode === 0 ? "pass" : "invalid");
  } else if (error instanceof Error && "syscall" in error) {
    process.stderr.write(`normcheck: ${inert(error.message)}; check the path, its permissions and the free space.\n`);
    raiseExit("fault");
  } else {
    const shown = error instanceof Error && process.env.NORMCHECK_DEBUG ? error.stack : String(error);
    process.stderr.write(
      `normcheck: ${shown}\nThis is a fault of the tool, not of your design; NORMCHECK_DEBUG=1 shows where.\n`,
    );
    raiseExit("fault");
  }
});
