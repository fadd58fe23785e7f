import { snapToWhole } from "../compare.ts";

interface FunctionDefinition {
  readonly apply: (...numbers: number[]) => number;
  /** The power to which it raises its arguments' dimension. Without one it takes only plain numbers and angles. */
  readonly power?: number;
  readonly takesMany?: boolean;
  readonly takesAngle?: boolean;
  readonly rounds?: boolean;
  readonly givesAngle?: boolean;
}

const DEFINITIONS = {
  abs: { apply: Math.abs, power: 1 },
  min: { apply: Math.min, power: 1, takesMany: true },
  max: { apply: Math.max, power: 1, takesMany: true },
  sqrt: { apply: Math.sqrt, power: 1 / 2 },
  cbrt: { apply: Math.cbrt, power: 1 / 3 },
  sin: { apply: Math.sin, takesAngle: true },
  cos: { apply: Math.cos, takesAngle: true },
  tan: { apply: Math.tan, takesAngle: true },
  asin: { apply: Math.asin, givesAngle: true },
  acos: { apply: Math.acos, givesAngle: true },
  atan: { apply: Math.atan, givesAngle: true },
  exp: { apply: Math.exp },
  ln: { apply: Math.log },
  lg: { apply: Math.log10 },
  floor: { apply: (x: number): number => Math.floor(snapToWhole(x)), rounds: true },
  ceil: { apply: (x: number): number => Math.ceil(snapToWhole(x)), rounds: true },
  round: { apply: (x: number): number => Math.floor(snapToWhole(x + 0.5)), rounds: true },
} as const satisfies Record<string, FunctionDefinition>;

export type FunctionName = keyof typeof DEFINITIONS;
export const FUNCTIONS: Readonly<Record<FunctionName, FunctionDefinition>> = DEFINITIONS;

export function isFunctionName(name: string): name is FunctionName {
  return Object.hasOwn(FUNCTIONS, name);
}
