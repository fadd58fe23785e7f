import {
  type Amount,
  atMost,
  type Cell,
  type Definition,
  type Formula,
  formula,
  outOfRange,
  type Value,
  value,
} from "../../calc/index.ts";
import { type Placing, placed } from "../../materials/structural-steel.ts";

const TOO_SLENDER = outOfRange({
  en: "the buckling factor is given up to a conditional slenderness of 14",
  ru: "коэффициент продольного изгиба определён до условной гибкости 14",
});

export function yieldStrainOf(resistance: Cell<number>, modulus: Cell<number>, placing: Placing = {}): Value<number> {
  const label = { en: "Resistance over modulus", ru: "Отношение сопротивления к модулю упругости", internal: true };
  return value("ρ", "1", placed(label, placing), formula`${resistance} / ${modulus}`);
}

/** φ of a centrally compressed bar, from its conditional slenderness λ·√ρ: СНиП II-23-81*, (8)–(10). */
export function bucklingCurve(λ: Amount, ρ: Cell<number>): Definition<number> {
  return (calc) => {
    const slenderness = calc.get(λ);
    if (atMost(slenderness, 2.5)) return formula`1 - (0.073 - 5.53 * ${ρ}) * ${λ}^1.5`;
    if (atMost(slenderness, 4.5)) {
      return formula`1.47 - 13 * ${ρ} - (0.371 - 27.3 * ${ρ}) * ${λ} + (0.0275 - 5.53 * ${ρ}) * ${λ}^2`;
    }
    return atMost(slenderness, 14) ? formula`332 / (${λ}^2 * (51 - ${λ}))` : TOO_SLENDER;
  };
}

/** λ̄ and φ for a slenderness λ. The subscript tells one bar or axis from another. */
export function bucklingOf(
  λ: Cell<number>,
  ρ: Cell<number>,
  placing: Placing & { readonly subscript?: string } = {},
): { readonly conditionalSlenderness: Value<number>; readonly bucklingFactor: Value<number> } {
  const suffix = placing.subscript ? `_${placing.subscript}` : "";
  const conditionalSlenderness = value(
    `λ̄${suffix}`,
    "1",
    placed({ en: "Conditional slenderness", ru: "Условная гибкость" }, placing),
    formula`${λ} * sqrt(${ρ})`,
  );
  const bucklingFactor = value(
    `φ${suffix}`,
    "1",
    placed(
      { en: "Buckling factor", ru: "Коэффициент продольного изгиба", ref: "СНиП (8)–(10)", mark: "restored" },
      placing,
    ),
    bucklingCurve(conditionalSlenderness, ρ),
  );
  return { conditionalSlenderness, bucklingFactor };
}

/** The slenderness allowed to a compressed bar that is used to the share α: СНиП II-23-81*, table 19*. An unknown α is 1. */
export function strutSlendernessLimit(role: "main" | "secondary", α: Amount | undefined): Formula {
  const base = role === "main" ? 180 : 210;
  return α ? formula`${base} - 60 * min(max(${α}, 0.5), 1)` : formula`${base} - 60`;
}
