import { type Cell, formula, noted, type Value, value } from "../../calc/index.ts";
import { type Placing, placed, type Steel, type Strengths } from "../../materials/structural-steel.ts";
import { isLimitState } from "../../materials/structural-steel-inputs.ts";
import { type Welding, weldQuality } from "./inputs.ts";
import { weldStressFactors } from "./tables.ts";

interface ButtWeld extends Placing {
  readonly steel: Steel;
  readonly strengths: Strengths;
  readonly welding: Welding & { readonly inspection: Cell<"visual" | "physical"> };
  /** Without it, the root is taken as sound. */
  readonly backWeld?: Cell<boolean>;
}

const UNINSPECTED = {
  en: "Appendix 2 ignores inspection, but the text denies equal strength without it, so 0.85 caps the factor.",
  ru: "Прил. 2 не учитывает контроль, но без него текст не признаёт равнопрочности, поэтому коэффициент не больше 0,85.",
};

export function buttLimits(weld: ButtWeld): {
  readonly buttTensionLimit: Value<number>;
  readonly buttCompressionLimit: Value<number>;
} {
  const { steel, welding, backWeld } = weld;
  const R = weld.strengths.normalStressLimit;
  const quality = weldQuality(welding, backWeld);
  const factor = (symbol: string, column: "tension" | "compression"): Value<number> =>
    value(
      symbol,
      "1",
      { en: "Allowable stress of the weld over the steel's", ru: "Доля допускаемого напряжения для стыкового шва" },
      weldStressFactors.lookUp(column, quality),
    );
  const [kt, kc] = [factor("k_t", "tension"), factor("k_c", "compression")];
  return {
    buttTensionLimit: value(
      "R_t",
      "MPa",
      placed({ en: "Limit of a butt weld in tension", ru: "Предельное напряжение стыкового шва при растяжении" }, weld),
      (calc) => {
        const isVisual = calc.is(welding.inspection, "visual");
        if (isLimitState(calc, steel.method)) return isVisual ? noted("restored", undefined, formula`0.85 * ${R}`) : R;
        return isVisual ? noted("departure", UNINSPECTED, formula`min(0.85, ${kt}) * ${R}`) : formula`${kt} * ${R}`;
      },
    ),
    buttCompressionLimit: value(
      "R_c",
      "MPa",
      placed({ en: "Limit of a butt weld in compression", ru: "Предельное напряжение стыкового шва при сжатии" }, weld),
      (calc) => (isLimitState(calc, steel.method) ? R : formula`${kc} * ${R}`),
    ),
  };
}
