import { above, atMost, type Calc, type Cell, type Definition, formula, outOfRange, value } from "../../calc/index.ts";

/** A welded I-section with equal flanges whose axes are h0 apart, the free length of one, and ρ = Ry/E. */
type Beam = Readonly<Record<"bf" | "tf" | "tw" | "h0" | "Ix" | "Iy" | "ly" | "ρ", Cell<number>>>;

const TOO_LONG = outOfRange({
  en: "the torsion parameter exceeds 400, where the formulas for ψ end; brace the compressed flange",
  ru: "параметр кручения больше 400, где формулы для ψ не действуют; раскрепите сжатый пояс",
});

export const LOAD_FACTOR = { en: "Factor for the load and the bracing", ru: "Коэффициент вида нагрузки и закреплений" };
export const ELASTIC_FACTOR = {
  en: "Elastic factor of lateral buckling",
  ru: "Коэффициент устойчивости в упругой стадии",
};
export const BEAM_FACTOR = { en: "Factor of lateral buckling", ru: "Коэффициент устойчивости при изгибе" };

/** φb by СНиП II-23-81*, appendix 7*. Unbraced, the lowest case is taken: a uniform load on the top flange. */
export function equalFlangeFactor(
  { bf, tf, tw, h0, Ix, Iy, ly, ρ }: Beam,
  isBraced: (calc: Calc) => boolean,
  figure = value,
): Definition<number> {
  const u = figure(
    "u",
    "1",
    { en: "Torsion parameter", ru: "Параметр кручения" },
    formula`max(0.1, 8 * (${ly} * ${tf} / (${h0} * ${bf}))^2 * (1 + 0.5 * ${h0} * ${tw}^3 / (${bf} * ${tf}^3)))`,
  );
  const ψ = figure("ψ", "1", { ...LOAD_FACTOR, mark: "restored" }, (calc) => {
    if (above(calc.get(u), 400)) return TOO_LONG;
    if (atMost(calc.get(u), 40)) return isBraced(calc) ? formula`2.25 + 0.07 * ${u}` : formula`1.6 + 0.08 * ${u}`;
    return isBraced(calc)
      ? formula`3.6 + 0.04 * ${u} - 3.5 * ${u}^2 / 10^5`
      : formula`3.15 + 0.04 * ${u} - 2.7 * ${u}^2 / 10^5`;
  });
  const φ1 = figure("φ_1", "1", ELASTIC_FACTOR, formula`${ψ} * ${Iy} * ${h0}^2 / (${Ix} * ${ly}^2 * ${ρ})`);
  return (calc) => (atMost(calc.get(φ1), 0.85) ? φ1 : formula`min(1, 0.68 + 0.21 * ${φ1})`);
}
