import { type Dirent, existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import path from "node:path";
import ignore, { type Ignore } from "ignore";
import { nameOf, repositoryOf } from "./disk.ts";
import { DESCRIPTOR_EXTENSION } from "./sniff.ts";

export const NEVER_ENTERED = [".git", "node_modules"];

interface IgnoreFile {
  readonly folder: string;
  readonly rules: Ignore;
}

/** Answers as git would, from the `.gitignore` files between the repository's root and a path. */
export class GitIgnore {
  private readonly byFolder = new Map<string, readonly IgnoreFile[]>();

  /** Without a repository, ignore files count from `top` down. */
  constructor(
    private readonly top: string,
    private readonly read = textOnDisk,
  ) {}

  ignores(file: string, isFolder: boolean): boolean {
    return this.filesFor(path.dirname(file)).reduce((ignored, { folder, rules }) => {
      const verdict = rules.test(nameOf(file, folder) + (isFolder ? "/" : ""));
      return verdict.ignored || (ignored && !verdict.unignored);
    }, false);
  }

  private filesFor(folder: string): readonly IgnoreFile[] {
    let files = this.byFolder.get(folder);
    if (!files) {
      const isTop = folder === (repositoryOf(folder) ?? this.top) || folder === path.dirname(folder);
      const own = this.read(path.join(folder, ".gitignore"));
      const rules = own === undefined ? [] : [{ folder, rules: ignore({ ignorecase: false }).add(own) }];
      files = [...(isTop ? [] : this.filesFor(path.dirname(folder))), ...rules];
      this.byFolder.set(folder, files);
    }
    return files;
  }
}

function textOnDisk(file: string): string | undefined {
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
}

/**
 * The YAML and JSON files under a folder. One that cannot be listed is returned itself, so that reading it says why.
 * A folder is walked under its own name and under each link to it, since either name may be excluded.
 */
export function walk(top: string, ignored: GitIgnore | undefined): string[] {
  const followedLinks = new Set<string>();
  const enter = (folder: string, around: readonly string[]): string[] => {
    let real: string;
    let entries: Dirent[];
    try {
      real = realpathSync(folder);
      entries = around.includes(real) ? [] : readdirSync(folder, { withFileTypes: true });
    } catch {
      return [folder];
    }
    return entries.flatMap((entry) => {
      const file = path.join(folder, entry.name);
      const isFolder = entry.isDirectory() || (entry.isSymbolicLink() && isFolderAt(file));
      const isWanted = isFolder ? !NEVER_ENTERED.includes(entry.name) : DESCRIPTOR_EXTENSION.test(entry.name);
      if (!isWanted || ignored?.ignores(file, isFolder)) return [];
      if (!isFolder) return file;
      const link = path.join(real, entry.name);
      if (followedLinks.has(link)) return [];
      if (entry.isSymbolicLink()) followedLinks.add(link);
      return enter(file, [...around, real]);
    });
  };
  return enter(top, []);
}

function isFolderAt(file: string): boolean {
  try {
    return statSync(file).isDirectory();
  } catch {
    return false;
  }
}
