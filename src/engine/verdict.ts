import type { Language } from "../calc/text.ts";
import type { Category, Severity } from "../rules/definitions.ts";
import {
  CHECK_STATUSES,
  type Check,
  type CheckStatus,
  type DesignResult,
  type DesignStatus,
  type Result,
  type Totals,
} from "./result.ts";

export interface Gate {
  readonly failOn: Severity;
  /** Checks that lack optional inputs do not fail the gate. */
  readonly allowIncomplete: boolean;
}

const GOVERNING_CATEGORIES: readonly Category[] = ["strength", "stability", "stiffness", "life"];

export function failsGate(status: CheckStatus, severity: Severity, { failOn, allowIncomplete }: Gate): boolean {
  if (severity === "warning" && failOn === "error") return false;
  return status === "fail" || status === "out-of-range" || (status === "not-checked" && !allowIncomplete);
}

/** Whether a person should look at it, even where the gate holds. */
export function needsAttention({ status }: Check): boolean {
  return status !== "pass" && status !== "not-applicable";
}

/** The worst check that fails the gate, else the most utilized of those that bear on safety. */
export function governingCheck<C extends Check>(checks: readonly C[]): C | undefined {
  const failing = checks.filter((check) => check.failsGate);
  const candidates =
    failing.length > 0
      ? failing
      : checks.filter(
          ({ category, utilization }) => utilization !== undefined && GOVERNING_CATEGORIES.includes(category),
        );
  const rank = ({ status }: Check): number => (failing.length > 0 ? CHECK_STATUSES.indexOf(status) : 0);
  return candidates.sort((a, b) => rank(a) - rank(b) || (b.utilization ?? 1) - (a.utilization ?? 1))[0];
}

function noTotals(): Record<CheckStatus, number> {
  return { pass: 0, fail: 0, "not-applicable": 0, "not-checked": 0, "out-of-range": 0, waived: 0 };
}

export function totalsOf(checks: readonly Check[]): Totals {
  const totals = noTotals();
  for (const { status } of checks) totals[status]++;
  return totals;
}

export function addTotals(all: readonly Totals[]): Totals {
  const totals = noTotals();
  for (const each of all) for (const status of CHECK_STATUSES) totals[status] += each[status];
  return totals;
}

/** A run that checked nothing is never a pass. */
export function worstStatus(statuses: readonly DesignStatus[]): DesignStatus {
  if (statuses.length === 0 || statuses.includes("invalid")) return "invalid";
  return statuses.includes("fail") ? "fail" : "pass";
}

export function resultOf(designs: readonly DesignResult[], language: Language): Result {
  return {
    formatVersion: 1,
    language,
    status: worstStatus(designs.map(({ status }) => status)),
    totals: addTotals(designs.map(({ totals }) => totals)),
    designs,
  };
}
