import { otherConfigs } from "../files/configs.ts";
import { nameOf } from "../files/disk.ts";
import { tell } from "./exit.ts";
import type { WorkspaceFlags } from "./gate-options.ts";

/** One config governs a run. Whoever put another beside the designs expects its rules to apply. */
export function tellOfOtherConfigs(designs: readonly string[], { config, lang }: WorkspaceFlags): void {
  const cwd = process.cwd();
  for (const file of config === undefined ? otherConfigs(designs, cwd) : []) {
    const name = nameOf(file, cwd);
    tell(
      {
        en: `${name} was not applied; to apply it, run from its folder or name it with --config`,
        ru: `настройки ${name} не применены; чтобы применить их, запустите из их папки или укажите их в --config`,
      },
      lang,
    );
  }
}
