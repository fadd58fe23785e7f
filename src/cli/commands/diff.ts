import type { Command } from "commander";
import { Refusal } from "../../descriptor/problems.ts";
import { settingsOf } from "../../engine/settings.ts";
import { formatJson } from "../../output/json.ts";
import { raiseExit, refuse } from "../exit.ts";
import { checkOptionsOf, formatOption, type VerdictFlags, withVerdictOptions } from "../gate-options.ts";
import { openWorkspace } from "../open-workspace.ts";

interface DiffFlags extends VerdictFlags {
  readonly base: string;
  readonly format: "text" | "markdown" | "json";
}

export function addDiff(program: Command): void {
  withVerdictOptions(program.command("diff"))
    .description("show what has changed since a commit: inputs, verdicts, utilizations and waivers")
    .argument("[paths...]", "files, folders and globs, as for check")
    .requiredOption("--base <git-ref>", "the commit, branch or tag to compare the work tree with")
    .addOption(formatOption(["text", "markdown", "json"]))
    .addHelpText("after", "\nExample:\n  normcheck diff designs/ --base origin/main --format markdown")
    .action(runDiff);
}

async function runDiff(paths: string[], { format, ...flags }: DiffFlags): Promise<void> {
  const [{ diffDesigns }, { diffAsMarkdown, diffAsText }] = await Promise.all([
    import("../../diff/diff.ts"),
    import("../../diff/format.ts"),
  ]);
  const workspace = await openWorkspace(flags);
  if (!workspace) return;
  const diff = await diffDesigns(workspace, paths, flags.base, settingsOf(checkOptionsOf(flags)));
  if (diff instanceof Refusal) return refuse(diff.text, flags.lang);
  process.stdout.write(
    format === "json" ? formatJson(diff) : { text: diffAsText, markdown: diffAsMarkdown }[format](diff),
  );
  if (diff.designs.some(({ status }) => status.after === "invalid")) raiseExit("invalid");
}
