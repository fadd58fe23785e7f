import type { Step } from "../../calc/trace.ts";
import type { Check, ComponentResult, ComponentTrace } from "../../engine/result.ts";
import { groupBy } from "../collections.ts";
import { type Markup, markup } from "../markup.ts";
import { symbolMarkup } from "../math/symbol.ts";
import type { Notation } from "../notation.ts";

/** One input or value at all of its parts. The report shows it once, under one anchor. */
export interface Family {
  readonly anchor: string;
  readonly head: Step;
  readonly members: readonly number[];
}

/** The checks of one rule, under the number by which the report refers to them. */
export interface RuleChecks {
  readonly number: number;
  readonly anchor: string;
  readonly checks: readonly [Check, ...Check[]];
  /** Every step that they rest on. */
  readonly basis: ReadonlySet<number>;
}

/** A component's trace, indexed for the page. Anchors are numbered, so no name of a user's becomes an id. */
export class Sheet {
  readonly anchor: string;
  readonly title: string;
  readonly trace: ComponentTrace;
  /** Those that do not apply come last. */
  readonly rules: readonly RuleChecks[];
  /** The document that most of its rules cite. */
  readonly mainSource: string;
  /** Those that the report shows: not what only a constraint or a guard that did not decide has read. */
  readonly families: readonly Family[];
  private readonly designersNames: ReadonlySet<string | undefined>;
  private readonly byStep = new Map<number, Family>();

  constructor(
    readonly component: ComponentResult,
    readonly number: number,
    readonly notation: Notation,
  ) {
    this.anchor = `c${number}`;
    this.trace = component.trace as ComponentTrace;
    this.title = component.title ?? this.trace.kindTitle;
    this.designersNames = new Set(this.trace.steps.filter(({ input }) => input).map(({ at }) => at));
    const isIdle = (checks: readonly Check[]): number =>
      Number(checks.every(({ status }) => status === "not-applicable"));
    const byRule = [...groupBy(component.checks, ({ rule }) => rule).values()].sort((a, b) => isIdle(a) - isIdle(b));
    this.rules = byRule.map((checks, index) => ({
      number: index + 1,
      anchor: `${this.anchor}-check${index + 1}`,
      checks,
      basis: this.closure(checks.flatMap(({ trace }) => trace?.uses ?? [])),
    }));
    const cited = groupBy(this.trace.rules, ({ source }) => source.document.name[notation.language]);
    this.mainSource = [...cited].sort(([, a], [, b]) => b.length - a.length)[0]?.[0] ?? "";
    this.families = this.gather();
  }

  step(index: number): Step {
    return this.trace.steps[index] as Step;
  }

  familyOf(index: number): Family {
    return this.byStep.get(index) as Family;
  }

  /** The steps themselves, and all that they use. */
  closure(roots: readonly number[]): Set<number> {
    const found = new Set(roots);
    for (const index of found) for (const used of this.step(index).uses) found.add(used);
    return found;
  }

  /** The step whose figure this one merely repeats, under the same symbol and with nothing to add. */
  original(index: number): number {
    const { working, notes, symbol, input } = this.step(index);
    if (input || notes.length > 0 || working?.type !== "formula" || working.term.type !== "leaf") return index;
    const copied = this.step(working.term.leaf);
    return copied.symbol === symbol && copied.at === this.step(index).at ? this.original(working.term.leaf) : index;
  }

  isCopy({ members }: Family): boolean {
    return members.every((index) => this.original(index) !== index);
  }

  /** A repeated part by the designer's name, a fixed case by its label, in whichever set it has one. */
  partLabel(set: string | undefined, part: string): string {
    const own = this.label(`${set}[${part}]`);
    if (own !== undefined || this.designersNames.has(part)) return own ?? part;
    return Object.entries(this.trace.labels).find(([key]) => key.endsWith(`[${part}]`))?.[1] ?? part;
  }

  label(key: string): string | undefined {
    return Object.hasOwn(this.trace.labels, key) ? this.trace.labels[key] : undefined;
  }

  /** The part of an operand that belongs to another one than `part`, unless its symbol tells that already. */
  qualifier(index: number, part: string | undefined): string {
    const { at, per, symbol } = this.step(index);
    if (at === undefined || at === part) return "";
    const other = this.familyOf(index).members.find((member) => member !== index);
    return other !== undefined && this.step(other).symbol !== symbol ? "" : this.partLabel(per, at);
  }

  /** A step's symbol, leading to where it is defined. */
  link(index: number, part: string | undefined): Markup {
    const { symbol, label } = this.step(index);
    const qualifier = this.qualifier(index, part);
    const name = symbol ? symbolMarkup(symbol) : markup`<span class="named">${label}</span>`;
    return markup`<a href="#${this.anchorOf(index)}" title="${label}">${name}${qualifier && markup`<sub class="part">[${qualifier}]</sub>`}</a>`;
  }

  anchorOf(index: number): string {
    const family = this.familyOf(index);
    return this.isCopy(family) ? this.anchorOf(this.original(index)) : family.anchor;
  }

  private gather(): Family[] {
    const { steps, summaries } = this.trace;
    // A word or a flag that was assumed may have decided which checks apply.
    const isResult = ({ id, at, input, working, result }: Step): boolean =>
      input
        ? working !== undefined || typeof result !== "object"
        : Object.hasOwn(this.component.values, at === undefined ? `${id}` : `${id}[${at}]`);
    const shown = this.closure([
      ...steps.flatMap((step, index) => (isResult(step) ? index : [])),
      ...summaries.flatMap((summary) => summary.steps),
      ...this.rules.flatMap(({ basis }) => [...basis]),
    ]);
    const seen = new Map<string, number>();
    const keyOf = (index: number): string => {
      const { at, per, id, place, label } = this.step(index);
      if (at === undefined) return String(index);
      // Intermediate steps have no id, and two of them may share a label.
      const name = JSON.stringify([per, id, place, label]);
      const count = (seen.get(name + at) ?? 0) + 1;
      seen.set(name + at, count);
      return name + count;
    };
    const groups = groupBy(
      [...shown].sort((a, b) => a - b),
      keyOf,
    );
    return [...groups.values()].map((members) => {
      const family = { anchor: `${this.anchor}-s${members[0]}`, head: this.step(members[0]), members };
      for (const member of members) this.byStep.set(member, family);
      return family;
    });
  }
}
