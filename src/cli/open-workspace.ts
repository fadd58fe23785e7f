import type { Language } from "../calc/text.ts";
import type { DesignResult } from "../engine/result.ts";
import { resultOf } from "../engine/verdict.ts";
import { textWriter } from "../output/text.ts";
import { writeResult } from "../output/writer.ts";
import { Workspace } from "../run/workspace.ts";
import { raiseExit } from "./exit.ts";
import { checkOptionsOf, type WorkspaceFlags } from "./gate-options.ts";

/** For a command whose output is not a result: a broken config is told on standard error, and ends it. */
export async function openWorkspace(flags: WorkspaceFlags): Promise<Workspace | undefined> {
  const workspace = await Workspace.open(checkOptionsOf(flags));
  if (workspace.config.faults.length === 0) return workspace;
  refuseInvalid(workspace.config.faults, flags.lang);
  return undefined;
}

export function refuseInvalid(designs: readonly DesignResult[], language: Language): void {
  const result = resultOf(designs, language);
  process.stderr.write(writeResult(result, textWriter(result, {})));
  raiseExit("invalid");
}
