import { createHash } from "node:crypto";
import type { DesignResult, Result } from "../engine/result.ts";
import { type Settings, settingsOf } from "../engine/settings.ts";
import { resultOf } from "../engine/verdict.ts";
import { VERSION } from "../generated/version.ts";
import { groupBy } from "./collections.ts";
import type { Layout, ReportOptions, UnitSystem } from "./options.ts";

/** Where a report came from: enough to make it again. */
export interface Provenance {
  /** normcheck's. */
  readonly version: string;
  readonly date: string;
  readonly settings: Omit<Settings, "trace">;
  readonly layout: Layout;
  readonly units: UnitSystem;
  /** The design's own file first. */
  readonly files: readonly { readonly file: string; readonly sha256: string; readonly text: string }[];
  /** Which of the files are the config and those that it names, and the design's path as the config sees it. */
  readonly config: { readonly files: readonly string[]; readonly path: string } | undefined;
  readonly rules: readonly { readonly kind: string; readonly sha256: string }[];
  /** The hash of a company's templates, if any were used. */
  readonly templates: string | undefined;
}

/** NAME.json, which the HTML and the PDF carry too: the result of one design, and its provenance. */
export interface ReportRecord extends Result {
  readonly report: Provenance;
}

export function sha256(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex");
}

export function recordOf(design: DesignResult, options: ReportOptions, templates: string | undefined): ReportRecord {
  const { failOn, allowIncomplete, language, suggest, today } = settingsOf(design.settings);
  const kinds = groupBy(design.components, ({ kind }) => kind);
  return {
    ...resultOf([withoutTrace(design)], language),
    report: {
      version: VERSION,
      date: options.date ?? today,
      settings: { failOn, allowIncomplete, language, suggest, today },
      layout: options.layout ?? "plain",
      units: options.units ?? "si",
      files: [...(design.sources ?? []), ...(design.config?.sources ?? [])].map(({ file, text }) => ({
        file,
        sha256: sha256(text),
        text,
      })),
      config: design.config && { files: design.config.sources.map(({ file }) => file), path: design.config.path },
      rules: [...kinds].map(([kind, [{ trace }]]) => ({ kind, sha256: sha256(JSON.stringify(trace?.rules)) })),
      templates,
    },
  };
}

/** The design as `check` gives it. */
export function withoutTrace(design: DesignResult): DesignResult {
  const components = design.components.map((component) => ({
    ...component,
    checks: component.checks.map((check) => ({ ...check, trace: undefined })),
    trace: undefined,
  }));
  return { ...design, components, sources: undefined, settings: undefined, config: undefined };
}
