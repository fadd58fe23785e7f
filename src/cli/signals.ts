import { constants } from "node:os";
import type { Language } from "../calc/text.ts";
import { tell } from "./exit.ts";

/** Ends through `process.exit`, so that drafts are discarded. A handler runs only between two designs. */
export function stopOnSignals(language: Language, cleanUp?: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => {
      cleanUp?.();
      tell(
        {
          en: "interrupted; every file on disk is whole, but some may be left from an earlier run: run again before you use them",
          ru: "прервано; все записанные файлы целы, но часть могла остаться от прежнего запуска: повторите запуск, прежде чем пользоваться ими",
        },
        language,
      );
      process.exit(128 + constants.signals[signal]);
    });
  }
}
