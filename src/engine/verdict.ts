import type { Language } from "../calc/text.ts";
import type { Category, Severity } from "../rules/definitions.ts";
import {
  CHECK_STATUSES,
  type Check,
  type CheckStatus,
  type DesignResult,
  type Result,
  type RunSummary,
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

/** Sums up designs as they come. */
export class Tally {
  private readonly totals = noTotals();
  private readonly designTotals = { pass: 0, fail: 0, invalid: 0 };
  private anyReservations = false;

  add({ status, hasReservations, totals }: DesignResult): void {
    this.designTotals[status]++;
    this.anyReservations ||= hasReservations;
    for (const each of CHECK_STATUSES) this.totals[each] += totals[each];
  }

  /** A run that checked nothing is never a pass, though one shard of a run may be empty. */
  summary(mayBeEmpty = false): RunSummary {
    const { designTotals, totals } = this;
    const isEmpty = designTotals.pass + designTotals.fail === 0 && !mayBeEmpty;
    const status = designTotals.invalid > 0 || isEmpty ? "invalid" : designTotals.fail > 0 ? "fail" : "pass";
    return { status, hasReservations: status === "pass" && this.anyReservations, designTotals, totals };
  }
}

export function resultOf(designs: readonly DesignResult[], language: Language, mayBeEmpty = false): Result {
  const tally = new Tally();
  for (const design of designs) tally.add(design);
  return { formatVersion: 1, language, designs, ...tally.summary(mayBeEmpty) };
}
