export type { Check, ComponentResult, DesignResult, Diagnostic, Result } from "./engine/result.ts";
export { renderHtml, renderPdf } from "./report/index.ts";
export type { BrowserOptions, ReportOptions } from "./report/options.ts";
export { type CheckOptions, checkPaths as check } from "./run/check-files.ts";
