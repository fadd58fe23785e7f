import {
  type Amount,
  above,
  type Calc,
  type Cell,
  constant,
  type Definition,
  formula,
  type Grid,
  override,
  type Text,
  type Value,
  type Values,
  value,
} from "../../calc/index.ts";
import { STAINLESS, THICK_ABOVE } from "../../materials/vessel-steel-tables.ts";
import { boltTemperature, flangeTemperature, loose, ringTemperature } from "./geometry.ts";
import { bolts, flange, ring, test } from "./inputs.ts";
import * as tables from "./steel-tables.ts";

type Properties = Values<"allowable20" | "allowable" | "modulus20" | "modulus" | "expansion">;

/** A part of the joint. Its label is in the genitive. */
interface Part extends Text {
  readonly id: string;
  readonly subscript: string;
  readonly temperature: Cell<number>;
  readonly when?: Cell<boolean>;
}

interface Steel {
  readonly material: typeof bolts.material | typeof flange.material;
  allowable(temperature: Amount): Definition<number>;
  readonly moduli: Grid;
  expansions(calc: Calc): Grid;
}

const ROOM = constant(20, "degC");

function propertiesOf(
  { id, subscript, en, ru, temperature, when }: Part,
  { material, allowable, moduli, expansions }: Steel,
): Properties {
  return {
    allowable20: value(
      `[σ]_${subscript}^20`,
      "MPa",
      {
        id: `${id}Allowable20`,
        en: `Allowable stress ${en} at 20 °C`,
        ru: `Допускаемое напряжение ${ru} при 20 °C`,
        when,
      },
      override(material.allowableStress20, allowable(ROOM)),
    ),
    allowable: value(
      `[σ]_${subscript}`,
      "MPa",
      { id: `${id}Allowable`, en: `Allowable stress ${en}`, ru: `Допускаемое напряжение ${ru}`, when },
      override(material.allowableStress, allowable(temperature)),
    ),
    modulus20: value(
      `E_${subscript}^20`,
      "MPa",
      { id: `${id}Modulus20`, en: `Modulus ${en} at 20 °C`, ru: `Модуль упругости ${ru} при 20 °C`, when },
      override(material.modulus20, moduli.lookUp(material.grade, ROOM)),
    ),
    modulus: value(
      `E_${subscript}`,
      "MPa",
      { id: `${id}Modulus`, en: `Modulus ${en}`, ru: `Модуль упругости ${ru}`, when },
      override(material.modulus, moduli.lookUp(material.grade, temperature)),
    ),
    expansion: value(
      `α_${subscript}`,
      "1/K",
      { id: `${id}Expansion`, en: `Expansion ${en}`, ru: `Коэффициент линейного расширения ${ru}`, when },
      override(material.expansion, (calc) => expansions(calc).lookUp(material.grade, temperature)),
    ),
  };
}

const forgingFactor = value(
  "η_п",
  "1",
  { en: "Factor for an austenitic forging", ru: "Коэффициент для поковки из аустенитной стали", mark: "unconfirmed" },
  constant(0.83),
);

const testMargin = value(
  "n_т",
  "1",
  { en: "Margin on yield in the test", ru: "Запас по пределу текучести при испытании", mark: "unconfirmed" },
  (calc) => constant(calc.is(test.method, "pneumatic") ? 1.2 : 1.1),
);

function platePropertiesOf(
  part: Part,
  { material, thickness }: typeof flange | typeof ring,
): Properties & { testAllowable: Value<number> } {
  const { id, subscript, en, ru } = part;
  const isThick = (calc: Calc): boolean =>
    above(calc.get(thickness), THICK_ABOVE.get(tables.standardName(calc.get(material.grade))) ?? Infinity);
  const allowable = (temperature: Amount): Definition<number> => {
    const tabulated: Definition<number> = (calc) =>
      (isThick(calc) ? tables.thickPlateAllowables : tables.plateAllowables).lookUp(material.grade, temperature);
    const ofPlate = value(
      "[σ]_л",
      "MPa",
      { en: "Allowable stress of rolled plate", ru: "Допускаемое напряжение листового проката" },
      tabulated,
    );
    return (calc) =>
      calc.is(material.grade, ...STAINLESS) && calc.is(material.form, "forging")
        ? formula`${forgingFactor} * ${ofPlate}`
        : tabulated;
  };
  const yieldStrength = value(
    `σ_т.${subscript}`,
    "MPa",
    { en: `Yield strength ${en}`, ru: `Предел текучести ${ru}` },
    override(material.yieldStrength, (calc) =>
      (isThick(calc) ? tables.thickPlateYields : tables.plateYields).lookUp("yieldStrength", material.grade),
    ),
  );
  return {
    ...propertiesOf(part, {
      material,
      allowable,
      moduli: tables.plateModuli,
      expansions: () => tables.plateExpansions,
    }),
    testAllowable: value(
      `[σ]_${subscript}.пр`,
      "MPa",
      {
        id: `${id}TestAllowable`,
        en: `Allowable stress ${en} in the test`,
        ru: `Допускаемое напряжение ${ru} при испытании`,
        when: (calc) => calc.has(test) && calc.has(thickness),
      },
      formula`${yieldStrength} / ${testMargin}`,
    ),
  };
}

export const flangeSteel = platePropertiesOf(
  { id: "flange", subscript: "ф", en: "of the flange", ru: "фланца", temperature: flangeTemperature },
  flange,
);

export const ringSteel = platePropertiesOf(
  { id: "ring", subscript: "к", en: "of the ring", ru: "кольца", temperature: ringTemperature, when: loose },
  ring,
);

export const boltSteel = propertiesOf(
  { id: "bolt", subscript: "б", en: "of the bolts", ru: "болтов", temperature: boltTemperature },
  {
    material: bolts.material,
    allowable: (temperature) => tables.boltAllowables.lookUp(bolts.material.grade, temperature),
    moduli: tables.boltModuli,
    expansions: (calc) =>
      calc.is(bolts.material.grade, ...tables.sparseBoltExpansions.keys)
        ? tables.sparseBoltExpansions
        : tables.boltExpansions,
  },
);
