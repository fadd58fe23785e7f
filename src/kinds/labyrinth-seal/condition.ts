import { type Cell, type Definition, type Unit, type Value, type ValueOptions, value } from "../../calc/index.ts";

/** The seal new or worn. The steps to the leakage are the same for both, from a different design clearance. */
export interface Condition {
  readonly clearance: Cell<number>;
  /** Declares a step of this condition's calculation. */
  readonly step: typeof value;
}

export function wornStep(
  symbol: string,
  unit: Unit,
  options: ValueOptions,
  definition: Definition<number>,
): Value<number> {
  const label = { en: `${options.en}, with wear`, ru: `${options.ru}, с износом` };
  return value(`${symbol}^изн`, unit, { ...options, ...label }, definition);
}
