import { suggestion } from "../calc/nearest.ts";
import type { Method } from "../rules/catalog.ts";
import { about, type Problems, Refusal } from "./problems.ts";
import { parseFigure } from "./quantities.ts";
import { readDate } from "./words.ts";
import { textAt, type YamlNode } from "./yaml.ts";

export type WaivableStatus = "fail" | "not-checked" | "out-of-range";

export interface Waiver {
  readonly rule: string;
  readonly at?: string;
  readonly reason: string;
  readonly approvedBy: string;
  /** Its last valid day, as YYYY-MM-DD. */
  readonly expires?: string;
  /** It lapses above this utilization. */
  readonly upTo?: number;
  readonly covers: WaivableStatus;
  /** The config, if that is where it stands. */
  readonly file?: string;
}

export interface WrittenWaiver {
  readonly waiver: Waiver;
  readonly offset: number;
}

/** The schema has checked each waiver's keys; what is left is whether it fits its component. */
export function readWaivers(node: YamlNode | undefined, method: Method, problems: Problems): WrittenWaiver[] {
  return (node?.list ?? []).map((item) => {
    const rule = item.map?.get("rule");
    const known = method.rules.map(({ id }) => id);
    if (rule?.text !== undefined && !known.includes(rule.text)) {
      const remedy = suggestion(rule.text.includes("/") ? rule.text : `${method.kind.name}/${rule.text}`, known);
      problems.error(rule.offset, {
        en: `this component has no rule "${rule.text}" to waive; ${remedy.en}`,
        ru: `у этого компонента нет правила «${rule.text}»; ${remedy.ru}`,
      });
    }
    return { waiver: readWaiver(item, problems), offset: item.offset };
  });
}

export function readWaiver(node: YamlNode, problems: Problems): Waiver {
  return {
    rule: textAt(node, "rule") ?? "",
    at: textAt(node, "at"),
    reason: textAt(node, "reason") ?? "",
    approvedBy: textAt(node, "approvedBy") ?? "",
    expires: readExpiry(node.map?.get("expires"), problems),
    upTo: readUpTo(node.map?.get("upTo"), problems),
    covers: (textAt(node, "covers") ?? "fail") as WaivableStatus,
  };
}

function readExpiry(node: YamlNode | undefined, problems: Problems): string | undefined {
  const date = node?.text === undefined ? undefined : readDate(node.text);
  if (!(date instanceof Refusal)) return date;
  // The schema has refused all but a well-formed day that the calendar lacks.
  if (node && !problems.all.some(({ offset }) => offset === node.offset))
    problems.error(node.offset, about("expires", date.text));
  return undefined;
}

function readUpTo(node: YamlNode | undefined, problems: Problems): number | undefined {
  if (node?.text === undefined) return undefined;
  const figure = parseFigure(node.text);
  if (!(figure instanceof Refusal) && figure.unit === "1" && figure.value > 0) return figure.value;
  problems.error(node.offset, {
    en: `upTo: "${node.text}" is not a utilization; write a plain number such as 1.05`,
    ru: `upTo: «${node.text}» не коэффициент использования; напишите число, например 1.05`,
  });
  return undefined;
}
