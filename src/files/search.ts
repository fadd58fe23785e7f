import path from "node:path";
import { Refusal } from "../descriptor/problems.ts";
import { readTextFile } from "./read.ts";
import { DESCRIPTOR_EXTENSION, looksLikeDescriptor } from "./sniff.ts";
import { GitIgnore, walk } from "./walk.ts";

export function searchFolder(folder: string, cwd: string, kinds: readonly string[]): string[] {
  return descriptorsAmong(candidatesIn(folder, cwd), kinds);
}

/** A folder that git ignores is searched all the same when it is named. */
export function candidatesIn(folder: string, cwd: string): string[] {
  const isInside = !path.relative(cwd, folder).startsWith("..");
  const ignored = new GitIgnore(isInside ? cwd : folder);
  return walk(folder, ignored.ignores(folder, true) ? undefined : ignored);
}

export async function searchGlob(pattern: string, cwd: string, kinds: readonly string[]): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const ignored = new GitIgnore(cwd);
  // A folder that the pattern matches stands for all that is in it, as when the shell expands it.
  const matches = await glob([pattern, `${pattern}/**`], { cwd, absolute: true, ignore: ["**/node_modules"] });
  const wanted = matches
    .map((file) => path.resolve(file))
    .filter((file) => DESCRIPTOR_EXTENSION.test(file) && !ignored.ignores(file, false));
  return descriptorsAmong(wanted, kinds);
}

/** YAML that cannot be read may well be a design, so it is kept and gets its error. */
function descriptorsAmong(files: readonly string[], kinds: readonly string[]): string[] {
  return files.toSorted().filter((file) => {
    const text = readTextFile(file, file);
    return text instanceof Refusal ? !/\.json$/i.test(file) : looksLikeDescriptor(file, text, kinds);
  });
}
