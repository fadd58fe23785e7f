import type { Text } from "../calc/text.ts";

/** What keeps a report from being made or read, with the remedy: the user's input, or the machine around it. */
export class ReportFailure extends Error {
  constructor(
    readonly outcome: "invalid" | "fault",
    readonly text: Text,
  ) {
    super(text.en);
  }
}

/** The code of a system error, or the first line of any other. */
export function causeOf(error: unknown): string {
  const { code, message = String(error) } = error as NodeJS.ErrnoException;
  return typeof code === "string" ? code : (message.split("\n")[0] as string);
}
