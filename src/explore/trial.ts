import { keyAt } from "../calc/kind.ts";
import { Refusal } from "../descriptor/problems.ts";
import { type Finding, judge } from "../engine/judge.ts";
import { type Design, type Member, Network } from "../engine/network.ts";

/** Some components of a design, resolved and ready to be judged. */
export class Trial {
  private constructor(readonly members: readonly Member[]) {}

  /** The first error, if the design is invalid. */
  static of(design: Design, ids: readonly string[]): Trial | Refusal {
    const network = new Network(design, "en", false);
    const members = network.resolve(ids);
    network.reportFaultsElsewhere();
    const error = network.problems.all.find(({ severity }) => severity === "error");
    return error ? new Refusal(error.text) : new Trial(members);
  }

  /** Of the first component. */
  finding(ruleId: string, at: string | undefined): Finding | undefined {
    const [first] = this.members;
    return first?.component.method.rules
      .flatMap((rule) => (rule.id === ruleId ? judge(rule, first.worksheet, at) : []))
      .find((finding) => finding.at === at);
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
