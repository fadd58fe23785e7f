export type { Check, ComponentResult, DesignResult, Diagnostic, Result } from "./engine/result.ts";
export { type CheckOptions, checkPaths as check } from "./run/check-files.ts";
