import type { Command } from "commander";
import { checkPaths } from "../../run/check-files.ts";
import { checkOptionsOf, type GateFlags, printResult, withGateOptions } from "../gate-options.ts";

export function addCheck(program: Command): void {
  withGateOptions(program.command("check"))
    .description("check designs against their methods, and gate on the verdict")
    .argument("[paths...]", "files, folders and globs", ["."])
    .addHelpText("after", "\nExample:\n  normcheck check designs/ --fail-on warning")
    .action(async (paths: string[], flags: GateFlags) => {
      printResult(await checkPaths(paths, checkOptionsOf(flags)), flags);
    });
}
