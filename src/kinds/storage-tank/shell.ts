import { type Cell, type Definition, type Formula, formula, type Operand, value } from "../../calc/index.ts";
import { gravity as g } from "../../methods/gravity.ts";
import { liquid, service, tank, welding } from "./inputs.ts";

export const radius = value(
  "r",
  "mm",
  { en: "Inner radius", ru: "Внутренний радиус", internal: true },
  formula`${tank.innerDiameter} / 2`,
);

export function lessAllowances(thickness: Cell<number>): Formula {
  return formula`${thickness} - ${tank.corrosionAllowance} - ${tank.minusAllowance}`;
}

export function withAllowances(thickness: Formula): Formula {
  return formula`${thickness} + ${tank.corrosionAllowance} + ${tank.minusAllowance}`;
}

/** Of the liquid and the gas above it, each with its load factor. */
export function pressureAtDepth(depth: Operand): Formula {
  return formula`1.1 * ${liquid.density} * ${g} * ${depth} + 1.2 * ${service.pressure}`;
}

export function buttWeldResistance(Ry: Cell<number>): Definition<number> {
  return (calc) => (calc.get(welding.inspection) === "physical" ? Ry : formula`0.85 * ${Ry}`);
}
