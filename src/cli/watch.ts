import { readdirSync } from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { reading, stampOf } from "../files/read.ts";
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
    await run();
    const { folders } = await workspace.find(paths);
    const places = [...new Set([workspace.cwd, ...folders, ...[...read.keys()].map((file) => path.dirname(file))])];
    const listing = (): string => places.map(yamlIn).join("\n");
    const before = listing();
    process.stderr.write(`${WAITING[options.language ?? "en"]}\n`);
    while (listing() === before && [...read].every(([file, stamp]) => stampOf(file) === stamp))
      await setTimeout(POLL_MILLISECONDS);
  }
}

function yamlIn(folder: string): string {
  try {
    return readdirSync(folder)
      .filter((name) => /\.ya?ml$/i.test(name))
      .join();
  } catch {
    return "";
  }
}
