import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { reading, stampOf } from "../files/read.ts";
import { candidatesIn } from "../files/search.ts";
import { Workspace, type WorkspaceOptions } from "../run/workspace.ts";

const POLL_MILLISECONDS = 200;

const YAML = /\.ya?ml$/i;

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
    const { folders } = await workspace.find(paths);
    const { cwd } = workspace;
    const isGlob = (given: string): boolean => !existsSync(path.resolve(cwd, given));
    const trees = workspace.pathsFor(paths).some(isGlob) ? [cwd, ...folders] : folders;
    const inTrees = (): string[] => trees.flatMap((tree) => candidatesIn(tree, cwd));
    // YAML is listed before the run too, so that none that appears during it is missed. JSON may be the run's own.
    const yamlInTrees = (): string =>
      inTrees()
        .filter((file) => YAML.test(file))
        .join();
    const treesBefore = yamlInTrees();
    await run();
    const places = [...new Set([cwd, ...[...read.keys()].map((file) => path.dirname(file))])];
    const inPlaces = (): string => [...places.map(yamlIn), ...inTrees()].join("\n");
    const placesBefore = inPlaces();
    const isUnchanged = (): boolean =>
      inPlaces() === placesBefore && [...read].every(([file, stamp]) => stampOf(file) === stamp);
    if (yamlInTrees() !== treesBefore) continue;
    process.stderr.write(`${WAITING[options.language ?? "en"]}\n`);
    while (isUnchanged()) await setTimeout(POLL_MILLISECONDS);
  }
}

function yamlIn(folder: string): string {
  try {
    return readdirSync(folder)
      .filter((name) => YAML.test(name))
      .join();
  } catch {
    return "";
  }
}
