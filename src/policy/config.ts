import { posix } from "node:path";
import type { Language } from "../calc/text.ts";
import { about, Refusal } from "../descriptor/problems.ts";
import { readFlag } from "../descriptor/words.ts";
import { textAt, type YamlNode } from "../descriptor/yaml.ts";
import type { FileSource } from "../engine/loader.ts";
import type { Policy } from "../engine/policy.ts";
import type { DesignResult } from "../engine/result.ts";
import { validate as validateConfig } from "../generated/validators/config.ts";
import { validate as validatePack } from "../generated/validators/pack.ts";
import type { Catalog } from "../rules/catalog.ts";
import type { RuleDefinition } from "../rules/definitions.ts";
import { readPathWaivers, readRegradings, regrade } from "./overrides.ts";
import { readPack } from "./packs.ts";
import { matcherOf } from "./patterns.ts";
import type { LoadedPlugin } from "./plugins.ts";
import { SettingsFile } from "./settings-file.ts";

/** Paths are relative to the working folder. */
export interface Config {
  readonly policy: Policy;
  /** The built-in kinds and the plugins', before any pack or override. */
  readonly kinds: Catalog;
  readonly include: readonly string[];
  isExcluded(file: string): boolean;
  /** Defaults for the flags of `report`, by their names. */
  readonly report: Readonly<Record<string, string | boolean>>;
  /** The plugins' example descriptors, by kind. */
  readonly examples: ReadonlyMap<string, string>;
  /** If there are any, nothing may be checked: the rules are not the ones that were asked for. */
  readonly faults: readonly DesignResult[];
}

interface ConfigContext {
  readonly files: FileSource;
  readonly kinds: Catalog;
  readonly language: Language;
  /** A design's path as the config's patterns see it. */
  pathFromConfig(file: string): string;
  /** Absent where no code may run; the config's plugins are then passed over. */
  readonly loadPlugin?: (file: string) => Promise<LoadedPlugin | Refusal>;
}

export async function readConfig(file: string, context: ConfigContext): Promise<Config> {
  const { files, pathFromConfig } = context;
  const config = new SettingsFile(file, files.read(file), validateConfig);
  const beside = (written = ""): string =>
    posix.isAbsolute(written) ? written : posix.join(posix.dirname(file), written.replaceAll("\\", "/"));

  const plugins = await readPlugins(config, beside, context);
  const kinds = context.kinds.with(plugins.map(({ module }) => module));

  const packs = config
    .listAt("packs")
    .map(({ text }) => new SettingsFile(beside(text), files.read(beside(text)), validatePack));
  const added = new Map<string, RuleDefinition[]>();
  for (const pack of packs) await readPack(pack, kinds, added);
  const isSound = packs.every(({ problems }) => !problems.hasErrors);
  const withPacks = kinds.revised((kind, rules) => [...rules, ...((isSound && added.get(kind)) || [])]);

  const regradings = isSound ? await readRegradings(config, withPacks) : new Map();
  const waivers = isSound ? await readPathWaivers(config, withPacks) : [];
  const isExcluded = matcherOf(config.listAt("exclude"));
  const report = reportDefaults(config, beside);
  const read = [config, ...packs, ...plugins.map(({ rules }) => rules)];
  const code = context.loadPlugin
    ? config.listAt("plugins").map(({ text }) => ({ file: beside(text), text: files.read(beside(text)) }))
    : [];
  return {
    policy: {
      catalog: withPacks.revised((kind, rules) =>
        rules.map((rule) => regrade(rule, regradings.get(`${kind}/${rule.name}`))),
      ),
      sources: [...read, ...code].flatMap(({ file, text }) => (typeof text === "string" ? { file, text } : [])),
      pathFromConfig,
      waiversFor: (design) => waivers.filter(({ covers }) => covers(pathFromConfig(design))),
    },
    kinds,
    include: config.listAt("include").map(({ text }) => beside(text)),
    isExcluded: (design) => isExcluded(pathFromConfig(design)),
    report,
    examples: new Map(plugins.flatMap(({ module, example }) => (example ? [[module.kind.name, example]] : []))),
    faults: read.flatMap((each) => each.asFaults(context.language)),
  };
}

async function readPlugins(
  config: SettingsFile,
  beside: (written?: string) => string,
  { kinds, loadPlugin }: ConfigContext,
): Promise<LoadedPlugin[]> {
  const plugins: LoadedPlugin[] = [];
  for (const { text, offset } of loadPlugin ? config.listAt("plugins") : []) {
    const plugin = (await loadPlugin?.(beside(text))) as LoadedPlugin | Refusal;
    const name = plugin instanceof Refusal ? "" : plugin.module.kind.name;
    if (plugin instanceof Refusal) config.problems.error(offset, plugin.text);
    else if (kinds.names.includes(name) || plugins.some(({ module }) => module.kind.name === name)) {
      config.problems.error(offset, {
        en: `there is a kind "${name}" already; rename the plugin's`,
        ru: `вид «${name}» уже есть; переименуйте вид в модуле`,
      });
    } else if (plugin.rules.problems.hasErrors) {
      plugins.push({ ...plugin, module: { ...plugin.module, ruleSet: { rules: [], constraints: [] } } });
    } else plugins.push(plugin);
  }
  return plugins;
}

function reportDefaults(config: SettingsFile, beside: (written?: string) => string): Config["report"] {
  const node = config.root?.map?.get("report");
  const read = (key: string, { offset }: YamlNode): string | boolean => {
    const text = textAt(node, key) as string;
    if (key !== "pdf") return key === "out" || key === "templates" ? beside(text) : text;
    const flag = readFlag(text);
    if (flag instanceof Refusal) config.problems.error(offset, about("report.pdf", flag.text));
    return flag === true;
  };
  return Object.fromEntries([...(node?.map ?? [])].map(([key, child]) => [key, read(key, child)]));
}
