import { formatUtilization } from "../../calc/figure.ts";
import { CHECK_STATUSES, type Check, type CheckStatus, type DesignResult } from "../../engine/result.ts";
import { describeVerdict, STATUS_WORDS } from "../../output/words.ts";
import { capitalized, type Notation } from "../notation.ts";

/** Every tone has a sign of its own, so that it reads in black and white. */
export type Tone = "good" | "bad" | "caution" | "idle";

export interface Badge {
  readonly tone: Tone;
  readonly text: string;
}

export interface Gauge {
  readonly value: number;
  readonly text: string;
  /** Per cent of the bar, on which the limit stands at four fifths. */
  readonly length: string;
  readonly tone: Tone;
}

const FULL_SCALE = 1.25;

export function worstFirst(checks: readonly Check[]): Check[] {
  const rank = ({ status }: Check): number => CHECK_STATUSES.indexOf(status);
  return [...checks].sort((a, b) => rank(a) - rank(b) || (b.utilization ?? 0) - (a.utilization ?? 0));
}

function toneOf({ status, failsGate }: Pick<Check, "status" | "failsGate">): Tone {
  if (failsGate) return "bad";
  return status === "pass" ? "good" : status === "not-applicable" ? "idle" : "caution";
}

export function statusWord(status: CheckStatus, { language }: Notation): string {
  return STATUS_WORDS[status][language].replace(/^(not|не) /, "$1\u00a0");
}

export function badgeOf(check: Check, notation: Notation): Badge {
  return { tone: toneOf(check), text: statusWord(check.status, notation) };
}

export function verdictOf(design: Pick<DesignResult, "status" | "hasReservations">, { language }: Notation): Badge {
  const tone = design.status !== "pass" ? "bad" : design.hasReservations ? "caution" : "good";
  return { tone, text: capitalized(describeVerdict(design, language)) };
}

export function gaugeOf(check: Check, { language }: Notation): Gauge | undefined {
  const { utilization } = check;
  if (utilization === undefined) return undefined;
  const length = (Math.min(utilization / FULL_SCALE, 1) * 100).toFixed(1);
  return { value: utilization, text: formatUtilization(utilization, language), length, tone: toneOf(check) };
}
