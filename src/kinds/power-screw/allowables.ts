import {
  type Calc,
  type Cell,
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
import { allowableStresses } from "./tables.ts";
import { tabulatedPressure } from "./thread.ts";

export const ironNut = fact<boolean>(
  { en: "The nut is of iron", ru: "Гайка чугунная" },
  (calc) => !calc.is(nut.material.type, "tin-bronze", "tin-free-bronze"),
);

interface Range {
  readonly input: Cell<number>;
  readonly taken: Value<number>;
  /** The designer's figure over the upper end. */
  readonly excess: Formula;
}

function range(input: typeof nut.allowableTension, row: (calc: Calc) => string, when?: ValueOptions["when"]): Range {
  const { en, ru } = input.options;
  const end =
    (column: "lower" | "upper"): Definition<number> =>
    (calc) =>
      allowableStresses.lookUp(column, row(calc));
  const upper = value(`${input.symbol}_max`, "MPa", { en: `${en}, at most`, ru: `${ru}, наибольшее` }, end("upper"));
  return {
    input,
    taken: value(input.symbol, "MPa", { en, ru, when, internal: true }, override(input, end("lower"))),
    excess: formula`${input} / ${upper}`,
  };
}

const tension = range(nut.allowableTension, (calc) => (calc.get(ironNut) ? "iron-tension" : "bronze-tension"));
const crushing = range(nut.allowableCrushing, () => "crushing");
const shear = range(nut.allowableShear, (calc) => (calc.get(ironNut) ? "iron-shear" : "bronze-shear"), nut.flange);
const bending = range(handle.allowableStress, () => "handle", handle);
const compression = range(body.allowableStress, () => "body", body);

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
