import {
  type Amount,
  type Calc,
  type Definition,
  formula,
  override,
  product,
  type Recipe,
  type Values,
  value,
} from "../../calc/index.ts";
import { dynamicGrids } from "./dynamic-tables.ts";
import { FACTORS, factors } from "./inputs.ts";
import { pairHardness } from "./material.ts";
import type { Mesh } from "./mesh.ts";
import type { Check, Variant } from "./variants.ts";

export function variantFor(calc: Calc, check: Check, { slant }: Mesh): Variant {
  return `${check} ${calc.get(pairHardness)} ${calc.get(slant)}`;
}

export function tabulatedDynamicFactor(
  check: Check,
  mesh: Mesh,
  grade: Amount,
  speed: Amount,
): (calc: Calc) => Recipe<number> {
  return (calc) => dynamicGrids[variantFor(calc, check, mesh)].lookUp(grade, speed);
}

/** How a kind of pair finds each factor, unless the designer gives it. */
interface Ways {
  readonly transverseContact: Definition<number>;
  readonly transverseBending?: Definition<number>;
  face(check: Check): Definition<number>;
  dynamic(check: Check): Definition<number>;
}

type Name = `${"faceFactor" | "dynamicFactor" | "specificLoad"}${"Contact" | "Bending"}` | "transverseFactorContact";

type LoadFactors = Values<Name> & Partial<Values<"transverseFactorBending">>;

export function loadFactorsOf({ tangentialForce: Ft, faceWidth: b }: Mesh, ways: Ways): LoadFactors {
  const nominal = formula`${Ft} / ${b}`;

  const KHα = value(
    "K_Hα",
    "1",
    FACTORS.transverseContact,
    override(factors.transverseFactorContact, ways.transverseContact),
  );
  const KHβ = value("K_Hβ", "1", FACTORS.faceContact, override(factors.faceFactorContact, ways.face("contact")));
  const KHv = value(
    "K_Hv",
    "1",
    FACTORS.dynamicContact,
    override(factors.dynamicFactorContact, ways.dynamic("contact")),
  );
  const wHt = value(
    "w_Ht",
    "N/mm",
    { en: "Specific load in contact", ru: "Удельная расчётная окружная сила по контакту", ref: "(3.25)" },
    product([nominal, KHα, KHβ, KHv]),
  );

  const KFα =
    ways.transverseBending &&
    value("K_Fα", "1", { ...FACTORS.transverseBending, ref: "(3.49)" }, ways.transverseBending);
  const KFβ = value("K_Fβ", "1", FACTORS.faceBending, override(factors.faceFactorBending, ways.face("bending")));
  const KFv = value(
    "K_Fv",
    "1",
    FACTORS.dynamicBending,
    override(factors.dynamicFactorBending, ways.dynamic("bending")),
  );
  const wFt = value(
    "w_Ft",
    "N/mm",
    { en: "Specific load in bending", ru: "Удельная расчётная окружная сила по изгибу", ref: "(3.25′)" },
    product([nominal, ...(KFα ? [KFα] : []), KFβ, KFv]),
  );

  return {
    transverseFactorContact: KHα,
    faceFactorContact: KHβ,
    dynamicFactorContact: KHv,
    specificLoadContact: wHt,
    transverseFactorBending: KFα,
    faceFactorBending: KFβ,
    dynamicFactorBending: KFv,
    specificLoadBending: wFt,
  };
}
