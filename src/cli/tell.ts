import type { Language, Text } from "../calc/text.ts";
import { inert } from "../output/escape.ts";
import { ReportFailure } from "../report/failure.ts";
import { raiseExit } from "./exit.ts";

export function tell(text: Text, language: Language): void {
  process.stderr.write(`normcheck: ${inert(text[language])}\n`);
}

/** A failure that has a remedy is told and sets the exit status. Any other goes on up. */
export function tellFailure(error: unknown, language: Language): void {
  if (!(error instanceof ReportFailure)) throw error;
  tell(error.text, language);
  raiseExit(error.outcome);
}
