import type { Component } from "../descriptor/descriptor.ts";
import type { Design } from "../engine/network.ts";
import type { Check, ComponentResult, DesignResult, Suggestion } from "../engine/result.ts";
import type { Rule } from "../rules/bind.ts";
import { passingSettings, presentSetting } from "./search.ts";
import { Trial } from "./trial.ts";
import { type Knob, knobsAt, type Setting, withSetting } from "./variant.ts";

/** Searches for one component, times its inputs: hundreds for a gear pair, a few for a truss of thousands of members. */
const EFFORT = 30_000;

/** Adds to each failed check what would make it pass. Every suggestion is proved by running the design with it. */
export function withSuggestions(result: DesignResult, design: Design): DesignResult {
  return { ...result, components: result.components.map((component) => suggestFor(component, design)) };
}

function suggestFor(result: ComponentResult, design: Design): ComponentResult {
  const component = design.descriptor.components.get(result.id) as Component;
  const failed = result.checks.filter(({ status }) => status === "fail");
  if (failed.length === 0) return result;
  const adviser = new Adviser(design, component);
  const advised = new Map<Check, Check>();
  let searchesLeft = Math.max(3, EFFORT / component.entries.size);
  for (const check of failed.sort((a, b) => (b.utilization ?? 1) - (a.utilization ?? 1))) {
    if (searchesLeft <= 0) break;
    const knobs = (check.adjust ?? []).flatMap((path) => knobsAt(component, path)).slice(0, Math.ceil(searchesLeft));
    searchesLeft -= knobs.length;
    const found = knobs.map((knob) => adviser.suggest(check, knob));
    const noRemedyIn = knobs.filter((_, index) => !found[index]).map(({ path }) => path);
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

  suggest({ rule: id, at }: Check, knob: Knob): Suggestion | undefined {
    const rules = this.component.method.rules.filter((rule) => rule.id === id);
    const rule = rules.find((each) => this.before.finding(each, at)) as Rule;
    const attempt = (setting: Setting, ids = [this.component.id]): Trial | undefined =>
      Trial.of(withSetting(this.design, knob, setting), ids);
    const present = this.before.members[0] && presentSetting(knob, this.before.members[0].worksheet);
    const comparison = this.before.finding(rule, at)?.comparison;
    // A thicker wall may reach a size for which the source asks no check before it reaches the limit.
    const goals = knob.input.unit ? (["pass", "not-applicable"] as const) : (["pass"] as const);
    for (const status of goals) {
      const settings = passingSettings(knob, present, comparison, {
        passes: (setting) => attempt(setting)?.finding(rule, at)?.status === status,
        breaksNothing: (setting) => this.brokenIn(attempt(setting))?.length === 0,
      });
      for (const value of settings) {
        const breaks = this.brokenIn(attempt(value, this.affected));
        if (breaks) return { input: knob.path, value, now: present, status, breaks };
      }
    }
    return undefined;
  }

  private brokenIn(trial: Trial | undefined): string[] | undefined {
    return trial?.troubles().filter((trouble) => !this.troublesBefore.has(trouble));
  }
}
