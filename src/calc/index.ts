/** The kit from which a kind is built. */
export { type Axis, byKey, linear, startingAt, upTo } from "./axes.ts";
export type { Calc } from "./calc.ts";
export type { Cell, Definition, PartSet, Recipe } from "./cell.ts";
export { above, atLeast, atMost, below, equal } from "./compare.ts";
export { showFigure } from "./figure.ts";
export {
  type Amount,
  constant,
  type Formula,
  formula,
  largest,
  numberOf,
  type Operand,
  product,
  smallest,
  sum,
} from "./formula.ts";
export {
  choice,
  count,
  designation,
  flag,
  freeText,
  group,
  type NumberInput,
  parts,
  quantity,
  type WordInput,
} from "./inputs.ts";
export { type Chapter, defineKind, type Kind, type KindDefinition } from "./kind.ts";
export { type Missing, omitted, outOfRange } from "./missing.ts";
export { alike, byCase, cases, derivedParts } from "./part-sets.ts";
export { assume, method, noted, override } from "./recipes.ts";
export { type Grid, grid, type Row, restored, type Table, table, unconfirmed } from "./tables.ts";
export { joinTexts, type Text } from "./text.ts";
export { fromBase, toBase, type Unit } from "./units.ts";
export { fact, solution, type Value, type ValueOptions, type Values, value } from "./values.ts";
