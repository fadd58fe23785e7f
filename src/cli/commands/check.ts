import type { Command } from "commander";
import { startRun } from "../../run/check-files.ts";
import { Workspace } from "../../run/workspace.ts";
import { checkOptionsOf, type GateFlags, withGateOptions } from "../gate-options.ts";
import { tellOfOtherConfigs } from "../other-configs.ts";
import { printRun } from "../print.ts";

export function addCheck(program: Command): void {
  withGateOptions(program.command("check"))
    .description("check designs against their methods, and gate on the verdict")
    .addHelpText("after", "\nExample:\n  normcheck check designs/ --suggest --output sarif=normcheck.sarif")
    .action(async (paths: string[], flags: GateFlags) => {
      const options = checkOptionsOf(flags);
      // With no file to look after, Ctrl-C is best left to act at once.
      if (flags.output) (await import("../signals.ts")).stopOnSignals(flags.lang);
      const run = async (): Promise<void> =>
        tellOfOtherConfigs(await printRun(await startRun(await Workspace.open(options), paths, options), flags), flags);
      await (flags.watch ? (await import("../watch.ts")).watch(paths, options, run) : run());
    });
}
