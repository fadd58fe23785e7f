import type { Language } from "../calc/text.ts";
import type { Gate } from "./verdict.ts";

export interface Settings extends Gate {
  readonly language: Language;
  /** Keep every step of the working, as a report needs. */
  readonly trace: boolean;
  /** Search for what would make each failed check pass. */
  readonly suggest: boolean;
  /** YYYY-MM-DD; waivers expire against it. */
  readonly today: string;
}

export function settingsOf(options: Partial<Settings> = {}): Settings {
  return {
    failOn: options.failOn ?? "error",
    allowIncomplete: options.allowIncomplete ?? false,
    language: options.language ?? "en",
    trace: options.trace ?? false,
    suggest: options.suggest ?? false,
    today: options.today ?? localDate(new Date()),
  };
}

function localDate(now: Date): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
