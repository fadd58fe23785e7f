import { atMost } from "../calc/compare.ts";
import type { Language } from "../calc/text.ts";
import type { Component } from "../descriptor/descriptor.ts";
import { Refusal } from "../descriptor/problems.ts";
import type { Finding } from "../engine/judge.ts";
import type { Design } from "../engine/network.ts";
import type { Check, ComponentResult, DeadEnd, DesignResult, Suggestion } from "../engine/result.ts";
import { passingSettings, presentSetting, waysOut } from "./search.ts";
import { Trial } from "./trial.ts";
import { type Knob, knobsAt, type Setting, withSetting } from "./variant.ts";

/** Searches for one component, times its inputs: hundreds for a gear pair, a few for a truss of thousands of members. */
const EFFORT = 30_000;

/** Adds to each failed check what would make it pass. Every suggestion is proved by running the design with it. */
export function withSuggestions(result: DesignResult, design: Design, language: Language): DesignResult {
  return { ...result, components: result.components.map((component) => suggestFor(component, design, language)) };
}

function suggestFor(result: ComponentResult, design: Design, language: Language): ComponentResult {
  const component = design.descriptor.components.get(result.id) as Component;
  const failed = result.checks.filter(({ status }) => status === "fail");
  if (failed.length === 0) return result;
  const adviser = new Adviser(design, component);
  const advised = new Map<Check, Check>();
  let searchesLeft = Math.max(3, EFFORT / component.entries.size);
  for (const check of failed.sort((a, b) => (b.utilization ?? 1) - (a.utilization ?? 1))) {
    if (searchesLeft <= 0) break;
    const knobs = (check.adjust ?? [])
      .flatMap((path) => knobsAt(component, path))
      .filter(({ input, path }) => !input.options.standsIn || component.entries.has(path))
      .slice(0, Math.ceil(searchesLeft));
    searchesLeft -= knobs.length;
    const found = knobs.map((knob) => adviser.suggest(check, knob));
    const noRemedyIn = knobs.filter((_, index) => !found[index]).map((knob) => adviser.deadEnd(check, knob, language));
    advised.set(check, { ...check, suggestions: found.filter((each) => each !== undefined), noRemedyIn });
  }
  return { ...result, checks: result.checks.map((check) => advised.get(check) ?? check) };
}

class Adviser {
  /** The component, then every other that may feel a change in it. */
  private readonly affected: string[];
  private readonly before: Trial;
  private readonly troublesBefore: ReadonlySet<string>;

  constructor(
    private readonly design: Design,
    private readonly component: Component,
  ) {
    const others = [...design.descriptor.components.values()].filter(
      (each) => each !== component && each?.references.length,
    );
    this.affected = [component, ...others].map((each) => (each as Component).id);
    this.before = Trial.of(design, this.affected) as Trial;
    this.troublesBefore = new Set(this.before.troubles());
  }

  suggest(check: Check, knob: Knob): Suggestion | undefined {
    const present = this.presentOf(knob);
    const comparison = this.findingIn(this.before, check)?.comparison;
    // A thicker wall may reach a size for which the source asks no check before it reaches the limit.
    const goals = knob.input.unit ? (["pass", "not-applicable"] as const) : (["pass"] as const);
    for (const status of goals) {
      const settings = passingSettings(knob, present, comparison, {
        passes: (setting) => this.findingIn(this.attempt(knob, setting), check)?.status === status,
        breaksNothing: (setting) => this.brokenIn(this.attempt(knob, setting))?.length === 0,
      });
      for (const value of settings) {
        const breaks = this.brokenIn(this.attempt(knob, value, this.affected));
        if (breaks) return { input: knob.path, value, now: present, status, breaks };
      }
    }
    return undefined;
  }

  /** An input may be of no help only because another must move with it. Follows it while the check improves, to see. */
  deadEnd(check: Check, knob: Knob, language: Language): DeadEnd {
    for (const way of waysOut(knob, this.presentOf(knob))) {
      let utilization = check.utilization ?? 0;
      for (const at of way) {
        const trial = this.attempt(knob, at);
        if (trial instanceof Refusal) return { input: knob.path, obstacle: { at, message: trial.text[language] } };
        const next = this.findingIn(trial, check)?.comparison?.utilization ?? utilization;
        if (atMost(utilization, next)) break;
        utilization = next;
      }
    }
    return { input: knob.path };
  }

  private attempt(knob: Knob, setting: Setting, ids = [this.component.id]): Trial | Refusal {
    return Trial.of(withSetting(this.design, knob, setting), ids);
  }

  private presentOf(knob: Knob): Setting | undefined {
    const [member] = this.before.members;
    return member && presentSetting(knob, member.worksheet);
  }

  private findingIn(trial: Trial | Refusal, { rule, at }: Check): Finding | undefined {
    return trial instanceof Refusal ? undefined : trial.finding(rule, at);
  }

  private brokenIn(trial: Trial | Refusal): string[] | undefined {
    return trial instanceof Refusal ? undefined : trial.troubles().filter((each) => !this.troublesBefore.has(each));
  }
}
