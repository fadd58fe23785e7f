import type { Command } from "commander";
import { Refusal } from "../../descriptor/problems.ts";
import type { Result } from "../../engine/result.ts";
import { refuse } from "../exit.ts";
import { type OutputFlags, withOutputOptions } from "../gate-options.ts";
import { printRun } from "../print.ts";

export function addMerge(program: Command): void {
  withOutputOptions(program.command("merge"))
    .description("join the JSON results of a run's shards, and gate on the whole")
    .argument("<results...>", "one JSON result for each shard")
    .addHelpText("after", "\nExample:\n  normcheck merge shard-*.json --format github")
    .action(async (files: string[], flags: OutputFlags) => {
      const { mergeResults, readResult } = await import("../../run/merge.ts");
      const read = files.map(readResult);
      const merged = read.find((each) => each instanceof Refusal) ?? mergeResults(read as [Result]);
      if (merged instanceof Refusal)
        return refuse(merged.text, read.find((each) => "language" in each)?.language ?? "en");
      await printRun({ context: merged, designs: merged.designs }, flags);
    });
}
