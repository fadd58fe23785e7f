import { type Command, Option } from "commander";
import { LANGUAGES, type Language } from "../calc/text.ts";
import type { Result } from "../engine/result.ts";
import { FORMATS, type Format } from "../output/formats.ts";
import { SEVERITIES, type Severity } from "../rules/definitions.ts";
import type { CheckOptions } from "../run/check-files.ts";
import { raiseExit } from "./exit.ts";

/** The flags that every command which checks designs has. */
export interface GateFlags {
  readonly format: Format;
  readonly lang: Language;
  readonly failOn: Severity;
  readonly allowIncomplete?: boolean;
  readonly verbose?: boolean;
}

export function withGateOptions(command: Command): Command {
  return command
    .addOption(
      new Option("--format <format>", "what goes to standard output").choices(Object.keys(FORMATS)).default("text"),
    )
    .addOption(new Option("--lang <language>", "the language of messages and reports").choices(LANGUAGES).default("en"))
    .addOption(
      new Option("--fail-on <severity>", "the least severity that fails the gate").choices(SEVERITIES).default("error"),
    )
    .option("--allow-incomplete", "let checks that lack optional inputs through the gate")
    .option("--verbose", "list the checks that pass or do not apply, too");
}

export function checkOptionsOf({ lang, failOn, allowIncomplete }: GateFlags): CheckOptions {
  return { language: lang, failOn, allowIncomplete };
}

export function printResult(result: Result, { format, verbose }: GateFlags): void {
  const colour = process.stdout.isTTY && !process.env.NO_COLOR;
  process.stdout.write(FORMATS[format](result, { verbose, colour }));
  raiseExit(result.status);
}
