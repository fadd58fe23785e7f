import { WordInput } from "../calc/inputs.ts";
import type { Language } from "../calc/text.ts";
import type { Component } from "../descriptor/descriptor.ts";
import type { Design } from "../engine/network.ts";
import type { Check, ComponentResult, DesignResult } from "../engine/result.ts";
import { Adviser } from "./adviser.ts";
import { Trial } from "./trial.ts";
import { type Knob, knobsAt } from "./variant.ts";

/** Searches for one component, times its inputs: hundreds for a gear pair, a few for a truss of thousands of members. */
const EFFORT = 30_000;

/** Adds to each failed check what would make it pass. Every suggestion is proved by running the design with it. */
export function withSuggestions(result: DesignResult, design: Design, language: Language): DesignResult {
  return { ...result, components: result.components.map((component) => suggestFor(component, design, language)) };
}

function suggestFor(result: ComponentResult, design: Design, language: Language): ComponentResult {
  const component = design.descriptor.components.get(result.id) as Component;
  const searches = plannedSearches(result.checks, component);
  if (searches.size === 0) return result;
  const takers = [...design.descriptor.components.values()].flatMap((each) =>
    each !== component && each?.references.length ? each.id : [],
  );
  const before = Trial.of(design, [component.id, ...takers]) as Trial;
  const advisers = new Map<string, Adviser>();
  const adviserOf = (knob: Knob): Adviser => {
    const served = [...searches].flatMap(([check, knobs]) =>
      knobs.some(({ path }) => path === knob.path) ? check : [],
    );
    const adviser = advisers.get(knob.path) ?? new Adviser(design, before, knob, served);
    advisers.set(knob.path, adviser);
    return adviser;
  };
  const advised = (check: Check): Check => {
    const knobs = searches.get(check);
    if (!knobs) return check;
    const answers = knobs.map((knob) => adviserOf(knob).advise(check, language));
    // Where one of the repeated parts helps, it goes without saying that the others do not.
    const helpful = knobs.filter((_, index) => "value" in (answers[index] as object)).map(({ input }) => input);
    return {
      ...check,
      suggestions: answers.filter((answer) => "value" in answer),
      noRemedyIn: answers.filter((_, index) => !helpful.includes((knobs[index] as Knob).input)),
    };
  };
  return { ...result, checks: result.checks.map(advised) };
}

/** The knobs to try for each failed check, the worst checks first, as far as the effort allows. */
function plannedSearches(checks: readonly Check[], component: Component): Map<Check, Knob[]> {
  const searches = new Map<Check, Knob[]>();
  const failed = checks.filter(({ status }) => status === "fail");
  let left = Math.max(3, EFFORT / component.entries.size);
  for (const check of failed.sort((a, b) => (b.utilization ?? 1) - (a.utilization ?? 1))) {
    if (left <= 0) break;
    const knobs = (check.adjust ?? [])
      .flatMap((path) => knobsAt(component, path))
      .filter(({ input, path }) => !input.options.standsIn || component.entries.has(path))
      // Free text offers nothing to try, so it cannot be said that no value helps.
      .filter(({ input }) => !(input instanceof WordInput) || (input.choices ?? input.options.catalogue))
      .slice(0, Math.ceil(left));
    left -= knobs.length;
    searches.set(check, knobs);
  }
  return searches;
}
