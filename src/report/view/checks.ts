import type { Waiver } from "../../descriptor/waivers.ts";
import type { Check, CheckStatus } from "../../engine/result.ts";
import { describeSuggestions } from "../../output/words.ts";
import { groupBy } from "../collections.ts";
import { type Markup, markup } from "../markup.ts";
import { capitalized, type Notation } from "../notation.ts";
import { type Condition, conditionsOf, digitsFor, signOf } from "./conditions.ts";
import { FEW_PARTS, listedChecks, type PartChoice } from "./parts.ts";
import { wasDecided } from "./plan.ts";
import type { RuleChecks, Sheet } from "./sheet.ts";
import { type Badge, badgeOf, type Gauge, gaugeOf, statusWord, worstFirst } from "./status.ts";

/** A check in one line. */
export interface Outcome {
  readonly title: string;
  readonly part: string | undefined;
  readonly source: string;
  readonly isRecommendation: boolean;
  readonly status: CheckStatus;
  readonly badge: Badge;
  readonly actual: string | undefined;
  readonly limit: string | undefined;
  readonly gauge: Gauge | undefined;
  readonly reason: string | undefined;
}

export interface CheckRow extends Outcome {
  readonly number: number;
  /** Its source, without the document that the table names once for all. */
  readonly clause: string;
  readonly isFirst: boolean;
  /** The rule's working, or this row where it has none. */
  readonly link: string | undefined;
  readonly anchor: string | undefined;
}

export interface CheckCard {
  readonly anchor: string;
  readonly number: number;
  readonly rule: string;
  readonly worst: Outcome;
  /** Of all its checks, for the filter. */
  readonly statuses: string;
  readonly cases: readonly (Outcome & {
    readonly conditions: readonly Condition[];
    readonly notes: readonly Markup[];
  })[];
  readonly table: readonly Outcome[];
  readonly leftOut: number;
}

const MOST_NAMES = 8;
const FIGURES = /[\d.,−]+/g;

export function outcomeOf(check: Check, part: string | undefined, notation: Notation): Outcome {
  const { title, source, severity, status, actual, relation, reason, trace } = check;
  const limits = trace?.comparisons[0]?.limits.map(({ figure }) => figure) ?? [];
  const required = limits.map((limit) => notation.figure(limit, digitsFor(limit, actual ? [actual] : [], notation)));
  const listing = required.length > 3 ? notation.words.series : required.join(`${notation.separator} `);
  return {
    title,
    part,
    source,
    isRecommendation: severity === "warning",
    status,
    badge: badgeOf(check, notation),
    actual: actual && notation.figure(actual, digitsFor(actual, limits, notation)),
    limit: relation && (relation === "in" ? listing : `${signOf(relation, true, notation)}\u00a0${listing}`),
    gauge: gaugeOf(check, notation),
    reason: reason && capitalized(reason),
  };
}

/** A row for each check. Those undecided for one reason share a row, as do all that ended alike among many parts. */
export function checkRows(sheet: Sheet, choice: PartChoice, rule: RuleChecks): CheckRow[] {
  const { notation, mainSource } = sheet;
  const { checks, number, anchor } = rule;
  const hasCard = checks.some(wasDecided);
  const isMany = checks.length > FEW_PARTS;
  const groups = groupBy(isMany ? worstFirst(checks) : checks, ({ status, reason, at }) =>
    JSON.stringify([status, isMany ? reason?.replace(FIGURES, "") : (reason ?? [at])]),
  );
  return [...groups.values()].map((group, index) => ({
    ...outcomeOf(group[0], partsOf(group, choice, notation), notation),
    number,
    clause: group[0].source.startsWith(`${mainSource}, `)
      ? group[0].source.slice(mainSource.length + 2)
      : group[0].source,
    isFirst: index === 0,
    link: hasCard ? anchor : undefined,
    anchor: hasCard || index > 0 ? undefined : anchor,
  }));
}

function partsOf(group: readonly [Check, ...Check[]], choice: PartChoice, { words }: Notation): string | undefined {
  const [worst] = group;
  if (group.length === 1) return choice.labelOf(worst);
  if (wasDecided(worst)) return `${choice.labelOf(worst)} (${words.worstOf} ${group.length})`;
  const names = group
    .slice(0, MOST_NAMES)
    .map((check) => choice.labelOf(check))
    .join(", ");
  return group.length > MOST_NAMES ? `${names} ${words.andOthers} ${group.length}` : names;
}

export function checkCard(sheet: Sheet, choice: PartChoice, { anchor, number, checks }: RuleChecks): CheckCard {
  const outcome = (check: Check): Outcome => outcomeOf(check, choice.labelOf(check), sheet.notation);
  const decided = checks.filter(wasDecided);
  const [worst] = worstFirst(decided) as [Check];
  const isMany = decided.length > FEW_PARTS;
  const table = isMany ? listedChecks(decided) : [];
  return {
    anchor,
    number,
    rule: worst.rule,
    worst: outcome(worst),
    statuses: [...groupBy(decided, ({ status }) => status).keys()].join(" "),
    cases: (isMany ? [worst] : decided).map((check) => ({
      ...outcome(check),
      conditions: conditionsOf(sheet, check),
      notes: notesOn(check, sheet.notation),
    })),
    table: table.map(outcome),
    leftOut: isMany ? decided.length - table.length : 0,
  };
}

function notesOn(check: Check, notation: Notation): Markup[] {
  const { waiver, adjust = [], advice } = check;
  const { words } = notation;
  if (waiver) return [markup`<b>${words.waiver}:</b> ${describeWaiver(waiver, notation)}`];
  const inputs = adjust.map((path, index) => markup`${index > 0 && ", "}<code>${path}</code>`);
  return [
    ...(adjust.length > 0 ? [markup`${words.change} ${inputs}.`] : []),
    ...describeSuggestions(check, notation.language).map((line) => markup`${line}`),
    ...(advice ? [markup`${capitalized(advice)}`] : []),
  ];
}

export function describeWaiver({ reason, approvedBy, expires, upTo, covers }: Waiver, notation: Notation): string {
  const { words } = notation;
  const terms = [
    statusWord(covers, notation),
    `${words.approvedBy} ${approvedBy}`,
    expires ? `${words.expires} ${notation.date(expires)}` : words.noExpiry,
    upTo !== undefined && `${words.upTo} ${notation.number(upTo)}`,
  ];
  return `${reason} (${terms.filter(Boolean).join("; ")})`;
}
