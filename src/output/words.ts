import { digitsToTellApart, formatFigure, formatUtilization } from "../calc/figure.ts";
import type { Language, Text } from "../calc/text.ts";
import {
  CHECK_STATUSES,
  type Check,
  type CheckStatus,
  type DesignResult,
  type RunSummary,
  type Suggestion,
  type Totals,
} from "../engine/result.ts";

export const STATUS_WORDS: Readonly<Record<CheckStatus, Text>> = {
  pass: { en: "passed", ru: "выполнено" },
  fail: { en: "failed", ru: "не выполнено" },
  "not-applicable": { en: "not applicable", ru: "не требуется" },
  "not-checked": { en: "not checked", ru: "не проверено" },
  "out-of-range": { en: "out of range", ru: "вне области применения" },
  waived: { en: "waived", ru: "допущено с отступлением" },
};

const VERDICT_WORDS = {
  pass: { en: "passes", ru: "условия выполнены" },
  reserved: { en: "passes with reservations", ru: "условия выполнены с оговорками" },
  fail: { en: "fails", ru: "условия не выполнены" },
  invalid: { en: "invalid input", ru: "ошибка в исходных данных" },
} as const satisfies Record<string, Text>;

const REQUIREMENTS: Readonly<Record<NonNullable<Check["relation"]>, Text>> = {
  "<": { en: "<", ru: "<" },
  "<=": { en: "≤", ru: "≤" },
  ">": { en: ">", ru: ">" },
  ">=": { en: "≥", ru: "≥" },
  "==": { en: "=", ru: "=" },
  "!=": { en: "≠", ru: "≠" },
  in: { en: "=", ru: "=" },
  "multiple-of": { en: "a multiple of", ru: "кратное" },
};

const SUGGESTION_WORDS = {
  en: {
    pass: "passes",
    "not-applicable": "passes, as the source then asks for no check",
    now: "now",
    breaks: "but breaks",
    noRemedy: "no value in range helps for",
    blocked: "cannot help alone: at",
  },
  ru: {
    pass: "проходит",
    "not-applicable": "проходит, так как проверка уже не требуется",
    now: "сейчас",
    breaks: "но нарушает",
    noRemedy: "никакое допустимое значение не помогает для",
    blocked: "само по себе не помогает: при",
  },
};

export function describeVerdict(
  { status, hasReservations }: Pick<DesignResult, "status" | "hasReservations">,
  language: Language,
): string {
  return VERDICT_WORDS[status === "pass" && hasReservations ? "reserved" : status][language];
}

/** "3 designs (1 invalid); 1 failed, …" */
export function describeRun({ designTotals: { pass, fail, invalid }, totals }: RunSummary, language: Language): string {
  const count = pass + fail + invalid;
  const designs = language === "en" ? `${count} ${count === 1 ? "design" : "designs"}` : `файлов: ${count}`;
  const invalidOnes = language === "en" ? ` (${invalid} invalid)` : ` (с ошибками: ${invalid})`;
  return `${designs}${invalid > 0 ? invalidOnes : ""}; ${describeTotals(totals, language)}`;
}

function describeTotals(totals: Totals, language: Language): string {
  const counted = (status: CheckStatus): string =>
    language === "en"
      ? `${totals[status]} ${STATUS_WORDS[status].en}`
      : `${STATUS_WORDS[status].ru}: ${totals[status]}`;
  return CHECK_STATUSES.map(counted).join(", ");
}

/** "1.188, required ≥ 2 (utilization 1.68)", or why there are no figures. */
export function describeOutcome(
  { actual, relation, limit, utilization, reason, condition }: Check,
  language: Language,
): string {
  if (reason !== undefined) return reason;
  const words =
    language === "en"
      ? { required: "required", utilization: "utilization" }
      : { required: "требуется", utilization: "использование" };
  if (!actual) return `${words.required}: ${condition}`;
  if (!limit || !relation) return `${formatFigure(actual, language)}, ${words.required}: ${condition}`;
  const digits = digitsToTellApart(actual.value, limit.value);
  const used = utilization === undefined ? "" : ` (${words.utilization} ${formatUtilization(utilization, language)})`;
  return `${formatFigure(actual, language, digits)}, ${words.required} ${REQUIREMENTS[relation][language]} ${formatFigure(limit, language, digits)}${used}`;
}

/** "shell.thickness ≥ 26 mm passes (now 20 mm)", and a line for the inputs that cannot help. */
export function describeSuggestions({ suggestions = [], noRemedyIn = [] }: Check, language: Language): string[] {
  const words = SUGGESTION_WORDS[language];
  const show = (value: Suggestion["value"]): string =>
    typeof value === "object" ? formatFigure(value, language, 10) : String(value);
  const lines = suggestions.map(({ input, value, now, status, breaks }) => {
    const sign = typeof value !== "object" || typeof now !== "object" ? "=" : value.value > now.value ? "≥" : "≤";
    const remarks = [
      now === undefined ? "" : ` (${words.now} ${show(now)})`,
      breaks.length > 0 ? `, ${words.breaks} ${breaks.join(", ")}` : "",
    ];
    return `${input} ${sign} ${show(value)} ${words[status]}${remarks.join("")}`;
  });
  const blocked = noRemedyIn.flatMap(({ input, obstacle }) =>
    obstacle ? `${input} ${words.blocked} ${show(obstacle.at)}, ${obstacle.message}` : [],
  );
  const useless = noRemedyIn.flatMap(({ input, obstacle }) => (obstacle ? [] : input));
  return [...lines, ...blocked, ...(useless.length > 0 ? [`${words.noRemedy} ${useless.join(", ")}`] : [])];
}

export function describeLowering({ regraded }: Check, language: Language): string | undefined {
  const words = {
    en: "the config lowers this rule to a warning",
    ru: "в настройках это правило понижено до предупреждения",
  };
  return regraded?.from === "error" ? `${words[language]}: ${regraded.reason}` : undefined;
}
