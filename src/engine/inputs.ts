import { describeBounds, isWithinBounds } from "../calc/bounds.ts";
import type { Calc } from "../calc/calc.ts";
import { Recipe } from "../calc/cell.ts";
import { refuseAmbiguities } from "../calc/expression/ambiguities.ts";
import { agreeInMeasure, outcomeIn, unitToShow } from "../calc/expression/dimensions.ts";
import { countsTurns, isLike, outcomeOfShape, type Shape, shapeOf, unitsIn } from "../calc/expression/shape.ts";
import { ExpressionError, mapLeaves } from "../calc/expression/tree.ts";
import { showFigure } from "../calc/figure.ts";
import { Formula } from "../calc/formula.ts";
import { FlagInput, type Input, NumberInput, WordInput } from "../calc/inputs.ts";
import { INVALID, Missing } from "../calc/missing.ts";
import { type Text, verbatim } from "../calc/text.ts";
import type { Working } from "../calc/trace.ts";
import { describeMeasure, isHardness, type Unit } from "../calc/units.ts";
import { Value } from "../calc/values.ts";
import type { InputSource, Slot } from "../calc/worksheet.ts";
import { type Component, offsetOf } from "../descriptor/descriptor.ts";
import type { Source } from "../descriptor/entries.ts";
import { doubtAbout } from "../descriptor/plausibility.ts";
import { about, type Problems, Refusal } from "../descriptor/problems.ts";
import { acceptsUnit } from "../descriptor/quantities.ts";
import type { Reference } from "../descriptor/references.ts";
import { readWord } from "../descriptor/words.ts";

/** Where a reference leads. It is missing if what it leads to is invalid and has been reported. */
type Follow = (reference: Reference) => Slot | Refusal | Missing;

/** A figure, word or flag on its way into an input. */
interface Arrival {
  readonly result: unknown;
  readonly unit: Unit | undefined;
  readonly working: Working | undefined;
}

const REFUSED: Arrival = { result: INVALID, unit: undefined, working: undefined };

/** Feeds a worksheet from a descriptor, following `from` and working out `calc`. */
export class ComponentInputs implements InputSource {
  constructor(
    private readonly component: Component,
    private readonly follow: Follow,
    private readonly problems: Problems,
    readonly reportCycle: (chain: readonly Slot[]) => void,
  ) {}

  isGiven(path: string): boolean {
    return this.component.entries.has(path);
  }

  partNames(path: string): readonly string[] {
    const source = this.component.entries.get(path)?.source;
    return source?.type === "group" ? source.keys : [];
  }

  read(path: string, slot: Slot, calc: Calc): unknown {
    const source = this.component.entries.get(path)?.source as Source;
    const input = slot.cell as Input<unknown>;
    const arrival = this.arrive(source, path, calc, input);
    if (calc.draft) calc.draft.working = arrival.working;
    if (arrival.unit && isHardness(arrival.unit)) slot.unit = arrival.unit;
    if (source.type === "literal" || arrival === REFUSED) return arrival.result;
    const admitted = admit(arrival, input, path);
    if (admitted instanceof Refusal) return this.refuse(path, admitted.text).result;
    if (source.type === "calc" && input instanceof NumberInput && typeof admitted === "number") {
      const doubt = doubtAbout(admitted, showFigure(admitted, arrival.unit ?? input.unit), input, arrival.unit);
      if (doubt) this.problems.warn(source.offset, about(path, doubt));
    }
    return admitted;
  }

  private arrive(source: Source, path: string, calc: Calc, input?: Input<unknown>): Arrival {
    switch (source.type) {
      case "literal":
        return {
          result: source.value,
          unit: source.unit,
          working: calc.draft && { type: "given", written: source.written },
        };
      case "from":
        return this.fetch(source, path, calc);
      case "calc":
        return this.workOut(source, path, calc, input);
      default:
        return REFUSED;
    }
  }

  private fetch({ reference, offset }: Source & { type: "from" }, path: string, calc: Calc): Arrival {
    const slot = this.follow(reference);
    if (slot instanceof Refusal) return this.refuse(path, slot.text, offset);
    if (slot instanceof Missing) return REFUSED;
    calc.links = Math.max(calc.links, slot.links + 1);
    const origin = { reference: reference.written, file: reference.file, component: slot.worksheet.id };
    const result = slot.result instanceof Missing ? upstream(slot.result, reference, path) : slot.result;
    return { result, unit: slot.unit, working: { type: "from", origin } };
  }

  private workOut(source: Source & { type: "calc" }, path: string, calc: Calc, input?: Input<unknown>): Arrival {
    const operands: Value<number>[] = [];
    for (const [name, operand] of source.operands) {
      const arrival = this.arrive(operand, path, calc);
      if (arrival === REFUSED) return REFUSED;
      if (!arrival.unit) {
        return this.refuse(path, {
          en: `"${name}" is not a number, so calc cannot use it`,
          ru: `«${name}» не число, и в calc его использовать нельзя`,
        });
      }
      operands.push(new Value(name, arrival.unit, verbatim(name), new Arrived(arrival)));
    }
    const names = [...source.operands.keys()];
    const formula = new Formula(
      mapLeaves(source.term, (name) => ({ type: "leaf", leaf: names.indexOf(name) })),
      operands,
    );
    try {
      const unit = unitOfCalc(
        shapeOf(formula.term, (index) => operands[index]?.unit as Unit),
        input?.unit,
      );
      const result = calc.find<number>(formula);
      if (result instanceof Missing)
        return { result: new Missing(result.cause, result.reason, result.inputs, true), unit, working: undefined };
      return { result, unit, working: calc.draft && { type: "formula", term: formula.trace(calc) } };
    } catch (error) {
      if (error instanceof ExpressionError) return this.refuse(path, error.text, source.offset);
      throw error;
    }
  }

  private refuse(path: string, text: Text, offset = offsetOf(this.component, path)): Arrival {
    this.problems.error(offset, about(path, text));
    return REFUSED;
  }
}

/** Gives an operand of `calc` a step of its own in the trace. */
class Arrived extends Recipe<number> {
  constructor(private readonly arrival: Arrival) {
    super();
  }

  work(calc: Calc): number | Missing {
    if (calc.draft) calc.draft.working = this.arrival.working;
    return this.arrival.result as number | Missing;
  }
}

/** Throws where it does not suit the input. With no input, it is itself an operand. */
function unitOfCalc(shape: Shape, wanted: Unit | undefined): Unit | undefined {
  const outcome = outcomeOfShape(shape);
  if (wanted) agreeInMeasure(outcome, outcomeIn(wanted));
  refuseAmbiguities(wanted ? [shape, { type: "leaf", leaf: wanted }] : [shape]);
  const [scale, ...others] = unitsIn(shape).filter(isHardness);
  const other = others.find((each) => each !== scale);
  if (other) {
    throw new ExpressionError({
      en: `${scale} and ${other} do not convert into each other; give the hardnesses on one scale`,
      ru: `${scale} и ${other} друг в друга не переводятся; задайте твёрдости по одной шкале`,
    });
  }
  if (wanted && !isHardness(wanted)) return wanted;
  return isLike(shape, "rpm") && !countsTurns(shape) ? "1/s" : unitToShow(outcome);
}

function upstream({ cause, reason, inputs, isUpstream }: Missing, { written }: Reference, path: string): Missing {
  if (cause === "invalid") return INVALID;
  const outcome = cause === "out-of-range" ? cause : "absent";
  // The first link of a chain has said why already.
  if (isUpstream) return new Missing(outcome, reason, [path], true);
  const listed = inputs.join(", ");
  const why =
    reason ??
    (listed
      ? { en: `it needs ${listed}`, ru: `нужно задать ${listed}` }
      : { en: "that design has none", ru: "у той конструкции её нет" });
  const text = { en: `${written} could not be computed: ${why.en}`, ru: `величина ${written} не вычислена: ${why.ru}` };
  return new Missing(outcome, text, [path], true);
}

/** The wrong sort of figure is the designer's error; one of the right sort beyond the input's range is the design's. */
function admit({ result, unit }: Arrival, input: Input<unknown>, path: string): unknown {
  if (input instanceof NumberInput) {
    if (!unit || !acceptsUnit(input, unit)) return wrongSort(unit, describeMeasure(input.unit));
    if (result instanceof Missing || isWithinBounds(input, result as number)) return result;
    const [figure, bounds] = [showFigure(result as number, input.unit), describeBounds(input)];
    const reason = {
      en: `${path} comes to ${figure.en}, but must be ${bounds.en}`,
      ru: `${path} получается равным ${figure.ru}, а нужно ${bounds.ru}`,
    };
    return new Missing("out-of-range", reason, [], true);
  }
  if (!unit && result instanceof Missing) return result;
  if (input instanceof WordInput)
    return typeof result === "string" ? readWord(result, input) : wrongSort(unit, { en: "a word", ru: "слово" });
  return input instanceof FlagInput && typeof result === "boolean"
    ? result
    : wrongSort(unit, { en: "a yes or no", ru: "да/нет" });
}

function wrongSort(unit: Unit | undefined, wanted: Text): Refusal {
  const found = unit ? describeMeasure(unit) : { en: "not a number", ru: "не число" };
  return new Refusal({
    en: `this takes ${wanted.en}, but what it refers to is ${found.en}; refer to another figure`,
    ru: `здесь нужна величина «${wanted.ru}», а по ссылке — ${found.ru}; укажите другую ссылку`,
  });
}
