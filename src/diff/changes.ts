import type { Figure } from "../calc/figure.ts";
import type { Language } from "../calc/text.ts";
import type { Waiver } from "../descriptor/waivers.ts";
import type { Check, DesignStatus } from "../engine/result.ts";

/** A side is absent where the thing does not exist. */
export interface Change<T> {
  readonly before?: T;
  readonly after?: T;
}

export interface InputState {
  /** Absent where it could not be resolved. */
  readonly value?: Figure | string | boolean;
  /** The reference, or `calc`, by which it arrives. */
  readonly from?: string;
}

export type CheckState = Pick<Check, "status" | "severity" | "failsGate" | "utilization">;

export interface ComponentDiff {
  readonly id: string;
  readonly kind: Change<string>;
  readonly inputs: readonly (Change<InputState> & { readonly input: string })[];
  readonly checks: readonly (Change<CheckState> & { readonly rule: string; readonly at?: string })[];
  readonly waivers: readonly Change<Waiver>[];
}

export interface DesignDiff {
  readonly file: string;
  readonly status: Change<DesignStatus>;
  /** Why it is invalid now. */
  readonly errors: readonly string[];
  readonly components: readonly ComponentDiff[];
}

/** What `diff --format json` prints. Only what changed is in it. */
export interface Diff {
  readonly formatVersion: 1;
  readonly language: Language;
  readonly base: string;
  readonly designs: readonly DesignDiff[];
}
