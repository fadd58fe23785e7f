import {
  type Cell,
  constant,
  type Definition,
  type Formula,
  fact,
  formula,
  largest,
  omitted,
  override,
  type Value,
  type ValueOptions,
  value,
} from "../../calc/index.ts";
import { body, handle } from "./inputs.ts";
import { nut, thread } from "./screw-inputs.ts";
import { BRONZES, nutShears, nutTensions } from "./tables.ts";
import { tabulatedPressure } from "./thread.ts";

export const ironNut = fact(
  { en: "The nut is of iron", ru: "Гайка чугунная" },
  (calc) => !calc.is(nut.material.type, ...BRONZES),
);

interface Range {
  readonly input: Cell<number>;
  readonly taken: Value<number>;
  /** The designer's figure over the upper end. */
  readonly excess: Formula;
}

type Ends = (end: "lower" | "upper") => Definition<number>;

function range(input: typeof nut.allowableTension, ends: Ends, when?: ValueOptions["when"]): Range {
  const { en, ru } = input.options;
  const upper = value(`${input.symbol}_max`, "MPa", { en: `${en}, at most`, ru: `${ru}, наибольшее` }, ends("upper"));
  return {
    input,
    taken: value(input.symbol, "MPa", { en, ru, ref: "9.8", when, internal: true }, override(input, ends("lower"))),
    excess: formula`${input} / ${upper}`,
  };
}

function between(lower: number, upper: number): Ends {
  return (end) => constant(end === "lower" ? lower : upper, "MPa");
}

const tension = range(nut.allowableTension, (end) => nutTensions.lookUp(end, nut.material.type));
const crushing = range(nut.allowableCrushing, between(42, 55));
const shear = range(nut.allowableShear, (end) => nutShears.lookUp(end, nut.material.type), nut.flange);
const bending = range(handle.allowableStress, between(120, 130), handle);
const compression = range(body.allowableStress, between(35, 45), body);

export const allowableTension = tension.taken;
export const allowableCrushing = crushing.taken;
export const allowableShear = shear.taken;
export const allowableBending = bending.taken;
export const allowableCompression = compression.taken;

export const allowableExcess = value(
  "u",
  "1",
  {
    en: "Largest given allowable over the top of its range",
    ru: "Наибольшее отношение заданного допускаемого напряжения к рекомендуемому",
    ref: "9.8",
  },
  (calc) => {
    const ratios = [tension, crushing, shear, bending, compression]
      .filter(({ input }) => calc.given(input))
      .map(({ excess }) => excess);
    if (calc.given(thread.allowablePressure) && calc.inRange(tabulatedPressure))
      ratios.push(formula`${thread.allowablePressure} / (1.2 * ${tabulatedPressure})`);
    return ratios.length > 0 ? largest(ratios) : omitted();
  },
);
