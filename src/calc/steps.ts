import type { Draft } from "./calc.ts";
import { figureOf } from "./figure.ts";
import { type Input, WordInput } from "./inputs.ts";
import { pathAt } from "./kind.ts";
import type { Note, Step } from "./trace.ts";
import { Value } from "./values.ts";
import type { Slot } from "./worksheet.ts";

/** Turns a finished slot into plain data for the trace. */
export function describeStep(slot: Slot, { uses, notes, working }: Draft): Step {
  const described =
    slot.cell instanceof Value ? ofValue(slot, slot.cell, working) : ofInput(slot, slot.cell as Input<unknown>);
  return {
    ...described,
    at: slot.at,
    result: resultOf(slot),
    working,
    uses: [...uses],
    notes: [...described.notes, ...notes],
  };
}

type Description = Omit<Step, "uses">;

function ofValue({ worksheet, at, result }: Slot, value: Value<unknown>, working: Draft["working"]): Description {
  const { kind, language, steps } = worksheet;
  const { ref, mark = "read", departure, meanings } = value.options;
  const symbol = subscripted(value.symbol, at === undefined ? undefined : value.per?.cases?.[at]?.subscript);
  const copied = working?.type === "formula" && working.term.type === "leaf" ? steps?.[working.term.leaf] : undefined;
  // The mark is the formula's, and the designer's own figure owes nothing to it.
  const isGiven = copied?.input !== undefined && copied.symbol === symbol;
  const notes: Note[] = mark === "read" || isGiven ? [] : [{ type: mark }];
  if (departure) notes.push({ type: "departure", text: departure[language] });
  const named = kind.values.get(value);
  return {
    id: named?.id,
    chapter: named?.chapter,
    per: value.per && kind.nameOfSet(value.per),
    symbol,
    label: value.options[language],
    meaning: typeof result === "string" ? meanings?.[result]?.[language] : undefined,
    ref: typeof ref === "object" ? ref[language] : ref,
    notes,
  };
}

function ofInput({ worksheet: { kind, language }, at, result }: Slot, input: Input<unknown>): Description {
  const place = kind.placeOf(input);
  return {
    input: pathAt(place, at),
    place: place.path,
    per: place.parts && kind.nameOfSet(place.parts),
    symbol: input.symbol,
    label: input.options[language],
    meaning: input instanceof WordInput ? input.meanings[result as string]?.[language] : undefined,
    notes: [],
  };
}

function resultOf({ result, unit }: Slot): Step["result"] {
  if (typeof result === "number") return figureOf(result, unit ?? "1");
  return typeof result === "string" || typeof result === "boolean" ? result : undefined;
}

/** `z` becomes `z_1`, `σ_F` becomes `σ_F1`, and `[σ_F]` becomes `[σ_F]_1`. */
function subscripted(symbol: string, subscript: string | undefined): string {
  if (!subscript || symbol === "") return symbol;
  return /_[^\]^]*$/.test(symbol) ? symbol + subscript : `${symbol}_${subscript}`;
}
