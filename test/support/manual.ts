import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { expect } from "vitest";
import { CLI, folderWith, git } from "./command.ts";

const BLOCK = /^```(\w+)(?: title="(.+)")?\n([\s\S]*?)^```$/gm;

export function blocksOf(page: string) {
  return [...readFileSync(page, "utf8").matchAll(BLOCK)].map(([, language, title, body]) => ({
    language,
    title,
    body,
  }));
}

/** A git repository in which normcheck is installed, and a shell in it. */
export function projectWith(files: Record<string, string>) {
  const cwd = folderWith({ ".gitignore": "node_modules\n", "package.json": '{ "type": "module" }', ...files });
  const bin = join(cwd, "node_modules/.bin");
  mkdirSync(bin, { recursive: true });
  symlinkSync(resolve("."), join(cwd, "node_modules/normcheck"));
  symlinkSync(CLI, join(bin, "normcheck"));
  git(cwd, "init", "--quiet", "--initial-branch=main");
  git(cwd, "config", "user.name", "normcheck");
  git(cwd, "config", "user.email", "normcheck@example.invalid");
  const PATH = [bin, resolve("node_modules/.bin"), process.env.PATH].join(delimiter);
  const shell = (script: string, env = {}) =>
    spawnSync("bash", ["-c", `exec 2>&1; ${script}`], { cwd, encoding: "utf8", env: { ...process.env, PATH, ...env } });
  return { cwd, shell };
}

/**
 * Does what a page of the manual says, top to bottom, and returns how many commands it ran. A block with a title is a file,
 * or a change to one if it is a `diff`. In a `console` block each command must print what follows it; `…` stands for any text.
 */
export function follow(page: string, files: Record<string, string> = {}) {
  const { cwd, shell } = projectWith(files);
  let commands = 0;
  for (const { language, title, body } of blocksOf(page)) {
    if (title) {
      const file = join(cwd, title);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, language === "diff" ? patched(readFileSync(file, "utf8"), body) : body);
    }
    for (const exchange of language === "console" ? body.split(/^\$ /m).slice(1) : []) {
      const [command, ...shown] = exchange.trimEnd().split("\n");
      expect(shell(command).stdout.trimEnd(), command).toMatch(patternOf(shown.join("\n")));
      commands++;
    }
  }
  return commands;
}

function patched(text: string, diff: string) {
  return [...diff.matchAll(/^-(.*)\n\+(.*)$/gm)].reduce((sofar, [, before, after]) => {
    expect(sofar).toContain(before);
    return sofar.replace(before, after);
  }, text);
}

export function patternOf(shown: string) {
  const pieces = shown.split(/\s*…\s*/).map((piece) => piece.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  return new RegExp(`^${pieces.join("[\\s\\S]*")}$`);
}
