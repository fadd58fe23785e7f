export type Relation = "<" | "<=" | ">" | ">=" | "==" | "!=";

/** Floating-point noise, and nothing more: 20 mm ≥ 2 cm holds, and 20 mm > 2 cm does not. */
const NOISE = 1e-9;

export function equal(a: number, b: number): boolean {
  return Number.isFinite(a - b) && Math.abs(a - b) <= NOISE * Math.max(Math.abs(a), Math.abs(b));
}

export function atMost(a: number, b: number): boolean {
  return a <= b || equal(a, b);
}

export function atLeast(a: number, b: number): boolean {
  return atMost(b, a);
}

export function below(a: number, b: number): boolean {
  return a < b && !equal(a, b);
}

export function above(a: number, b: number): boolean {
  return below(b, a);
}

export const RELATIONS: Readonly<Record<Relation, (a: number, b: number) => boolean>> = {
  "<": below,
  "<=": atMost,
  ">": above,
  ">=": atLeast,
  "==": equal,
  "!=": (a, b) => below(a, b) || above(a, b),
};

/** Rounds a figure that is a whole number but for noise, so that `floor` and `ceil` do not jump on it. */
export function snapToWhole(value: number): number {
  const whole = Math.round(value);
  return equal(value, whole) ? whole : value;
}
