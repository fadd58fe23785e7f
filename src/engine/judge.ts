import { Calc } from "../calc/calc.ts";
import { figureOf } from "../calc/figure.ts";
import type { Formula } from "../calc/formula.ts";
import { Missing } from "../calc/missing.ts";
import type { Text } from "../calc/text.ts";
import type { Worksheet } from "../calc/worksheet.ts";
import type { Rule } from "../rules/bind.ts";
import type { Comparison } from "../rules/comparison.ts";
import type { CheckStatus, CheckTrace, TracedComparison } from "./result.ts";

/** What a rule found at one part, before waivers and the gate have their say. */
export interface Finding {
  readonly rule: Rule;
  readonly at: string | undefined;
  readonly status: Exclude<CheckStatus, "waived">;
  readonly comparison?: Comparison;
  readonly reason?: Text;
  readonly advice?: Text;
  readonly missing?: readonly string[];
  readonly trace?: CheckTrace;
}

type Outcome = Omit<Finding, "rule" | "at">;

const NO_SUCH_FIGURE: Text = {
  en: "a figure that it needs does not exist for this design",
  ru: "необходимая для проверки величина для этой конструкции не определена",
};

/** At every part, or at `only` one. */
export function judge(rule: Rule, worksheet: Worksheet, only?: string): Finding[] {
  if (!rule.set) return [{ rule, at: undefined, ...decide(rule, worksheet, undefined) }];
  const parts = worksheet.partsOf(rule.set);
  if (parts instanceof Missing) return [{ rule, at: undefined, ...outcomeOfMissing(parts) }];
  const findings: Finding[] = [];
  for (const at of only === undefined ? parts.list : parts.list.filter((part) => part === only)) {
    const selected = rule.where?.(new Calc(worksheet, at));
    if (selected instanceof Missing) findings.push({ rule, at, ...outcomeOfMissing(selected) });
    else if (selected?.holds ?? true) findings.push({ rule, at, ...decide(rule, worksheet, at) });
  }
  const { ifNone } = rule.definition;
  return findings.length === 0 && ifNone
    ? [{ rule, at: undefined, status: "not-applicable", reason: ifNone }]
    : findings;
}

function decide(rule: Rule, worksheet: Worksheet, at: string | undefined): Outcome {
  for (const guard of rule.guards) {
    const calc = new Calc(worksheet, at);
    const decision = guard(calc);
    if (decision instanceof Missing) return outcomeOfMissing(decision);
    if (decision) return { ...decision, trace: traceOf(calc, []) };
  }
  const calc = new Calc(worksheet, at);
  const verdict = rule.require(calc);
  if (verdict instanceof Missing) return outcomeOfMissing(verdict);
  const { holds, comparisons } = verdict;
  // A calculation of its own, so that the check does not seem to rest on the figures that the advice names.
  const advice = holds ? undefined : rule.advice?.(new Calc(worksheet, at));
  return { status: holds ? "pass" : "fail", comparison: comparisons[0], advice, trace: traceOf(calc, comparisons) };
}

function outcomeOfMissing({ cause, reason, inputs }: Missing): Outcome {
  if (cause === "out-of-range" || cause === "invalid")
    return { status: "out-of-range", reason: reason ?? NO_SUCH_FIGURE };
  if (inputs.length === 0) return { status: "not-checked", reason: reason ?? NO_SUCH_FIGURE };
  const listed = inputs.join(", ");
  return {
    status: "not-checked",
    missing: inputs,
    reason: reason ?? { en: `it needs ${listed}`, ru: `нужно задать ${listed}` },
  };
}

function traceOf(calc: Calc, comparisons: readonly Comparison[]): CheckTrace | undefined {
  return calc.draft && { uses: [...calc.draft.uses], comparisons: comparisons.map((each) => traced(each, calc)) };
}

function traced({ sides, actual, relation, limits, unit, holds }: Comparison, calc: Calc): TracedComparison {
  const side = (value: number, index: number): TracedComparison["actual"] => ({
    term: (sides[index] as Formula).trace(calc),
    figure: figureOf(value, unit),
  });
  return { actual: side(actual, 0), relation, limits: limits.map((limit, index) => side(limit, index + 1)), holds };
}
