import { type Command, InvalidArgumentError, Option } from "commander";
import { LANGUAGES, type Language } from "../calc/text.ts";
import { readTextFile } from "../files/read.ts";
import { DESCRIPTOR_EXTENSION, looksLikeDescriptor } from "../files/sniff.ts";
import { FORMATS, type Format } from "../output/formats.ts";
import { SEVERITIES, type Severity } from "../rules/definitions.ts";
import type { CheckOptions } from "../run/check-files.ts";
import { isShard } from "../run/options.ts";
import type { ShardChoice } from "../run/shard.ts";
import { builtInCatalog } from "../run/workspace.ts";

export interface WorkspaceFlags {
  readonly lang: Language;
  readonly config?: string | false;
}

export interface VerdictFlags extends WorkspaceFlags {
  readonly failOn: Severity;
  readonly allowIncomplete?: boolean;
}

export interface OutputFlags {
  readonly format: Format;
  readonly output?: readonly { readonly format: Format; readonly file: string }[];
  readonly verbose?: boolean;
}

/** The flags of `check`, which `report` has too. */
export interface GateFlags extends VerdictFlags, OutputFlags {
  readonly suggest?: boolean;
  readonly shard?: ShardChoice;
  readonly watch?: boolean;
}

export function formatOption(formats: readonly string[]): Option {
  return new Option("--format <format>", "what goes to standard output").choices(formats).default("text");
}

export function withWorkspaceOptions(command: Command): Command {
  return command
    .addOption(new Option("--lang <language>", "the language of messages and reports").choices(LANGUAGES).default("en"))
    .option("--config <file>", "the config, in place of the nearest normcheck.config.yaml")
    .option("--no-config", "use no config");
}

export function withVerdictOptions(command: Command): Command {
  return withWorkspaceOptions(command)
    .addOption(
      new Option("--fail-on <severity>", "the least severity that fails the gate").choices(SEVERITIES).default("error"),
    )
    .option("--allow-incomplete", "let checks that lack optional inputs through the gate");
}

export function withOutputOptions(command: Command): Command {
  return command
    .addOption(formatOption(Object.keys(FORMATS)))
    .option("--output <format=file>", "write a format to a file as well; may be repeated", addOutput)
    .option("--verbose", "list the checks that pass or do not apply, too");
}

export function withGateOptions(command: Command): Command {
  return withVerdictOptions(withOutputOptions(command))
    .argument("[paths...]", "files, folders and globs; by default the config's include, else the working folder")
    .option("--suggest", "for each failed check, find the nearest inputs that pass")
    .option("--shard <i/n>", "take only the i-th of n parts of the files", parseShard)
    .option("--watch", "run again whenever a design, or a file that it depends on, is saved");
}

export function checkOptionsOf(flags: WorkspaceFlags & Partial<GateFlags>): CheckOptions {
  const { lang, config, failOn, allowIncomplete, suggest, shard } = flags;
  return { language: lang, config, failOn, allowIncomplete, suggest, shard };
}

function addOutput(typed: string, earlier: OutputFlags["output"] = []): OutputFlags["output"] {
  const [, format = "", file = ""] = /^([^=]*)=(.+)$/.exec(typed) ?? [];
  if (!Object.hasOwn(FORMATS, format))
    throw new InvalidArgumentError(`Write FORMAT=FILE, with one of ${Object.keys(FORMATS).join(", ")}.`);
  if (isInput(file))
    throw new InvalidArgumentError("That file is a design or a setting, and would be lost; name another.");
  if (earlier.some((each) => each.file === file)) throw new InvalidArgumentError("Give each output a file of its own.");
  return [...earlier, { format: format as Format, file }];
}

/** No output is YAML, and JSON may be an earlier result. */
function isInput(file: string): boolean {
  const text = DESCRIPTOR_EXTENSION.test(file) && readTextFile(file, file);
  return typeof text === "string" && (!/\.json$/i.test(file) || looksLikeDescriptor(file, text, builtInCatalog.names));
}

function parseShard(typed: string): ShardChoice {
  const [index = 0, count = 0] = /^\d{1,4}\/\d{1,4}$/.test(typed) ? typed.split("/").map(Number) : [];
  if (isShard({ index, count })) return { index, count };
  throw new InvalidArgumentError("Write I/N with I from 1 to N, such as 2/4.");
}
