import type { Calc } from "../calc/calc.ts";
import type { Cell } from "../calc/cell.ts";
import { equal, RELATIONS, type Relation, snapToWhole } from "../calc/compare.ts";
import { refuseAmbiguities } from "../calc/expression/ambiguities.ts";
import { agreeInMeasure, unitToShow } from "../calc/expression/dimensions.ts";
import { type Shape, shapeOf, unitsIn } from "../calc/expression/shape.ts";
import { ExpressionError, mapLeaves, type Term } from "../calc/expression/tree.ts";
import { Formula, scaleMismatch } from "../calc/formula.ts";
import { Missing } from "../calc/missing.ts";
import { isHardness, type Unit } from "../calc/units.ts";
import type { Scope } from "./scope.ts";

/** Two figures, in base units, and how they stand to each other. */
export interface Comparison {
  readonly actual: number;
  readonly relation: Relation | "in" | "multiple-of";
  /** Several for `in`. */
  readonly limits: readonly number[];
  readonly unit: Unit;
  readonly holds: boolean;
  readonly utilization: number | undefined;
  /** The actual figure's formula, then the limits'. */
  readonly sides: readonly Formula[];
}

function bindTerm(term: Term<string>, scope: Scope): Formula {
  const operands: Cell<number>[] = [];
  const indexed = mapLeaves(term, (name) => {
    const cell = scope.cell(name);
    if (!cell.unit) {
      throw new ExpressionError({
        en: `"${name}" is not a number; compare a word with a quoted one, as in ${name} == 'word'`,
        ru: `«${name}» не число; слово сравнивают со словом в кавычках: ${name} == 'слово'`,
      });
    }
    return { type: "leaf", leaf: operands.push(cell as Cell<number>) - 1 };
  });
  return new Formula(indexed, operands);
}

export function bindComparison(
  terms: readonly Term<string>[],
  relation: Comparison["relation"],
  scope: Scope,
): (calc: Calc) => Comparison | Missing {
  const sides = terms.map((term) => bindTerm(term, scope));
  const [actualSide] = sides as [Formula];
  for (const side of sides) if (!isBareZero(side)) agreeInMeasure(actualSide.outcome, side.outcome);
  const shapes = sides.map((side) => shapeOfSide(side, ({ unit }) => unit));
  refuseAmbiguities(shapes);
  const hasHardness = shapes.flatMap(unitsIn).some(isHardness);
  const declared = sides.map(({ outcome }) => outcome.unit).find((unit) => unit !== undefined && unit !== "1");
  const unit = declared ?? unitToShow(actualSide.outcome) ?? "1";

  return (calc) => {
    const figures: number[] = [];
    let missing: Missing | undefined;
    for (const side of sides) {
      const found = calc.find<number>(side);
      if (found instanceof Missing) missing = found.and(missing);
      else figures.push(found);
    }
    if (missing) return missing;
    const scales = hasHardness ? sides.flatMap((side) => scalesOf(side, calc)) : [];
    const wrongScale = scales.map((scale) => scaleMismatch(scales[0], scale)).find(Boolean);
    if (wrongScale) return wrongScale;
    const [actual, ...limits] = figures as [number, number];
    const utilization = unit === "degC" ? undefined : utilizationOf(actual, relation, limits[0]);
    return {
      actual,
      relation,
      limits,
      unit: (isHardness(unit) && scales[0]) || unit,
      holds: holds(actual, relation, limits),
      utilization,
      sides,
    };
  };
}

/** Zero is zero in every unit but degrees Celsius, where it is taken as written. */
function isBareZero({ term }: Formula): boolean {
  return term.type === "number" && term.value === 0 && term.unit === "1";
}

/** Those in which the hardnesses were given, and those of its literals. */
function scalesOf(side: Formula, calc: Calc): Unit[] {
  return unitsIn(shapeOfSide(side, (cell) => calc.unitOf(cell))).filter(isHardness);
}

function shapeOfSide({ term, operands }: Formula, unitOf: (cell: Cell<number>) => Unit | undefined): Shape {
  return shapeOf(term, (index) => unitOf(operands[index] as Cell<number>) ?? "1");
}

function holds(actual: number, relation: Comparison["relation"], limits: readonly [number]): boolean {
  if (relation === "in") return limits.some((limit) => equal(actual, limit));
  if (relation === "multiple-of") return Number.isInteger(snapToWhole(actual / limits[0]));
  return RELATIONS[relation](actual, limits[0]);
}

function utilizationOf(actual: number, relation: Comparison["relation"], limit: number): number | undefined {
  const isUpperLimit = relation === "<" || relation === "<=";
  if (actual <= 0 || limit <= 0 || !(isUpperLimit || relation === ">" || relation === ">=")) return undefined;
  if (equal(actual, limit)) return 1;
  return Math.min(isUpperLimit ? actual / limit : limit / actual, Number.MAX_VALUE);
}
