import { CHECK_STATUSES, type Check, type CheckStatus, type DesignResult } from "../../engine/result.ts";
import { governingCheck, needsAttention } from "../../engine/verdict.ts";
import type { Notation } from "../notation.ts";
import { type CheckRow, checkRows, type Outcome, outcomeOf } from "./checks.ts";
import type { PartChoice } from "./parts.ts";
import type { RuleChecks, Sheet } from "./sheet.ts";
import { type Badge, statusWord, verdictOf } from "./status.ts";

export interface Subject {
  readonly sheet: Sheet;
  readonly choice: PartChoice;
}

/** A check seen from outside its component. */
export interface Finding extends Outcome {
  readonly link: string;
  readonly component: string | undefined;
}

export interface Overview {
  readonly verdict: Badge;
  readonly governing: Finding | undefined;
  readonly totals: readonly { readonly status: CheckStatus; readonly count: number; readonly text: string }[];
  readonly attention: readonly Finding[];
  readonly furtherFindings: number;
  /** Empty for a design of one component. */
  readonly machine: readonly MachineRow[];
}

export interface MachineRow {
  readonly id: string;
  readonly anchor: string;
  readonly number: number;
  readonly title: string;
  readonly verdict: Badge;
  readonly governing: Finding | undefined;
}

/** On a machine's page the table of components tells of the rest. */
const MOST_FINDINGS = { part: 8, machine: 3 };

/** Page one: does it pass, which check governs, by how much, and what needs a person. */
export function overviewOf(design: DesignResult, subjects: readonly Subject[], notation: Notation): Overview {
  const isMachine = subjects.length > 1;
  const governing = governingCheck(design.components.flatMap(({ checks }) => checks));
  const owner = subjects.find(({ sheet }) => governing && sheet.component.checks.includes(governing));
  const severity = ({ badge, status }: CheckRow): number =>
    CHECK_STATUSES.indexOf(status) - (badge.tone === "bad" ? 10 : 0);
  const findings = subjects
    .flatMap(({ sheet, choice }) =>
      sheet.rules.flatMap((rule) =>
        checkRows(sheet, choice, rule).map((row) => ({
          ...row,
          link: rule.anchor,
          component: isMachine ? sheet.title : undefined,
        })),
      ),
    )
    .filter(({ badge }) => badge.tone === "bad" || badge.tone === "caution")
    .sort((a, b) => severity(a) - severity(b) || (b.gauge?.value ?? 0) - (a.gauge?.value ?? 0));
  const most = MOST_FINDINGS[isMachine ? "machine" : "part"];
  return {
    verdict: verdictOf(design, notation),
    governing: governing && owner && findingOf(owner, governing, isMachine),
    totals: CHECK_STATUSES.map((status) => ({
      status,
      count: design.totals[status],
      text: statusWord(status, notation),
    })),
    attention: findings.slice(0, most),
    furtherFindings: Math.max(findings.length - most, 0),
    machine: isMachine ? subjects.map(machineRow) : [],
  };
}

function machineRow(subject: Subject): MachineRow {
  const { anchor, number, title, component, notation } = subject.sheet;
  const { checks } = component;
  const status = checks.some(({ failsGate }) => failsGate) ? "fail" : "pass";
  const { tone } = verdictOf({ status, hasReservations: checks.some(needsAttention) }, notation);
  const governing = governingCheck(checks);
  return {
    id: component.id,
    anchor,
    number,
    title,
    verdict: { tone, text: tone === "caution" ? notation.words.withReservations : statusWord(status, notation) },
    governing: governing && findingOf(subject, governing, false),
  };
}

function findingOf({ sheet, choice }: Subject, check: Check, namesComponent: boolean): Finding {
  const rule = sheet.rules.find(({ checks }) => checks[0].rule === check.rule) as RuleChecks;
  const outcome = outcomeOf(check, choice.labelOf(check), sheet.notation);
  return { ...outcome, link: rule.anchor, component: namesComponent ? sheet.title : undefined };
}
