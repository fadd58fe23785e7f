import { existsSync } from "node:fs";
import path from "node:path";
import ignore from "ignore";
import { about, Refusal } from "../descriptor/problems.ts";
import { DesignLoader } from "../engine/loader.ts";
import type { Settings } from "../engine/settings.ts";
import { DiskFiles, nameOf } from "../files/disk.ts";
import { GitFiles } from "../files/git.ts";
import { looksLikeDescriptor } from "../files/sniff.ts";
import { DESCRIPTOR_EXTENSION } from "../files/walk.ts";
import type { Workspace } from "../run/workspace.ts";
import type { DesignDiff, Diff } from "./changes.ts";
import { compareDesigns } from "./compare.ts";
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
  const removedUnder = (given: string): string[] => removedDesigns(given, committed, workspace);
  const miss = misses.find((each) => removedUnder(each.path).length === 0);
  if (miss) return new Refusal(about(miss.path, miss.text));

  const then = new DesignLoader(committed, (await workspace.configIn(committed)).policy);
  const now = new DesignLoader(new DiskFiles(cwd, folders), config.policy);
  const present = new Set(files);
  const designs: DesignDiff[] = [];
  for (const file of [...new Set([...files, ...workspace.pathsFor(paths).flatMap(removedUnder)])].sort()) {
    const before = committed.has(file) ? await takeSnapshot(file, then, settings) : undefined;
    const after = present.has(file) ? await takeSnapshot(file, now, settings) : undefined;
    const design = compareDesigns(file, { before, after });
    if (design) designs.push(design);
  }
  return { formatVersion: 1, language: settings.language, base, designs };
}

/** The designs that a path stood for in the commit, and that have been deleted. */
function removedDesigns(given: string, committed: GitFiles, { cwd, config }: Workspace): string[] {
  const root = path.parse(cwd).root;
  const pattern = ignore({ ignorecase: false }).add(`/${nameOf(path.resolve(cwd, given), root)}`);
  return committed.files.filter((file) => {
    const absolute = path.resolve(cwd, file);
    if (!DESCRIPTOR_EXTENSION.test(file) || !pattern.ignores(nameOf(absolute, root)) || existsSync(absolute))
      return false;
    const text = committed.read(file);
    return !(text instanceof Refusal) && looksLikeDescriptor(file, text, config.kinds.names);
  });
}
