export type { Figure } from "./calc/figure.ts";
export type { Check, ComponentResult, DesignResult, Diagnostic, Result } from "./engine/result.ts";
export type { Kit, Plugin } from "./policy/plugins.ts";
export { renderHtml, renderPdf } from "./report/index.ts";
export type { BrowserOptions, ReportOptions } from "./report/options.ts";
export type { CheckOptions } from "./run/check-files.ts";
export { check, type DescriptorText } from "./run/library.ts";
