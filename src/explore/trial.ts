import { keyAt } from "../calc/kind.ts";
import { type Finding, judge } from "../engine/judge.ts";
import { type Design, type Member, Network } from "../engine/network.ts";
import type { Rule } from "../rules/bind.ts";

/** Some components of a design, resolved and ready to be judged. */
export class Trial {
  private constructor(readonly members: readonly Member[]) {}

  /** Nothing, if the design is invalid. */
  static of(design: Design, ids: readonly string[]): Trial | undefined {
    const network = new Network(design, "en", false);
    const members = network.resolve(ids);
    network.reportFaultsElsewhere();
    return network.problems.hasErrors ? undefined : new Trial(members);
  }

  /** Of the first component. */
  finding(rule: Rule, at: string | undefined): Finding | undefined {
    return this.members[0] && judge(rule, this.members[0].worksheet).find((finding) => finding.at === at);
  }

  /** The checks that need attention. Those of any component but the first have its id in front. */
  troubles(): string[] {
    return this.members.flatMap(({ component, worksheet }, index) =>
      component.method.rules
        .flatMap((rule) => judge(rule, worksheet))
        .filter(({ status }) => status !== "pass" && status !== "not-applicable")
        .map(({ rule, at }) => (index > 0 ? `${component.id}: ` : "") + keyAt(rule.id, at)),
    );
  }
}
