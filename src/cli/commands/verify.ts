import { type Command, Option } from "commander";
import { LANGUAGES, type Language } from "../../calc/text.ts";
import type { VerifyOptions } from "../../report/verify.ts";

export interface VerifyFlags extends VerifyOptions {
  readonly lang: Language;
}

export function addVerify(program: Command): void {
  program
    .command("verify")
    .description("recompute a report from the descriptors inside it, and compare")
    .argument("<report>", "its HTML, PDF or JSON")
    .option("--against <path>", "also compare with today's design file, or the folder that it is in")
    .option("--templates <folder>", "the templates that an HTML report was made with")
    .addOption(new Option("--lang <language>", "the language of messages").choices(LANGUAGES).default("en"))
    .addHelpText("after", "\nExample:\n  normcheck verify reports/hoist.pdf --against hoist.yaml")
    .action(async (report: string, flags: VerifyFlags) => {
      const { runVerify } = await import("../run-verify.ts");
      await runVerify(report, flags);
    });
}
