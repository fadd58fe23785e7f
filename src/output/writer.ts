import type { DesignResult, Result, RunContext, RunSummary } from "../engine/result.ts";

export interface WriterOptions {
  /** List the checks that pass or do not apply, too. */
  readonly verbose?: boolean;
  readonly colour?: boolean;
}

/** Takes designs one at a time, so that a run over thousands need not hold them all. Each call gives the text to append. */
export interface Writer {
  design(design: DesignResult): string;
  end(summary: RunSummary): string;
}

export type WriterFactory = (context: RunContext, options: WriterOptions) => Writer;

export function writeResult(result: Result, writer: Writer): string {
  return result.designs.map((design) => writer.design(design)).join("") + writer.end(result);
}
