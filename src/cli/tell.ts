import type { Language } from "../calc/text.ts";
import { ReportFailure } from "../report/failure.ts";
import { raiseExit, tell } from "./exit.ts";

/** A failure that has a remedy is told and sets the exit status. Any other goes on up. */
export function tellFailure(error: unknown, language: Language): void {
  if (!(error instanceof ReportFailure)) throw error;
  tell(error.text, language);
  raiseExit(error.outcome);
}
