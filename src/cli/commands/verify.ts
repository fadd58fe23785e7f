import type { Command } from "commander";
import type { VerifyOptions } from "../../report/verify.ts";
import { type WorkspaceFlags, withWorkspaceOptions } from "../gate-options.ts";

export interface VerifyFlags extends VerifyOptions, WorkspaceFlags {}

export function addVerify(program: Command): void {
  withWorkspaceOptions(program.command("verify"))
    .description("recompute a report from the descriptors inside it, and compare")
    .argument("<report>", "its HTML, PDF or JSON")
    .option("--against <path>", "also compare with today's design file, or the folder that it is in")
    .option("--templates <folder>", "the templates that an HTML report was made with")
    .addHelpText("after", "\nExample:\n  normcheck verify reports/hoist.pdf --against hoist.yaml")
    .action(async (report: string, flags: VerifyFlags) => {
      const { runVerify } = await import("../run-verify.ts");
      await runVerify(report, flags);
    });
}
