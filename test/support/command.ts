import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll, onTestFinished } from "vitest";

export const CLI = resolve("dist/cli.cjs");
export const DRUM = readFileSync("fixtures/rope-drum.yaml", "utf8");
/** It fails on the shell's thickness alone. */
export const THIN_DRUM = DRUM.replace("thickness: 20 mm", "thickness: 19 mm");

/** A folder with these files, removed when the test ends. */
export function folderWith(
  files: Record<string, string | Buffer>,
  atEnd: (remove: () => void) => void = onTestFinished,
) {
  const folder = mkdtempSync(join(tmpdir(), "normcheck-"));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A `folderWith` for tests that run at once or share a folder: all are removed when the file's tests have ended. */
export function lastingFolders() {
  const removals: (() => void)[] = [];
  afterAll(() => {
    for (const remove of removals) remove();
  });
  return (files: Record<string, string | Buffer>) => folderWith(files, (remove) => removals.push(remove));
}

/** Runs the built command. */
export function normcheck(cwd: string, ...args: string[]) {
  return spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8", maxBuffer: 2 ** 28 });
}

export function git(cwd: string, ...args: string[]) {
  return execFileSync("git", args, { cwd, encoding: "utf8" });
}
