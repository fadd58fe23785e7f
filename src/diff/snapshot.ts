import { Group } from "../calc/inputs.ts";
import { keyAt } from "../calc/kind.ts";
import type { Component } from "../descriptor/descriptor.ts";
import { Refusal } from "../descriptor/problems.ts";
import type { Waiver } from "../descriptor/waivers.ts";
import { checkDesign } from "../engine/check-design.ts";
import type { DesignLoader } from "../engine/loader.ts";
import type { Design } from "../engine/network.ts";
import type { Check, ComponentResult, DesignStatus } from "../engine/result.ts";
import type { Settings } from "../engine/settings.ts";
import { sharedWaiversOf } from "../engine/waive.ts";
import type { InputState } from "./changes.ts";

export interface ComponentSnapshot {
  readonly kind: string;
  readonly inputs: ReadonlyMap<string, InputState>;
  readonly checks: ReadonlyMap<string, Check>;
  readonly waivers: ReadonlyMap<string, Waiver>;
}

/** One version of a design, keyed for comparison. */
export interface Snapshot {
  readonly status: DesignStatus;
  readonly errors: readonly string[];
  readonly components: ReadonlyMap<string, ComponentSnapshot>;
}

export async function takeSnapshot(file: string, loader: DesignLoader, settings: Settings): Promise<Snapshot> {
  const design = await loader.load(file);
  if (design instanceof Refusal)
    return { status: "invalid", errors: [design.text[settings.language]], components: new Map() };
  const { status, diagnostics, components } = checkDesign(design, { ...settings, trace: true });
  return {
    status,
    errors: diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ line, message }) => `${line}: ${message}`),
    components: new Map(components.map((result) => [result.id, snapshotOf(result, design)])),
  };
}

function snapshotOf({ id, kind, checks, trace }: ComponentResult, design: Design): ComponentSnapshot {
  const component = design.descriptor.components.get(id) as Component;
  const resolved = new Map(trace?.steps.map(({ input, result }) => [input, result]));
  const given = [...component.entries].filter(([, { input }]) => input && !(input instanceof Group));
  const waivers = [...component.waivers.map(({ waiver }) => waiver), ...sharedWaiversOf(design, component)];
  return {
    kind,
    inputs: new Map(
      given.map(([path, { source }]) => {
        const from = source.type === "from" ? source.reference.written : source.type === "calc" ? "calc" : undefined;
        return [path, { value: resolved.get(path), from }];
      }),
    ),
    checks: new Map(checks.map((check) => [keyAt(check.rule, check.at), check])),
    waivers: new Map(waivers.map((waiver) => [JSON.stringify(waiver), waiver])),
  };
}
