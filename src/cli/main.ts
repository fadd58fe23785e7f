#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { VERSION } from "../generated/version.ts";
import { addCheck } from "./commands/check.ts";
import { raiseExit } from "./exit.ts";

const program = new Command("normcheck")
  .description("A design-rule checker for mechanical engineers")
  .version(VERSION)
  .showHelpAfterError("Add --help to see how it is used.")
  .exitOverride();

addCheck(program);

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    raiseExit(error.exitCode === 0 ? "pass" : "invalid");
  } else {
    const shown = error instanceof Error && process.env.NORMCHECK_DEBUG ? error.stack : String(error);
    process.stderr.write(
      `normcheck: ${shown}\nThis is a fault of the tool, not of your design; NORMCHECK_DEBUG=1 shows where.\n`,
    );
    raiseExit("fault");
  }
}
