import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { reading, stampOf } from "../files/read.ts";
import { candidatesIn } from "../files/search.ts";
import { Workspace, type WorkspaceOptions } from "../run/workspace.ts";

const POLL_MILLISECONDS = 200;

const WAITING = { en: "Watching for changes; Ctrl-C stops.", ru: "Ожидание изменений; Ctrl-C — выход." };

/**
 * Runs again whenever a file that the last run read is saved, or a design appears or goes.
 * It polls, because editors that save by renaming and network drives both defeat the system's notifications.
 */
export async function watch(
  paths: readonly string[],
  options: WorkspaceOptions,
  run: () => Promise<void>,
): Promise<never> {
  for (;;) {
    const read = new Map<string, string>();
    reading.log = read;
    process.exitCode = 0;
    const workspace = await Workspace.open(options);
    const trees = await treesOf(workspace, paths);
    const inTrees = (): string[] => trees.flatMap((tree) => candidatesIn(tree, workspace.cwd));
    const before = inTrees();
    await run();
    const after = inTrees();
    // YAML that appeared during the run has not been checked. JSON may be the run's own.
    if (yamlAmong(before) !== yamlAmong(after)) continue;
    const places = [...new Set([workspace.cwd, ...[...read.keys()].map((file) => path.dirname(file))])];
    const listingWith = (found: readonly string[]): string => [...places.map(yamlIn), ...found].join("\n");
    const listing = listingWith(after);
    const isUnchanged = (): boolean =>
      listingWith(inTrees()) === listing && [...read].every(([file, stamp]) => stampOf(file) === stamp);
    process.stderr.write(`${WAITING[options.language ?? "en"]}\n`);
    while (isUnchanged()) await setTimeout(POLL_MILLISECONDS);
  }
}

/** The folders in which a design may appear; for a glob, anywhere in the working folder. */
async function treesOf(workspace: Workspace, paths: readonly string[]): Promise<readonly string[]> {
  const { folders } = await workspace.find(paths);
  const hasGlob = workspace.pathsFor(paths).some((given) => !existsSync(path.resolve(workspace.cwd, given)));
  return hasGlob ? [workspace.cwd, ...folders] : folders;
}

function yamlAmong(files: readonly string[]): string {
  return files.filter((file) => /\.ya?ml$/i.test(file)).join();
}

function yamlIn(folder: string): string {
  try {
    return yamlAmong(readdirSync(folder));
  } catch {
    return "";
  }
}
