import { keyAt } from "../calc/kind.ts";
import type { Language, Text } from "../calc/text.ts";
import type { Position } from "../descriptor/problems.ts";
import type { Check, DesignResult, Diagnostic } from "../engine/result.ts";
import { needsAttention } from "../engine/verdict.ts";
import { describeLowering, describeOutcome, describeSuggestions, STATUS_WORDS } from "./words.ts";

export type Level = "error" | "warning" | "note";

/** A check or a diagnostic, as every format tells of it. */
export interface Finding extends Position {
  readonly level: Level;
  readonly rule: string;
  /** What it is about, whatever line that stands on. */
  readonly identity: string;
  readonly headline: string;
  readonly details: readonly string[];
  readonly check?: Check;
}

export const LEVEL_WORDS: Readonly<Record<Level, Text>> = {
  error: { en: "error", ru: "ошибка" },
  warning: { en: "warning", ru: "предупреждение" },
  note: { en: "note", ru: "справка" },
};

const WORDS = {
  en: { change: "change", waiver: "waiver" },
  ru: { change: "измените", waiver: "разрешение" },
};

export function findingsOf(
  { diagnostics, components }: DesignResult,
  language: Language,
  withPassing = false,
): Finding[] {
  return [
    ...diagnostics.map(findingOfDiagnostic),
    ...components.flatMap(({ id, checks }) =>
      checks
        .filter((check) => withPassing || needsAttention(check))
        .map((check) => findingOfCheck(id, check, language)),
    ),
  ];
}

export function messageOf({ headline, details }: Finding): string {
  return [headline, ...details].join("; ");
}

function findingOfDiagnostic({ severity, message, line, column }: Diagnostic): Finding {
  const rule = severity === "error" ? "normcheck/invalid-input" : "normcheck/doubtful-input";
  return { level: severity, rule, identity: message, headline: message, details: [], line, column };
}

function findingOfCheck(component: string, check: Check, language: Language): Finding {
  const { rule, at, title, status, line, column } = check;
  return {
    level: levelOf(check),
    rule,
    identity: `${component}: ${keyAt(rule, at)}`,
    headline: `${keyAt(component, at)}: ${title}: ${STATUS_WORDS[status][language]}`,
    details: detailsOf(check, language),
    line,
    column,
    check,
  };
}

function levelOf(check: Check): Level {
  if (check.failsGate) return "error";
  return needsAttention(check) && check.status !== "waived" ? "warning" : "note";
}

function detailsOf(check: Check, language: Language): string[] {
  const { waiver, adjust = [], advice } = check;
  const words = WORDS[language];
  const lines = [describeOutcome(check, language), check.source, describeLowering(check, language) ?? []].flat();
  if (waiver) {
    return [
      ...lines,
      `${words.waiver}: ${waiver.reason} (${[waiver.approvedBy, waiver.expires].filter(Boolean).join(", ")})`,
    ];
  }
  const suggested = describeSuggestions(check, language);
  if (suggested.length === 0 && adjust.length > 0) lines.push(`${words.change}: ${adjust.join(", ")}`);
  return [...lines, ...suggested, ...(advice ? [advice] : [])];
}
