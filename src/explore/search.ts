import { isWithinBounds } from "../calc/bounds.ts";
import { type Figure, figureOf } from "../calc/figure.ts";
import { NumberInput, WordInput } from "../calc/inputs.ts";
import { Missing } from "../calc/missing.ts";
import { verbatim } from "../calc/text.ts";
import { sameMeasure, toBase, type Unit } from "../calc/units.ts";
import type { Worksheet } from "../calc/worksheet.ts";
import { doubtAbout } from "../descriptor/plausibility.ts";
import type { Comparison } from "../rules/comparison.ts";
import { coarseLadder, fineLadder } from "./ladder.ts";
import type { Knob, Setting } from "./variant.ts";

/** How much further than the nearest passing figure to look for one that breaks less, such as a standard size. */
const DETOUR = 1.3;

interface Judge {
  passes(setting: Setting): boolean;
  /** How many other checks it would break. */
  harm(setting: Setting): number;
}

export function presentSetting({ component, path, input, part }: Knob, worksheet: Worksheet): Setting | undefined {
  const { result, unit } = worksheet.slot(input, part);
  if (typeof result !== "number") return result instanceof Missing ? undefined : (result as Setting);
  const source = component.entries.get(path)?.source;
  return figureOf(result, (source?.type === "literal" ? source.unit : undefined) ?? unit ?? "1");
}

/** Settings that pass, the best first: of those close by, the one that breaks least; then the nearest. */
export function passingSettings(
  knob: Knob,
  present: Setting | undefined,
  comparison: Comparison | undefined,
  judge: Judge,
): Setting[] {
  const { input } = knob;
  const passing =
    input instanceof NumberInput
      ? figuresThatPass(input, typeof present === "object" ? present : undefined, comparison, judge)
      : alternatives(
          input instanceof WordInput ? (input.choices ?? input.options.catalogue ?? []) : [true, false],
          present,
        ).filter(judge.passes);
  let best: { readonly setting: Setting; readonly harm: number } | undefined;
  for (const setting of passing) {
    const harm = judge.harm(setting);
    if (harm < (best?.harm ?? Infinity) && judge.passes(setting)) best = { setting, harm };
    if (best?.harm === 0) break;
  }
  return [best?.setting ?? [], passing.slice(0, 1)].flat();
}

/** The round figures above the present one, then those below it, each from the nearest outwards. */
export function waysOut({ input }: Knob, present: Setting | undefined): Figure[][] {
  if (!(input instanceof NumberInput) || typeof present !== "object" || input.options.among) return [];
  const { value: start, unit } = present;
  const ladder = coarseLadder(input, start)
    .filter((value) => isSensible(input, value, unit))
    .sort((a, b) => Math.abs(a - start) - Math.abs(b - start))
    .map((value) => ({ value, unit }));
  return [ladder.filter(({ value }) => value > start), ladder.filter(({ value }) => value < start)];
}

/** A table lists its grades and sizes in order, so neighbours are the nearest. */
function alternatives<T extends Setting>(choices: readonly T[], present: Setting | undefined): T[] {
  const here = choices.indexOf(present as T);
  const distance = (choice: T): number => Math.abs(choices.indexOf(choice) - here - 0.25);
  return choices.filter((choice) => choice !== present).sort((a, b) => distance(a) - distance(b));
}

/** The nearest figure that passes, then those just beyond it, which may or may not. */
function figuresThatPass(
  input: NumberInput,
  present: { readonly value: number; readonly unit: Unit } | undefined,
  comparison: Comparison | undefined,
  judge: Judge,
): Setting[] {
  const unit = input.options.among ? input.unit : (present?.unit ?? input.unit);
  const start = present && figureOf(toBase(present.value, present.unit), unit).value;
  const passes = (value: number): boolean => judge.passes({ value, unit });
  const nearestFirst = (values: readonly number[]): number[] =>
    [...new Set(values)]
      .filter((value) => isSensible(input, value, unit))
      .sort((a, b) => Math.abs(a - (start ?? 0)) - Math.abs(b - (start ?? 0)));

  // An equality is met only by its own limit, which no ladder need hold.
  const isExact = comparison && ["==", "in"].includes(comparison.relation) && sameMeasure(comparison.unit, unit);
  const limits = isExact ? comparison.limits.map((limit) => figureOf(limit, unit).value) : [];
  const ladder = nearestFirst([...limits, ...coarseLadder(input, start)]);
  // What passes may lie between two rungs, as an absolute pressure just above the atmosphere does.
  const closeTo = (figure: number): number[] => nearestFirst(fineLadder(figure / DETOUR, figure * DETOUR, unit));
  const rough =
    start === undefined ? edgeOfPassing(ladder, passes) : (ladder.find(passes) ?? closeTo(start).find(passes));
  if (rough === undefined) return [];
  if (start === undefined) return [{ value: rough, unit }];

  const [inwards, outwards] = Math.abs(rough) > Math.abs(start) ? [1 / 1.1, DETOUR] : [1.1, 1 / DETOUR];
  const nearest = nearestFirst([...fineLadder(rough * inwards, rough, unit), rough]).find(passes) ?? rough;
  const beyond = nearestFirst(fineLadder(nearest, nearest * outwards, unit)).filter((value) => value !== nearest);
  return [nearest, ...beyond].map((value) => ({ value, unit }));
}

/** With no figure to be near to, the one next to a failure is the least that will do. */
function edgeOfPassing(ascending: readonly number[], passes: (value: number) => boolean): number | undefined {
  const first = ascending.findIndex(passes);
  if (first !== 0) return ascending[first];
  const firstFailure = ascending.findIndex((value) => !passes(value));
  return ascending[Math.max(firstFailure - 1, 0)];
}

function isSensible(input: NumberInput, value: number, unit: Unit): boolean {
  const base = toBase(value, unit);
  return isWithinBounds(input, base) && !doubtAbout(base, verbatim(""), input, unit);
}
