import type { Calc } from "../../calc/index.ts";
import { sections } from "./inputs.ts";

/** The sections as the steam passes them, whatever their order in the file. */
export function downstream(calc: Calc): string[] {
  const pressure = (name: string): number => calc.get(sections.outletPressure.at(name));
  return calc.parts(sections).toSorted((a, b) => pressure(b) - pressure(a));
}

export function neighbour(calc: Calc, side: "before" | "behind"): string | undefined {
  const names = downstream(calc);
  return names[names.indexOf(calc.part) + (side === "before" ? -1 : 1)];
}
