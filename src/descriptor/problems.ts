import type { Text } from "../calc/text.ts";

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** Something wrong with a file. The text says what, and what to do about it. */
export interface Problem {
  readonly severity: "error" | "warning";
  readonly text: Text;
  /** Characters from the start of the file. */
  readonly offset: number;
}

export class Problems {
  readonly all: Problem[] = [];

  get hasErrors(): boolean {
    return this.all.some(({ severity }) => severity === "error");
  }

  error(offset: number, text: Text): void {
    this.all.push({ severity: "error", text, offset });
  }

  warn(offset: number, text: Text): void {
    this.all.push({ severity: "warning", text, offset });
  }
}

/** What a reader of one scalar returns when the text is not what the input takes. */
export class Refusal {
  constructor(readonly text: Text) {}
}

export function about(path: string, text: Text): Text {
  return { en: `${path}: ${text.en}`, ru: `${path}: ${text.ru}` };
}
