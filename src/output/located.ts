import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { DesignResult, RunContext } from "../engine/result.ts";
import { type Finding, findingsOf } from "./findings.ts";

/** A finding as a CI system wants it. */
export interface Located extends Finding {
  /** Relative to the repository. */
  readonly path: string;
  /** Unique in a run, and the same when lines move. */
  readonly fingerprint: string;
}

export function pathInRepository({ file }: DesignResult, { directory = "" }: RunContext): string {
  return posix.join(directory, file);
}

export function locatedFindings(design: DesignResult, context: RunContext): Located[] {
  const path = pathInRepository(design, context);
  const seen = new Map<string, number>();
  return findingsOf(design, context.language).map((finding) => {
    const repeats = seen.get(finding.identity) ?? 0;
    seen.set(finding.identity, repeats + 1);
    const fingerprint = createHash("sha256")
      .update(JSON.stringify([path, finding.identity, repeats]))
      .digest("hex");
    return { ...finding, path, fingerprint };
  });
}
