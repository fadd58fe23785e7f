import { leavesOf } from "../../calc/expression/tree.ts";
import type { Step } from "../../calc/trace.ts";
import type { Check } from "../../engine/result.ts";
import { governingCheck, needsAttention } from "../../engine/verdict.ts";
import { distinct, groupBy } from "../collections.ts";
import { figureIn } from "../notation.ts";
import { wasDecided } from "./plan.ts";
import type { Family, RuleChecks, Sheet } from "./sheet.ts";
import { worstFirst } from "./status.ts";

/** Up to this many parts are all worked in full, side by side. More come as a table. */
export const FEW_PARTS = 3;
/** A table of more parts than this keeps the most utilized and all that need attention. */
const MOST_PARTS = 100;
/** A step is worked once more for each part that takes another formula, up to this many in all. */
const MOST_WORKED = 5;

interface PartSet {
  readonly names: readonly string[];
  readonly listed: readonly string[];
  readonly governing: string;
}

/** Decides which repeated parts are worked in full and which are only listed. */
export class PartChoice {
  private readonly sets = new Map<string | undefined, PartSet>();
  /** For each figure that is the largest of the parts', the step that gives it. */
  private readonly peaks: readonly number[];
  /** The steps behind each rule's worst check and each peak, at that one's part. */
  private readonly decisive: ReadonlySet<number>;

  constructor(private readonly sheet: Sheet) {
    const repeated = sheet.families.filter(({ head }) => head.at !== undefined);
    for (const [set, families] of groupBy(repeated, ({ head }) => head.per)) {
      const widestFirst = [...families].sort((a, b) => b.members.length - a.members.length);
      const names = distinct(
        widestFirst.flatMap(({ members }) => members.map((each) => sheet.step(each).at as string)),
      );
      this.sets.set(set, this.choose(names));
    }
    const worst = sheet.rules.flatMap(({ checks }) => worstFirst(checks.filter(wasDecided)).slice(0, 1));
    this.peaks = sheet.families.flatMap(({ head }) => peakOf(sheet, head) ?? []);
    const behind = (roots: readonly number[], part: string | undefined): number[] =>
      [...sheet.closure(roots)].filter((used) => sheet.step(used).at === part);
    this.decisive = new Set([
      ...worst.flatMap(({ trace, at }) => behind(trace?.uses ?? [], at)),
      ...this.peaks.flatMap((peak) => behind([peak], sheet.step(peak).at)),
    ]);
  }

  isTabulated(set: string | undefined): boolean {
    return (this.sets.get(set)?.names.length ?? 0) > FEW_PARTS;
  }

  /** The parts that a table of these families lists, and how many it leaves out. */
  listed(families: readonly [Family, ...Family[]]): { parts: string[]; leftOut: number } {
    const present = new Set(families.flatMap(({ members }) => members.map((each) => this.sheet.step(each).at)));
    const parts = (this.sets.get(families[0].head.per)?.listed ?? []).filter((part) => present.has(part));
    return { parts, leftOut: present.size - parts.length };
  }

  /** The part that a chapter works in full: the one that governs its checks or gives them their peak, else the one that governs all. */
  private governing(set: string | undefined, rules: readonly RuleChecks[]): string | undefined {
    const { names = [], governing } = this.sets.get(set) ?? {};
    const known = new Set<string | undefined>(names);
    const own = governingCheck(rules.flatMap(({ checks }) => checks.filter(({ at }) => known.has(at))));
    const peaks = this.peaks.filter((peak) => rules.some(({ basis }) => basis.has(peak)));
    return own?.at ?? peaks.map((peak) => this.sheet.step(peak).at).findLast((at) => known.has(at)) ?? governing;
  }

  /** The label of the part that a check is about. */
  labelOf({ at }: Check): string | undefined {
    if (at === undefined) return undefined;
    const [set] = [...this.sets].find(([, { names }]) => names.includes(at)) ?? [];
    return this.sheet.partLabel(set, at);
  }

  worked({ head, members }: Family, rules: readonly RuleChecks[]): readonly number[] {
    if (!this.isTabulated(head.per)) return members;
    const governing = this.governing(head.per, rules);
    const chosen = distinct([
      ...members.filter((member) => this.sheet.step(member).at === governing),
      ...members.filter((member) => this.decisive.has(member)),
    ]);
    const shapes = groupBy([...chosen, ...members], (member) => this.shapeOf(member));
    return distinct([...chosen, ...[...shapes.values()].map(([first]) => first)]).slice(0, MOST_WORKED);
  }

  private choose(names: readonly string[]): PartSet {
    const known = new Set<string | undefined>(names);
    const checks = worstFirst(this.sheet.component.checks.filter(({ at }) => known.has(at)));
    const worst = distinct([...checks.map(({ at }) => at), ...names]).slice(0, MOST_PARTS);
    const governing = (governingCheck(checks) ?? checks[0])?.at ?? (names[0] as string);
    const kept = new Set([governing, ...worst, ...checks.filter(needsAttention).map(({ at }) => at)]);
    return { names, listed: names.filter((name) => kept.has(name)), governing };
  }

  /** The same for two parts that follow the same formula or table. */
  private shapeOf(index: number): string {
    const { working, notes } = this.sheet.step(index);
    if (working?.type !== "formula") return JSON.stringify([working?.type === "table" ? working.table : "", notes]);
    const operands = distinct(leavesOf(working.term).map((leaf) => this.sheet.familyOf(leaf).anchor));
    const shape = JSON.stringify(working.term, (key, value) => (key === "leaf" ? undefined : value));
    return JSON.stringify([shape, operands, notes]);
  }
}

function peakOf(sheet: Sheet, step: Step): number | undefined {
  const term = step.at === undefined && step.working?.type === "formula" ? step.working.term : undefined;
  if (term?.type !== "call" || term.name !== "max") return undefined;
  return leavesOf(term).find((leaf) => {
    const operand = sheet.step(leaf);
    return operand.at !== undefined && !operand.input && figureIn(operand)?.value === figureIn(step)?.value;
  });
}

/** The checks of one rule that its table lists. */
export function listedChecks(checks: readonly Check[]): Check[] {
  const worst = new Set(worstFirst(checks).slice(0, MOST_PARTS));
  return checks.filter((check) => worst.has(check) || needsAttention(check));
}
