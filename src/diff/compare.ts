import { equal } from "../calc/compare.ts";
import type { Check } from "../engine/result.ts";
import type { Change, CheckState, ComponentDiff, DesignDiff, InputState } from "./changes.ts";
import type { ComponentSnapshot, Snapshot } from "./snapshot.ts";

/** Nothing, if nothing changed. */
export function compareDesigns(file: string, { before, after }: Change<Snapshot>): DesignDiff | undefined {
  // An invalid version has no components to compare, and they have not been removed.
  const isComparable = before?.status !== "invalid" && after?.status !== "invalid";
  const components = (isComparable ? pairs(before?.components, after?.components) : []).flatMap(
    ([id, change]) => compareComponents(id, change) ?? [],
  );
  const status = { before: before?.status, after: after?.status };
  const errors = after?.errors ?? [];
  return status.before === status.after && components.length + errors.length === 0
    ? undefined
    : { file, status, errors, components };
}

function compareComponents(id: string, { before, after }: Change<ComponentSnapshot>): ComponentDiff | undefined {
  const kind = { before: before?.kind, after: after?.kind };
  const isSameKind = kind.before === kind.after;
  const inputs = (isSameKind ? pairs(before?.inputs, after?.inputs) : [])
    .filter(([, change]) => !isSameInput(change))
    .map(([input, change]) => ({ input, ...change }));
  // Of a new component, only what needs attention is news.
  const checks = pairs(isSameKind ? before?.checks : undefined, after?.checks)
    .filter(([, change]) =>
      isSameKind ? !isSameCheck(change) : !["pass", "not-applicable"].includes(change.after?.status ?? ""),
    )
    .map(([, change]) => {
      const { rule, at } = (change.after ?? change.before) as Check;
      return { rule, at, before: stateOf(change.before), after: stateOf(change.after) };
    });
  const waivers = pairs(before?.waivers, after?.waivers)
    .map(([, change]) => change)
    .filter((change) => !change.before || !change.after);
  return isSameKind && inputs.length + checks.length + waivers.length === 0
    ? undefined
    : { id, kind, inputs, checks, waivers };
}

function pairs<T>(
  before: ReadonlyMap<string, T> = new Map(),
  after: ReadonlyMap<string, T> = new Map(),
): [string, Change<T>][] {
  return [...new Set([...after.keys(), ...before.keys()])].map((key) => [
    key,
    { before: before.get(key), after: after.get(key) },
  ]);
}

/** The same figure in another unit is no change. */
function isSameInput({ before, after }: Change<InputState>): boolean {
  if (!before || !after || before.from !== after.from) return false;
  const [a, b] = [before.value, after.value];
  return typeof a === "object" && typeof b === "object" ? a.unit === b.unit && equal(a.value, b.value) : a === b;
}

function isSameCheck({ before, after }: Change<Check>): boolean {
  return (
    before?.status === after?.status &&
    before?.severity === after?.severity &&
    equal(before?.utilization ?? 0, after?.utilization ?? 0)
  );
}

function stateOf(check: Check | undefined): CheckState | undefined {
  return (
    check && {
      status: check.status,
      severity: check.severity,
      failsGate: check.failsGate,
      utilization: check.utilization,
    }
  );
}
