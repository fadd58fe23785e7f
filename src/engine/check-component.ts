import { type Figure, figureOf } from "../calc/figure.ts";
import { Group } from "../calc/inputs.ts";
import { keyAt } from "../calc/kind.ts";
import { Missing } from "../calc/missing.ts";
import type { Worksheet } from "../calc/worksheet.ts";
import { type Component, offsetOf } from "../descriptor/descriptor.ts";
import type { Problems } from "../descriptor/problems.ts";
import type { WaivableStatus, Waiver } from "../descriptor/waivers.ts";
import { traceComponent } from "./component-trace.ts";
import { type Finding, judge } from "./judge.ts";
import type { Member } from "./network.ts";
import type { Check, ComponentResult } from "./result.ts";
import type { Settings } from "./settings.ts";
import { failsGate } from "./verdict.ts";
import { applyWaivers } from "./waive.ts";

export function checkComponent(member: Member, settings: Settings, problems: Problems): ComponentResult {
  const { design, component, worksheet } = member;
  const { id, method, title, notes } = component;
  const values = valuesOf(worksheet);
  const findings = method.rules.flatMap((rule) => judge(rule, worksheet));
  const waived = applyWaivers(findings, member, settings.today, problems);
  return {
    id,
    kind: method.kind.name,
    title,
    notes,
    ...design.descriptor.position(component.offset),
    values,
    checks: findings.map((finding) => checkOf(finding, waived.get(finding), member, settings)),
    trace: worksheet.steps && traceComponent(method, worksheet, worksheet.steps),
  };
}

/** Every value that can be computed, whether or not a rule needs it. */
function valuesOf(worksheet: Worksheet): Record<string, Figure> {
  const figures: Record<string, Figure> = {};
  for (const { id, value } of worksheet.kind.values.values()) {
    if (!value.isPublic || !value.unit) continue;
    const parts = value.per && worksheet.partsOf(value.per);
    if (parts instanceof Missing) continue;
    for (const part of parts?.list ?? [undefined]) {
      const { result } = worksheet.slot(value, part);
      if (typeof result === "number") figures[keyAt(id, part)] = figureOf(result, value.unit);
    }
  }
  return figures;
}

/** Whether the designer has chosen an alternative to this input, or to a group that holds it. */
function isRuledOut(path: string, { method: { kind }, entries }: Component): boolean {
  const keys = path.split(".");
  return keys.some((key, depth) => {
    const beside = (name: string): string => [...keys.slice(0, depth), name].join(".");
    const group = depth === 0 ? kind.root : kind.placesByPath.get(keys.slice(0, depth).join("."))?.input;
    const choices = group instanceof Group ? group.options.oneOf?.find((each) => each.includes(key)) : undefined;
    return choices?.some((other) => other !== key && entries.has(beside(other)));
  });
}

function checkOf(
  finding: Finding,
  waiver: Waiver | undefined,
  { design, component }: Member,
  settings: Settings,
): Check {
  const { rule, at, comparison, missing } = finding;
  const { title, severity, regraded, category, require } = rule.definition;
  const { language } = settings;
  const status = waiver ? "waived" : finding.status;
  const adjust = rule.adjust.map((pathAt) => pathAt(at)).filter((path) => !isRuledOut(path, component));
  const toChange = missing?.[0] ?? adjust.find((path) => component.entries.has(path)) ?? adjust[0] ?? "";
  const { line, column } = design.descriptor.position(offsetOf(component, toChange));
  const hasFailed = finding.status === "fail";
  return {
    rule: rule.id,
    at,
    title: title[language],
    source: rule.citation[language],
    severity,
    regraded,
    category,
    status,
    originalStatus: waiver && (finding.status as WaivableStatus),
    failsGate: failsGate(status, severity, settings),
    condition: require,
    actual: comparison && figureOf(comparison.actual, comparison.unit),
    relation: comparison?.relation,
    limit: comparison?.limits.length === 1 ? figureOf(comparison.limits[0] as number, comparison.unit) : undefined,
    utilization: comparison?.utilization,
    reason: finding.reason?.[language],
    missing,
    adjust: hasFailed ? adjust : undefined,
    advice: finding.advice?.[language],
    waiver,
    line,
    column,
    trace: finding.trace,
  };
}
