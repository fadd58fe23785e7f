import { LANGUAGES } from "../calc/text.ts";
import { readDate } from "../descriptor/words.ts";
import { SEVERITIES } from "../rules/definitions.ts";
import type { CheckOptions } from "./check-files.ts";
import type { ShardChoice } from "./shard.ts";

/** What an option must be, in words and as a test. */
type Demand = readonly [form: string, holds: (given: unknown) => boolean];

const FLAG: Demand = ["true or false", (given) => typeof given === "boolean"];

export const DATE: Demand = ["a date as YYYY-MM-DD", (given) => typeof given === "string" && readDate(given) === given];

export const CHECK_DEMANDS: Readonly<Record<keyof CheckOptions, Demand>> = {
  cwd: ["a path", (given) => typeof given === "string"],
  config: ["a path or false", (given) => typeof given === "string" || given === false],
  language: oneOf(LANGUAGES),
  failOn: oneOf(SEVERITIES),
  allowIncomplete: FLAG,
  suggest: FLAG,
  trace: FLAG,
  today: DATE,
  shard: ["{ index, count } with index from 1 to count", isShard],
};

/** JavaScript checks no types, and a misread date or shard would turn the gate green. */
export function requireSoundOptions(options: object, demands: Readonly<Record<string, Demand>>): void {
  for (const [name, [form, holds]] of Object.entries(demands)) {
    const given: unknown = Reflect.get(options, name);
    if (given !== undefined && !holds(given)) throw new TypeError(`the option ${name} must be ${form}`);
  }
}

export function oneOf(choices: readonly unknown[]): Demand {
  return [choices.join(" or "), (given) => choices.includes(given)];
}

export function isShard(given: unknown): boolean {
  const { index = 0, count = 0 }: Partial<ShardChoice> = given ?? {};
  return Number.isInteger(index) && Number.isInteger(count) && index >= 1 && index <= count;
}
