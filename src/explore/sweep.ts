import { describeBounds, isWithinBounds } from "../calc/bounds.ts";
import { digitsToTellApart, type Figure, formatFigure, roundToDigits } from "../calc/figure.ts";
import { NumberInput } from "../calc/inputs.ts";
import { keyAt } from "../calc/kind.ts";
import { suggestion } from "../calc/nearest.ts";
import type { Language } from "../calc/text.ts";
import { fromBase, toBase } from "../calc/units.ts";
import { Refusal } from "../descriptor/problems.ts";
import { parseQuantity, unitTypedIn } from "../descriptor/quantities.ts";
import { checkDesign } from "../engine/check-design.ts";
import type { Design } from "../engine/network.ts";
import type { Check, DesignStatus } from "../engine/result.ts";
import type { Settings } from "../engine/settings.ts";
import { type Knob, knobsAt, withSetting } from "./variant.ts";

const ALL_DIGITS = 10;

export interface SweepPoint {
  readonly figure: Figure;
  readonly status: DesignStatus;
  /** Why the design is invalid here. */
  readonly error?: string;
  /** By the names in `Sweep.checks`. */
  readonly checks: ReadonlyMap<string, Check>;
}

export interface Sweep {
  readonly language: Language;
  readonly input: string;
  /** Every check that applies somewhere in the range, as `component: rule[part]`. */
  readonly checks: readonly string[];
  readonly points: readonly SweepPoint[];
}

/** Checks the whole design at even steps of one input. `vary` is `COMPONENT.INPUT=FROM..TO`. */
export function sweep(design: Design, vary: string, steps: number, settings: Settings): Sweep | Refusal {
  const [, input, from = "", to = ""] = /^(.+?)\s*=\s*(.+?)\s*(?:\.{2,}|…)\s*(.+)$/.exec(vary) ?? [];
  if (input === undefined) {
    const example = "drum.shell.thickness=16mm..30mm";
    return new Refusal({
      en: `write it as COMPONENT.INPUT=FROM..TO, like ${example}`,
      ru: `пишите КОМПОНЕНТ.ВЕЛИЧИНА=ОТ..ДО, например ${example}`,
    });
  }
  const knob = findKnob(design, input);
  if (knob instanceof Refusal) return knob;
  const figures = figuresBetween(from, to, steps, knob.input as NumberInput);
  if (figures instanceof Refusal) return figures;
  const points = figures.map((figure): SweepPoint => {
    const { status, diagnostics, components } = checkDesign(withSetting(design, knob, figure), settings);
    const checks = components.flatMap(({ id, checks }) =>
      checks.map((check) => [`${id}: ${keyAt(check.rule.replace(/^.*\//, ""), check.at)}`, check] as const),
    );
    return {
      figure,
      status,
      error: diagnostics.find(({ severity }) => severity === "error")?.message,
      checks: new Map(checks),
    };
  });
  const applicable = points.flatMap(({ checks }) =>
    [...checks].filter(([, { status }]) => status !== "not-applicable"),
  );
  return { language: settings.language, input, checks: [...new Set(applicable.map(([name]) => name))], points };
}

/** The stretches of the range over which the gate holds, by their first and last points. */
export function windowsOf({ points }: Sweep): (readonly [Figure, Figure])[] {
  const passes = (index: number): boolean => points[index]?.status === "pass";
  const starts = points.filter((_, index) => passes(index) && !passes(index - 1));
  const ends = points.filter((_, index) => passes(index) && !passes(index + 1));
  return starts.map((start, index) => [start.figure, (ends[index] as SweepPoint).figure]);
}

export function formatPoint(figure: Figure, language: Language): string {
  return formatFigure(figure, language, ALL_DIGITS);
}

function findKnob({ descriptor }: Design, name: string): Knob | Refusal {
  const components = [...descriptor.components.values()].filter((each) => each !== undefined);
  const [knob, another] = components.flatMap((each) =>
    name.startsWith(`${each.id}.`) ? knobsAt(each, name.slice(each.id.length + 1)) : [],
  );
  if (knob?.input instanceof NumberInput && !another) return knob;
  const known = components.flatMap(({ id, entries }) =>
    [...entries].filter(([, { input }]) => input instanceof NumberInput).map(([path]) => `${id}.${path}`),
  );
  const remedy = suggestion(name, known);
  return new Refusal({
    en: `"${name}" is not a numeric input of this design; ${remedy.en}`,
    ru: `«${name}» не числовая исходная величина этого файла; ${remedy.ru}`,
  });
}

function figuresBetween(from: string, to: string, steps: number, input: NumberInput): Figure[] | Refusal {
  const last = parseQuantity(to, input);
  if (last instanceof Refusal) return last;
  const { unit } = last;
  // In 16..30mm the first figure borrows the unit of the second.
  const first = parseQuantity(unitTypedIn(from) === "" ? `${from} ${unitTypedIn(to) ?? ""}`.trim() : from, input);
  if (first instanceof Refusal) return first;
  const [least, most] = [fromBase(toBase(first.value, first.unit), unit), last.value].sort((a, b) => a - b) as [
    number,
    number,
  ];
  if (![least, most].every((value) => isWithinBounds(input, toBase(value, unit)))) {
    const bounds = describeBounds(input);
    return new Refusal({ en: `both ends must be ${bounds.en}`, ru: `для обеих границ нужно: ${bounds.ru}` });
  }
  const even = Array.from({ length: steps + 1 }, (_, index) => least + ((most - least) * index) / steps);
  // A point is checked as it is printed, so that a figure copied from the table has the verdict beside it.
  const digits =
    1 + Math.max(...even.slice(1).map((value, index) => digitsToTellApart(even[index] as number, value, 3)));
  const rounded = (value: number, index: number): number =>
    roundToDigits(value, index === 0 || index === steps ? ALL_DIGITS : Math.min(digits, ALL_DIGITS));
  const values =
    input.options.among?.filter((value) => value >= least && value <= most) ??
    even.map((value, index) => (input.isWhole ? Math.round(value) : rounded(value, index)));
  return [...new Set(values)].map((value) => ({ value, unit }));
}
