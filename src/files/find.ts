import { lstatSync, type Stats, statSync } from "node:fs";
import path from "node:path";
import type { Text } from "../calc/text.ts";
import { nameOf } from "./disk.ts";

export interface Found {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  /** Paths that led to no descriptor. A gate must not turn green on a typing error. */
  readonly misses: readonly { readonly path: string; readonly text: Text }[];
}

interface Selection {
  readonly kinds: readonly string[];
  /** Left out of folders and globs, but checked when named. */
  isExcluded(file: string): boolean;
  /** A config or a pack, which a shell's `*.yaml` may have named. */
  isSetting(file: string): boolean;
}

const EMPTY_FOLDER: Text = {
  en: "no descriptor found here; check the path, or start one with normcheck init KIND",
  ru: "описаний здесь не найдено; проверьте путь или создайте описание командой normcheck init ВИД",
};
const NO_MATCH: Text = {
  en: "no such file or folder, and no descriptor matches it; check the path",
  ru: "такого файла или папки нет, и ни одно описание под этот шаблон не подходит; проверьте путь",
};

/** The descriptors that files, folders and globs stand for, each once and in a stable order. */
export async function findDescriptors(paths: readonly string[], cwd: string, selection: Selection): Promise<Found> {
  const files = new Set<string>();
  const folders: string[] = [];
  const misses: Found["misses"][number][] = [];
  for (const given of paths) {
    const absolute = path.resolve(cwd, given);
    const stats = statOf(absolute);
    if (stats && !stats.isDirectory()) {
      files.add(nameOf(absolute, cwd));
      continue;
    }
    const { searchFolder, searchGlob } = await import("./search.ts");
    if (stats) folders.push(absolute);
    const matches = stats
      ? searchFolder(absolute, cwd, selection.kinds)
      : await searchGlob(given, cwd, selection.kinds);
    const wanted = matches
      .map((match) => nameOf(match, cwd))
      .filter((file) => !selection.isExcluded(file) && !selection.isSetting(file));
    for (const file of wanted) files.add(file);
    if (wanted.length === 0) misses.push({ path: given, text: stats ? EMPTY_FOLDER : NO_MATCH });
  }
  const designs = [...files].filter((file) => !selection.isSetting(file));
  if (designs.length + misses.length === 0) misses.push({ path: paths[0] ?? ".", text: EMPTY_FOLDER });
  return { files: designs, folders, misses };
}

/** A link that loops or leads nowhere counts as a file, so that reading it says what is wrong. */
function statOf(file: string): Stats | undefined {
  for (const stat of [statSync, lstatSync]) {
    try {
      return stat(file);
    } catch {}
  }
  return undefined;
}
