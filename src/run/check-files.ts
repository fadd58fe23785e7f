import { Refusal } from "../descriptor/problems.ts";
import { checkDesign, unreadDesign } from "../engine/check-design.ts";
import { DesignLoader, type FileSource } from "../engine/loader.ts";
import type { DesignResult, Result } from "../engine/result.ts";
import { type Settings, settingsOf } from "../engine/settings.ts";
import { resultOf } from "../engine/verdict.ts";
import { DiskFiles } from "../files/disk.ts";
import { findDescriptors } from "../files/find.ts";
import { BUILT_IN_KINDS } from "../generated/kinds.ts";
import { Catalog } from "../rules/catalog.ts";

export interface CheckOptions extends Partial<Settings> {
  readonly cwd?: string;
}

export const builtInCatalog = new Catalog(BUILT_IN_KINDS);

/** Checks files, folders and globs. One bad file does not stop the others. */
export async function checkPaths(paths: readonly string[], options: CheckOptions = {}): Promise<Result> {
  const settings = settingsOf(options);
  const cwd = options.cwd ?? process.cwd();
  const { files, folders, misses } = await findDescriptors(paths, cwd);
  const designs = misses.map(({ path, text }) => unreadDesign(path, text[settings.language]));
  for await (const design of checkEach(files, new DiskFiles(cwd, folders), settings)) designs.push(design);
  return resultOf(designs, settings.language);
}

export async function* checkEach(
  files: readonly string[],
  source: FileSource,
  settings: Settings,
  catalog = builtInCatalog,
): AsyncGenerator<DesignResult> {
  const loader = new DesignLoader(source, catalog);
  for (const file of files) {
    const design = await loader.load(file);
    yield design instanceof Refusal
      ? unreadDesign(file, design.text[settings.language])
      : checkDesign(design, settings);
  }
}
