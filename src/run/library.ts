import type { Result } from "../engine/result.ts";
import { settingsOf } from "../engine/settings.ts";
import { MemoryFiles } from "../files/memory.ts";
import { type CheckOptions, checkEach, checkPaths, collect } from "./check-files.ts";
import { CHECK_DEMANDS, requireSoundOptions } from "./options.ts";
import { Workspace } from "./workspace.ts";

/** A descriptor that is not on disk. Its references reach `others` and nothing else. */
export interface DescriptorText {
  readonly text: string;
  /** What results call it. */
  readonly file?: string;
  readonly others?: Readonly<Record<string, string>>;
}

/** Never prints or exits. A bad design comes back with the status `invalid`; a bad option is a `TypeError`. */
export async function check(
  designs: string | readonly string[] | DescriptorText,
  options: CheckOptions = {},
): Promise<Result> {
  requireSoundOptions(options, CHECK_DEMANDS);
  if (typeof designs === "string") return checkPaths([designs], options);
  if (!("text" in designs)) return checkPaths(designs, options);
  const { text, file = "design.yaml", others = {} } = designs;
  const settings = settingsOf(options);
  const { faults, policy } = (await Workspace.open(options)).config;
  const files = new MemoryFiles(new Map([...Object.entries(others), [file, text]]));
  const context = { formatVersion: 1, language: settings.language } as const;
  return collect({ context, designs: faults.length > 0 ? faults : checkEach([file], files, settings, policy) });
}
