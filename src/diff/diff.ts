import { about, Refusal } from "../descriptor/problems.ts";
import { DesignLoader } from "../engine/loader.ts";
import type { Settings } from "../engine/settings.ts";
import { DiskFiles } from "../files/disk.ts";
import { GitFiles } from "../files/git.ts";
import type { Workspace } from "../run/workspace.ts";
import type { DesignDiff, Diff } from "./changes.ts";
import { compareDesigns } from "./compare.ts";
import { departedDesigns } from "./departed.ts";
import { takeSnapshot } from "./snapshot.ts";

/** Checks each design as a commit has it and as the work tree has it, each under its own config, and compares the two. */
export async function diffDesigns(
  workspace: Workspace,
  paths: readonly string[],
  base: string,
  settings: Settings,
): Promise<Diff | Refusal> {
  const { cwd, config } = workspace;
  const committed = GitFiles.at(base, cwd);
  if (committed instanceof Refusal) return committed;
  const { files, folders, misses } = await workspace.find(paths);
  const present = new Set(files);
  const configThen = await workspace.configIn(committed);
  const removedUnder = (given: string): string[] =>
    departedDesigns(given, present, { committed, config: configThen, cwd });
  const miss = misses.find((each) => removedUnder(each.path).length === 0);
  if (miss) return new Refusal(about(miss.path, miss.text));

  const then = new DesignLoader(committed, configThen.policy);
  const now = new DesignLoader(new DiskFiles(cwd, folders), config.policy);
  const designs: DesignDiff[] = [];
  for (const file of [...new Set([...files, ...workspace.pathsFor(paths, configThen).flatMap(removedUnder)])].sort()) {
    const before = committed.has(file) ? await takeSnapshot(file, then, settings) : undefined;
    const after = present.has(file) ? await takeSnapshot(file, now, settings) : undefined;
    const design = compareDesigns(file, { before, after });
    if (design) designs.push(design);
  }
  return { formatVersion: 1, language: settings.language, base, designs };
}
