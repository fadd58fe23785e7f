import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { Refusal } from "../descriptor/problems.ts";
import type { FileSource } from "../engine/loader.ts";
import { readTextFile } from "./read.ts";

/** Descriptors on disk. A reference reads nothing outside the project's root. */
export class DiskFiles implements FileSource {
  constructor(
    private readonly cwd: string,
    /** Folders named on the command line. */
    private readonly folders: readonly string[],
  ) {}

  read(file: string): string | Refusal {
    return readTextFile(path.resolve(this.cwd, file), file);
  }

  resolve(written: string, from: string): string | Refusal {
    const folder = path.dirname(path.resolve(this.cwd, from));
    const target = path.resolve(folder, written.replaceAll("\\", "/"));
    const roots = [repositoryOf(folder) ?? this.cwd, ...this.folders.map((each) => path.resolve(this.cwd, each))];
    const isInside = (file: string, resolve: (root: string) => string): boolean =>
      roots.some((root) => contains(resolve(root), file));
    // The path is judged before the disk is asked, and again with its symbolic links followed.
    if (isInside(target, String) && (!existsSync(target) || isInside(realpathSync(target), realpathSync))) {
      return nameOf(target, this.cwd);
    }
    return new Refusal({
      en: `${written} lies outside the project; move it in, or name a folder that holds both files on the command line`,
      ru: `${written} лежит вне проекта; перенесите его или укажите в командной строке папку, содержащую оба файла`,
    });
  }
}

export function nameOf(file: string, cwd: string): string {
  return path.relative(cwd, path.resolve(cwd, file)).split(path.sep).join("/");
}

export function repositoryOf(folder: string): string | undefined {
  if (existsSync(path.join(folder, ".git"))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : repositoryOf(parent);
}

function contains(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== ".." && !path.isAbsolute(relative);
}
