import type { Figure } from "../calc/figure.ts";
import type { Picture } from "../calc/picture.ts";
import type { Language } from "../calc/text.ts";
import type { Step, TracedTerm } from "../calc/trace.ts";
import type { Project } from "../descriptor/descriptor.ts";
import type { Position } from "../descriptor/problems.ts";
import type { WaivableStatus, Waiver } from "../descriptor/waivers.ts";
import type { Comparison } from "../rules/comparison.ts";
import type { Category, RuleDefinition, Severity } from "../rules/definitions.ts";
import type { Settings } from "./settings.ts";

export const CHECK_STATUSES = ["fail", "out-of-range", "not-checked", "waived", "pass", "not-applicable"] as const;
export type CheckStatus = (typeof CHECK_STATUSES)[number];
export type DesignStatus = "pass" | "fail" | "invalid";

/** How many checks ended in each status. */
export type Totals = Readonly<Record<CheckStatus, number>>;

export interface Shard {
  /** From 1 to `count`. */
  readonly index: number;
  readonly count: number;
  /** A hash of the gate, the config and all the files, by which shards of one run know each other. */
  readonly of: string;
}

/** What is known of a run before any design is checked. */
export interface RunContext {
  readonly formatVersion: 1;
  readonly language: Language;
  /** The working folder within its git repository, unless it is the root. */
  readonly directory?: string;
  readonly shard?: Shard;
}

export interface RunSummary {
  readonly status: DesignStatus;
  readonly hasReservations: boolean;
  readonly designTotals: Readonly<Record<DesignStatus, number>>;
  readonly totals: Totals;
}

/** Plain data, in one language. Every output is a function of it. */
export interface Result extends RunContext, RunSummary {
  readonly designs: readonly DesignResult[];
}

export interface Source {
  readonly file: string;
  readonly text: string;
}

export interface DesignResult {
  /** Relative to the working folder, with forward slashes. */
  readonly file: string;
  readonly status: DesignStatus;
  /** It is `invalid` through a fault of the tool or of a plugin, and not of its own. */
  readonly isFault?: true;
  /** It holds the gate, but something is waived, not checked, out of range or warned of. */
  readonly hasReservations: boolean;
  readonly totals: Totals;
  readonly project?: Project;
  readonly diagnostics: readonly Diagnostic[];
  /** Empty for an invalid design. */
  readonly components: readonly ComponentResult[];
  /** With a trace: the design's own file, then every file that it takes from. */
  readonly sources?: readonly Source[];
  /** With a trace: how it was checked. */
  readonly settings?: Settings;
  /** With a trace and a config: the config, then the files that it names; and the design's path as the config sees it. */
  readonly config?: { readonly sources: readonly Source[]; readonly path: string };
}

export interface Diagnostic extends Position {
  readonly severity: Severity;
  readonly message: string;
}

export interface ComponentResult extends Position {
  readonly id: string;
  readonly kind: string;
  readonly title?: string;
  readonly notes?: string;
  readonly values: Readonly<Record<string, Figure>>;
  readonly checks: readonly Check[];
  readonly trace?: ComponentTrace;
}

/** The position is that of the input to change. */
export interface Check extends Position {
  readonly rule: string;
  readonly at?: string;
  readonly title: string;
  /** The document and clause, as a citation. */
  readonly source: string;
  readonly severity: Severity;
  /** Where the config has changed the severity. */
  readonly regraded?: RuleDefinition["regraded"];
  readonly category: Category;
  readonly status: CheckStatus;
  readonly originalStatus?: WaivableStatus;
  readonly failsGate: boolean;
  /** The rule's condition, as it is written. */
  readonly condition: string;
  readonly actual?: Figure;
  readonly relation?: Comparison["relation"];
  readonly limit?: Figure;
  readonly utilization?: number;
  /** Why it is not applicable, not checked or out of range. */
  readonly reason?: string;
  /** The absent inputs that keep it from being checked. */
  readonly missing?: readonly string[];
  /** The inputs that bear on it most, and any further advice; only where it does not pass. */
  readonly adjust?: readonly string[];
  readonly advice?: string;
  /** On request: what would make it pass, and the inputs of which no value would. */
  readonly suggestions?: readonly Suggestion[];
  readonly noRemedyIn?: readonly DeadEnd[];
  readonly waiver?: Waiver;
  readonly trace?: CheckTrace;
}

export interface Suggestion {
  readonly input: string;
  readonly value: Figure | string | boolean;
  readonly now?: Figure | string | boolean;
  /** What the check then comes to. */
  readonly status: "pass" | "not-applicable";
  /** The checks that it would break, as `kind/rule[part]`, with `component: ` in front for another component's. */
  readonly breaks: readonly string[];
}

export interface DeadEnd {
  readonly input: string;
  /** The figure at which the design became invalid while the check was still improving, and why. */
  readonly obstacle?: { readonly at: Figure; readonly message: string };
}

export interface CheckTrace {
  /** The steps that it reads directly. */
  readonly uses: readonly number[];
  /** The decisive one first. */
  readonly comparisons: readonly TracedComparison[];
}

export interface TracedComparison {
  readonly actual: { readonly term: TracedTerm; readonly figure: Figure };
  readonly relation: Comparison["relation"];
  readonly limits: readonly { readonly term: TracedTerm; readonly figure: Figure }[];
  readonly holds: boolean;
}

/** All that a report needs to show a component's working. */
export interface ComponentTrace {
  readonly kindTitle: string;
  readonly scope: string;
  readonly chapters: readonly string[];
  /** The labels of the groups of inputs and of the sets of parts, by path or name, and of fixed cases, as `set[case]`. */
  readonly labels: Readonly<Record<string, string>>;
  readonly steps: readonly Step[];
  readonly pictures: readonly Picture[];
  /** The places of the inputs and the ids of the values, in the order in which the kind declares them. */
  readonly order: { readonly inputs: readonly string[]; readonly values: readonly string[] };
  /** The rules as they were applied. */
  readonly rules: readonly RuleDefinition[];
  readonly summaries: readonly { readonly title: string; readonly steps: readonly number[] }[];
  readonly departures: readonly string[];
  readonly notChecked: readonly string[];
  /** The full titles of the documents that its rules cite. */
  readonly documents: readonly string[];
}
