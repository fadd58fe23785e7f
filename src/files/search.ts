import path from "node:path";
import { Refusal } from "../descriptor/problems.ts";
import { readTextFile } from "./read.ts";
import { looksLikeDescriptor } from "./sniff.ts";
import { DESCRIPTOR_EXTENSION, GitIgnore, walk } from "./walk.ts";

/** The descriptors in a folder. A folder that git ignores is searched all the same when it is named. */
export function searchFolder(folder: string, cwd: string, kinds: readonly string[]): string[] {
  const isInside = !path.relative(cwd, folder).startsWith("..");
  const ignored = new GitIgnore(isInside ? cwd : folder);
  return descriptorsAmong(walk(folder, ignored.ignores(folder, true) ? undefined : ignored), kinds);
}

export async function searchGlob(pattern: string, cwd: string, kinds: readonly string[]): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const ignored = new GitIgnore(cwd);
  const matches = await glob(pattern, { cwd, absolute: true, ignore: ["**/node_modules"] });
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
