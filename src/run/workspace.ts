import path from "node:path";
import type { Language, Text } from "../calc/text.ts";
import { unreadDesign } from "../engine/check-design.ts";
import type { FileSource } from "../engine/loader.ts";
import { plainPolicy } from "../engine/policy.ts";
import { CONFIG_NAMES, configCandidates, findConfig, twinOf } from "../files/configs.ts";
import { DiskFiles, nameOf, repositoryOf } from "../files/disk.ts";
import { type Found, findDescriptors } from "../files/find.ts";
import { BUILT_IN_KINDS } from "../generated/kinds.ts";
import type { Config } from "../policy/config.ts";
import { Catalog } from "../rules/catalog.ts";

const TWO_CONFIGS: Text = {
  en: "this folder has two configs; join them into one",
  ru: "в этой папке два файла настроек; объедините их",
};

export const builtInCatalog = new Catalog(BUILT_IN_KINDS);

const NO_CONFIG: Config = {
  policy: plainPolicy(builtInCatalog),
  kinds: builtInCatalog,
  include: [],
  isExcluded: () => false,
  report: {},
  examples: new Map(),
  faults: [],
};

export interface WorkspaceOptions {
  /** The working folder; the process's by default. */
  readonly cwd?: string;
  /** The config's path, or `false` for none. By default it is looked for from the working folder upwards. */
  readonly config?: string | false;
  readonly language?: Language;
}

/** A working folder with its config. */
export class Workspace {
  private constructor(
    readonly cwd: string,
    readonly config: Config,
    private readonly language: Language,
  ) {}

  static async open({ cwd: given = ".", config, language = "en" }: WorkspaceOptions): Promise<Workspace> {
    const cwd = path.resolve(given);
    const file = config === false ? undefined : (config ?? findConfig(cwd));
    const twin = config === undefined && file && twinOf(file);
    if (twin)
      return new Workspace(
        cwd,
        { ...NO_CONFIG, faults: [unreadDesign(nameOf(twin, cwd), TWO_CONFIGS[language])] },
        language,
      );
    const bare = new Workspace(cwd, NO_CONFIG, language);
    return file === undefined
      ? bare
      : new Workspace(cwd, await bare.readConfig(nameOf(file, cwd), new DiskFiles(cwd, []), true), language);
  }

  /** The working folder within its repository, if that is not the root. */
  get directory(): string | undefined {
    return nameOf(this.cwd, repositoryOf(this.cwd) ?? this.cwd) || undefined;
  }

  /** With no paths, the config's `include`, else the working folder. */
  pathsFor(paths: readonly string[], { include } = this.config): readonly string[] {
    return [paths, include].find(({ length }) => length > 0) ?? ["."];
  }

  find(paths: readonly string[]): Promise<Found> {
    const { isExcluded, policy } = this.config;
    const isSetting = (file: string): boolean =>
      CONFIG_NAMES.includes(path.basename(file)) || policy.sources.some((source) => source.file === file);
    return findDescriptors(this.pathsFor(paths), this.cwd, { kinds: policy.catalog.names, isExcluded, isSetting });
  }

  /** The config as another version of the files has it. Its plugins are not run; this workspace's stand in for them. */
  async configIn(files: FileSource & { has(file: string): boolean }): Promise<Config> {
    const names = [
      this.config.policy.sources[0]?.file ?? [],
      ...configCandidates(this.cwd).map((file) => nameOf(file, this.cwd)),
    ].flat();
    const file = names.find((name) => files.has(name));
    return file === undefined
      ? { ...NO_CONFIG, policy: plainPolicy(this.config.kinds), kinds: this.config.kinds }
      : this.readConfig(file, files, false);
  }

  private async readConfig(file: string, files: FileSource, runsPlugins: boolean): Promise<Config> {
    const { cwd, language } = this;
    const { readConfig } = await import("../policy/config.ts");
    const folder = path.dirname(path.resolve(cwd, file));
    return readConfig(file, {
      files,
      kinds: this.config.kinds,
      language,
      pathFromConfig: (design) => nameOf(path.resolve(cwd, design), folder),
      loadPlugin: runsPlugins
        ? async (plugin) => (await import("../policy/plugins.ts")).loadPlugin(plugin, cwd)
        : undefined,
    });
  }
}
