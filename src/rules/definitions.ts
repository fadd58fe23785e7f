import type { Text } from "../calc/text.ts";

export const SEVERITIES = ["error", "warning"] as const;
export type Severity = (typeof SEVERITIES)[number];

export const CATEGORIES = ["strength", "stability", "stiffness", "life", "geometry", "practice"] as const;
export type Category = (typeof CATEGORIES)[number];

export const GUARD_STATUSES = ["not-applicable", "not-checked", "out-of-range"] as const;
export type GuardStatus = (typeof GUARD_STATUSES)[number];

/** Decides a rule before its condition is looked at. `{name}` in a reason stands for that figure. */
export type GuardDefinition =
  | { readonly when: string; readonly status: GuardStatus; readonly reason: Text }
  | { readonly unless: string; readonly status: GuardStatus; readonly reason: Text }
  /** If one of these figures is missing, so is the verdict, for the same reason. */
  | { readonly needs: readonly string[] };

export interface SourceDocument {
  /** As it is cited beside a check. */
  readonly name: Text;
  /** As it stands in the list of sources. */
  readonly title: Text;
}

export interface Citation {
  readonly document: SourceDocument;
  readonly clause?: string;
  readonly formula?: string;
  readonly table?: string;
  /** A table of the appendix, which is numbered apart. */
  readonly appendix?: string;
}

/** A rule with all that it inherits from its file and its groups. */
export interface RuleDefinition {
  readonly name: string;
  readonly title: Text;
  readonly source: Citation;
  readonly severity: Severity;
  /** Where a config has changed the severity. */
  readonly regraded?: { readonly from: Severity; readonly reason?: string };
  readonly category: Category;
  readonly each?: string;
  /** Parts for which this does not hold get no check at all. */
  readonly where?: string;
  /** With no part to check, one check is reported as not applicable, for this reason. */
  readonly ifNone?: Text;
  readonly guards: readonly GuardDefinition[];
  readonly require: string;
  readonly adjust: readonly string[];
  /** What to do about a failure, where the inputs under `adjust` do not say it all. It may hold a `{name}`. */
  readonly advice?: Text;
  /** Why no valid design can fail it. */
  readonly cannotFail?: string;
}

/** What cannot exist. A breach is invalid input. */
export interface ConstraintDefinition {
  readonly each?: string;
  readonly when?: string;
  readonly require: string;
  readonly blame: string;
  /** What is wrong, and the remedy. */
  readonly message: Text;
}

export interface RuleSet {
  readonly rules: readonly RuleDefinition[];
  readonly constraints: readonly ConstraintDefinition[];
}

const PLACES = {
  en: { clause: "cl. #", table: "table #", appendix: "appendix table #", formula: "(#)" },
  ru: { clause: "п. #", table: "табл. #", appendix: "табл. # приложения", formula: "(#)" },
};

export function formatCitation(citation: Citation, language: keyof Text): string {
  const places = Object.entries(PLACES[language]).flatMap(([key, form]) => {
    const number = citation[key as keyof typeof PLACES.en];
    return number ? form.replace("#", () => number) : [];
  });
  return [citation.document.name[language], ...places].join(", ");
}
