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

/** The descriptors that files, folders and globs stand for, each once and in a stable order. */
export async function findDescriptors(paths: readonly string[], cwd: string): Promise<Found> {
  const files = new Set<string>();
  const folders: string[] = [];
  const misses: Found["misses"][number][] = [];
  for (const given of paths) {
    const absolute = path.resolve(cwd, given);
    const stats = statOf(absolute);
    if (stats?.isDirectory()) folders.push(absolute);
    const matches =
      stats && !stats.isDirectory()
        ? [absolute]
        : await expand(stats ? "**/*.{yaml,yml}" : given, stats ? absolute : cwd);
    for (const match of matches) files.add(nameOf(match, cwd));
    if (matches.length > 0) continue;
    const text = stats
      ? { en: "no descriptor found in this folder; check the path", ru: "в этой папке нет описаний; проверьте путь" }
      : { en: "no such file or folder; check the path", ru: "такого файла или папки нет; проверьте путь" };
    misses.push({ path: given, text });
  }
  return { files: [...files], folders, misses };
}

/** A link that loops counts as a file, so that reading it says what is wrong. */
function statOf(file: string): Stats | undefined {
  try {
    return statSync(file);
  } catch {
    return existsAsLink(file);
  }
}

function existsAsLink(file: string): Stats | undefined {
  try {
    return lstatSync(file);
  } catch {
    return undefined;
  }
}

async function expand(pattern: string, cwd: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  return (
    await glob(pattern, {
      cwd,
      absolute: true,
      ignore: ["**/node_modules"],
      expandDirectories: false,
      caseSensitiveMatch: false,
    })
  ).sort();
}
