import type { Language } from "../calc/text.ts";
import { Refusal } from "../descriptor/problems.ts";
import { checkDesign, unreadDesign } from "../engine/check-design.ts";
import { DesignLoader, type FileSource } from "../engine/loader.ts";
import { type Policy, plainPolicy } from "../engine/policy.ts";
import type { DesignResult, Result, RunContext } from "../engine/result.ts";
import { type Settings, settingsOf } from "../engine/settings.ts";
import { type Gate, resultOf } from "../engine/verdict.ts";
import { DiskFiles } from "../files/disk.ts";
import type { ShardChoice } from "./shard.ts";
import { builtInCatalog, Workspace, type WorkspaceOptions } from "./workspace.ts";

export interface CheckOptions extends Partial<Settings>, WorkspaceOptions {
  readonly shard?: ShardChoice;
}

/** A run whose designs are checked as they are asked for. */
export interface Run {
  readonly context: RunContext;
  readonly designs: AsyncIterable<DesignResult> | Iterable<DesignResult>;
}

/** Checks files, folders and globs. One bad file does not stop the others. */
export async function checkPaths(paths: readonly string[], options: CheckOptions = {}): Promise<Result> {
  return collect(await startRun(await Workspace.open(options), paths, options));
}

export async function collect(run: Run): Promise<Result> {
  const designs: DesignResult[] = [];
  for await (const design of run.designs) designs.push(design);
  return { ...resultOf(designs, run.context.language, run.context.shard !== undefined), ...run.context };
}

export async function startRun(workspace: Workspace, paths: readonly string[], options: CheckOptions): Promise<Run> {
  const settings = settingsOf(options);
  const { cwd, directory, config } = workspace;
  const context = { formatVersion: 1, language: settings.language, directory } as const;
  const found = config.faults.length > 0 ? { files: [], folders: [], misses: [] } : await workspace.find(paths);
  const source = new DiskFiles(cwd, found.folders);
  const { files, shard } = options.shard
    ? (await import("./shard.ts")).takeShard(
        found.files,
        options.shard,
        termsOf(found.files, source, settings, config.policy),
        directory,
      )
    : { files: found.files, shard: undefined };
  async function* designs(): AsyncGenerator<DesignResult> {
    yield* config.faults;
    yield* found.misses.map(({ path, text }) => unreadDesign(path, text[settings.language]));
    yield* checkEach(files, source, settings, config.policy, (file, error) =>
      process.env.NORMCHECK_DEBUG ? rethrow(file, error) : faultedDesign(file, error, settings.language),
    );
  }
  return { context: { ...context, shard }, designs: designs() };
}

function* termsOf(files: readonly string[], source: FileSource, gate: Gate, policy: Policy): Generator<string> {
  yield `${gate.failOn} ${gate.allowIncomplete}`;
  for (const { text } of policy.sources) yield text;
  for (const file of files.toSorted()) yield String(source.read(file));
}

export async function* checkEach(
  files: readonly string[],
  source: FileSource,
  settings: Settings,
  policy: Policy = plainPolicy(builtInCatalog),
  onFault: (file: string, error: unknown) => DesignResult = rethrow,
): AsyncGenerator<DesignResult> {
  const loader = new DesignLoader(source, policy);
  for (const file of files) yield await checkFile(file, loader, settings).catch((error) => onFault(file, error));
}

async function checkFile(file: string, loader: DesignLoader, settings: Settings): Promise<DesignResult> {
  const design = await loader.load(file);
  if (design instanceof Refusal) return unreadDesign(file, design.text[settings.language]);
  const result = checkDesign(design, settings);
  if (!settings.suggest) return result;
  return (await import("../explore/suggest.ts")).withSuggestions(result, design, settings.language);
}

function rethrow(_file: string, error: unknown): never {
  throw error;
}

/** A fault in a kind's code costs one design its verdict, and not the whole run. */
function faultedDesign(file: string, error: unknown, language: Language): DesignResult {
  const message = {
    en: `the calculation broke down (${error}); this is a fault of the tool, not of your design; NORMCHECK_DEBUG=1 shows where`,
    ru: `сбой расчёта (${error}); это ошибка программы, а не конструкции; NORMCHECK_DEBUG=1 покажет место`,
  };
  return { ...unreadDesign(file, message[language]), isFault: true };
}
