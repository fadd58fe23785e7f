import { type Cell, fact, type Text, type Value, value } from "../../calc/index.ts";
import { placed } from "../../materials/structural-steel.ts";
import { leastWeldLength, metalResistanceOf } from "../../methods/welds/fillet.ts";
import { members, nodes, welding } from "./inputs.ts";
import { steel } from "./material.ts";

export const LEG_STRESS = {
  en: "Stress over the leg",
  ru: "Напряжение, отнесённое к катету",
  mark: "restored",
} as const;

export const hasGussetWelds = fact({ en: "Welds to gussets are described", ru: "Заданы швы к фасонкам" }, (calc) =>
  [...calc.across(members, members.heelWeld.leg), ...calc.across(nodes, nodes.weld.leg)].some((leg) => calc.given(leg)),
);

export const metalResistance = metalResistanceOf(steel, welding, {
  when: (calc) => calc.get(hasGussetWelds) || calc.across(members, members.weld.leg).some((leg) => calc.given(leg)),
});

export function leastLengthOf(leg: Cell<number>, per: typeof members | typeof nodes, of?: Text): Value<number> {
  const label = { en: "Least working length", ru: "Наименьшая расчётная длина шва", internal: true };
  return value("l_min", "mm", placed(label, { per, of }), leastWeldLength(leg));
}
