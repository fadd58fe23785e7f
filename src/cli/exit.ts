import type { Language, Text } from "../calc/text.ts";
import { inert } from "../output/escape.ts";

const EXIT = { pass: 0, fail: 1, invalid: 2, fault: 3 } as const;

/** The highest status met wins. */
export function raiseExit(outcome: keyof typeof EXIT): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), EXIT[outcome]);
}

export function tell(text: Text, language: Language): void {
  process.stderr.write(`normcheck: ${inert(text[language])}\n`);
}

/** Ends a command that was used wrongly. */
export function refuse(text: Text, language: Language): void {
  tell(text, language);
  raiseExit("invalid");
}
