import { atMost } from "../calc/compare.ts";
import type { Language } from "../calc/text.ts";
import { Refusal } from "../descriptor/problems.ts";
import type { Finding } from "../engine/judge.ts";
import type { Design, Member } from "../engine/network.ts";
import type { Check, DeadEnd, Suggestion } from "../engine/result.ts";
import { passingSettings, presentSetting, waysOut } from "./search.ts";
import { Trial } from "./trial.ts";
import { type Knob, type Setting, withSetting } from "./variant.ts";

/** Finds what one input can do for the failed checks that name it. */
export class Adviser {
  private readonly present: Setting | undefined;
  private readonly troublesBefore: ReadonlySet<string>;
  /** The checks walk the same ladder, so each setting is run once for them all. */
  private readonly tried = new Map<string, readonly (Finding | undefined)[] | Refusal>();

  constructor(
    private readonly design: Design,
    /** The knob's component as it stands, then every other that may feel a change in it. */
    private readonly before: Trial,
    private readonly knob: Knob,
    private readonly checks: readonly Check[],
  ) {
    this.present = presentSetting(knob, (before.members[0] as Member).worksheet);
    this.troublesBefore = new Set(before.troubles());
  }

  advise(check: Check, language: Language): Suggestion | DeadEnd {
    return this.suggest(check) ?? { input: this.knob.path, obstacle: this.obstacleTo(check, language) };
  }

  private suggest(check: Check): Suggestion | undefined {
    const { knob, present, before } = this;
    const comparison = before.finding(check.rule, check.at)?.comparison;
    const affected = before.members.map(({ component }) => component.id);
    // A thicker wall may reach a size for which the source asks no check before it reaches the limit.
    const goals = knob.input.unit ? (["pass", "not-applicable"] as const) : (["pass"] as const);
    for (const status of goals) {
      const settings = passingSettings(knob, present, comparison, {
        passes: (setting) => {
          const finding = this.findingWith(setting, check);
          return !(finding instanceof Refusal) && finding?.status === status;
        },
        harm: (setting) => this.brokenBy(setting)?.length ?? Infinity,
      });
      for (const value of settings) {
        const breaks = this.brokenBy(value, affected);
        if (breaks) return { input: knob.path, value, now: present, status, breaks };
      }
    }
    return undefined;
  }

  /** An input may be of no help only because another must move with it. Follows it while the check improves, to see. */
  private obstacleTo(check: Check, language: Language): DeadEnd["obstacle"] {
    for (const way of waysOut(this.knob, this.present)) {
      let utilization = check.utilization ?? 0;
      for (const at of way) {
        const finding = this.findingWith(at, check);
        if (finding instanceof Refusal) return { at, message: finding.text[language] };
        const next = finding?.comparison?.utilization ?? utilization;
        if (atMost(utilization, next)) break;
        utilization = next;
      }
    }
    return undefined;
  }

  private findingWith(setting: Setting, check: Check): Finding | undefined | Refusal {
    const key = JSON.stringify(setting);
    let findings = this.tried.get(key);
    if (!findings) {
      const trial = this.trialWith(setting);
      findings = trial instanceof Refusal ? trial : this.checks.map(({ rule, at }) => trial.finding(rule, at));
      this.tried.set(key, findings);
    }
    return findings instanceof Refusal ? findings : findings[this.checks.indexOf(check)];
  }

  /** Nothing, if the setting makes the design invalid. */
  private brokenBy(setting: Setting, ids?: readonly string[]): string[] | undefined {
    const trial = this.trialWith(setting, ids);
    return trial instanceof Refusal ? undefined : trial.troubles().filter((each) => !this.troublesBefore.has(each));
  }

  private trialWith(setting: Setting, ids: readonly string[] = [this.knob.component.id]): Trial | Refusal {
    return Trial.of(withSetting(this.design, this.knob, setting), ids);
  }
}
