import { existsSync } from "node:fs";
import path from "node:path";
import ignore from "ignore";
import { nameOf } from "../files/disk.ts";
import type { GitFiles } from "../files/git.ts";
import { DESCRIPTOR_EXTENSION, looksLikeDescriptor } from "../files/sniff.ts";
import { GitIgnore, NEVER_ENTERED } from "../files/walk.ts";
import type { Workspace } from "../run/workspace.ts";

interface Base {
  readonly committed: GitFiles;
  readonly config: Workspace["config"];
  readonly cwd: string;
}

/** The designs that a path stood for in the commit, and that are now deleted, excluded or ignored. */
export function departedDesigns(
  given: string,
  present: ReadonlySet<string>,
  { committed, config, cwd }: Base,
): string[] {
  const textThen = (file: string): string | undefined => {
    const text = committed.read(nameOf(file, cwd));
    return typeof text === "string" ? text : undefined;
  };
  const root = path.parse(cwd).root;
  const pattern = ignore({ ignorecase: false }).add(
    withoutBraces(given).map((each) => `/${nameOf(path.resolve(cwd, each), root)}`),
  );
  const ignoredThen = new GitIgnore(cwd, textThen);
  return committed.files.filter((file) => {
    const absolute = path.resolve(cwd, file);
    if (present.has(file) || !DESCRIPTOR_EXTENSION.test(file) || !pattern.ignores(nameOf(absolute, root))) return false;
    const wasLeftOut =
      config.isExcluded(file) ||
      ignoredThen.ignores(absolute, false) ||
      file.split("/").some((folder) => NEVER_ENTERED.includes(folder));
    if (wasLeftOut && existsSync(absolute)) return false;
    return looksLikeDescriptor(file, textThen(absolute) ?? "", config.kinds.names);
  });
}

/** `*.{yaml,yml}` as two patterns, since those of `.gitignore` have no braces. */
function withoutBraces(glob: string): string[] {
  const [group, choices] = /\{([^{}]*,[^{}]*)\}/.exec(glob) ?? [];
  if (group === undefined || choices === undefined) return [glob];
  return choices.split(",").flatMap((choice) => withoutBraces(glob.replace(group, () => choice)));
}
