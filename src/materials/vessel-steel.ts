import {
  type Amount,
  above,
  below,
  type Calc,
  type Cell,
  type Definition,
  fact,
  formula,
  freeText,
  type NumberInput,
  outOfRange,
  override,
  quantity,
  type Value,
  type WordInput,
} from "../calc/index.ts";
import { plainGrade } from "./structural-steel.ts";
import { moduli, nominalStresses, THICK_ABOVE, thickPlateStresses } from "./vessel-steel-tables.ts";

const LISTED = nominalStresses.keys;
const CARBON = ["Ст3", "10", "15К", "20", "20К"];

interface VesselMaterial {
  readonly grade: Cell<string>;
  readonly allowableStress: Cell<number>;
  readonly modulus: Cell<number>;
}

/** Fields of the group `material`; `onlyWhen` says which designs read the tables. Include `shared/vessel-steel`. */
export function vesselSteelFields(onlyWhen?: string): {
  readonly grade: WordInput;
  readonly allowableStress: NumberInput;
  readonly modulus: NumberInput;
} {
  const grades = LISTED.join(", ");
  return {
    grade: freeText({
      en: "Grade",
      ru: "Марка стали",
      requiredWhen: `${onlyWhen ? `${onlyWhen} and ` : ""}not given(allowableStress)`,
      onlyWhen,
      hint: {
        en: `One of ${grades}; beside allowableStress, any other too.`,
        ru: `Одна из: ${grades}; вместе с allowableStress — и любая другая.`,
      },
    }),
    allowableStress: quantity("σ*", "MPa", {
      en: "Nominal allowable stress at the design temperature",
      ru: "Номинальное допускаемое напряжение при расчётной температуре",
      optional: true,
      onlyWhen,
      plausible: [10, 600],
      hint: {
        en: "By default from the grade. A given one holds for all parts, so give the thickest part's.",
        ru: "По умолчанию — по марке стали. Заданное относится ко всем деталям, поэтому задайте его для самой толстой.",
      },
    }),
    modulus: quantity("E", "MPa", {
      en: "Modulus at the design temperature",
      ru: "Модуль упругости при расчётной температуре",
      optional: true,
      plausible: [1e5, 2.3e5],
      hint: { en: "By default from the grade.", ru: "По умолчанию — по марке стали." },
    }),
  };
}

/** The grade as the tables spell it, or nothing for a steel that is given by its stress alone. */
export function gradeOf(calc: Calc, { grade }: VesselMaterial): string {
  return calc.given(grade) ? plainGrade(calc.get(grade)) : "";
}

export function isListed(calc: Calc, material: VesselMaterial): boolean {
  return LISTED.includes(gradeOf(calc, material));
}

/** A cold wall takes the tables' first column. */
function tableTemperature(calc: Calc, temperature: Cell<number>): Amount {
  return below(calc.get(temperature), 20) ? formula`max(${temperature}, 20 degC)` : temperature;
}

export function nominalStressOf(
  material: VesselMaterial,
  temperature: Cell<number>,
  thickness: Cell<number>,
): Definition<number> {
  return override(material.allowableStress, (calc) => {
    if (!isListed(calc, material))
      return outOfRange({ en: "the tables do not list this grade", ru: "этой марки нет в таблицах" });
    const grade = gradeOf(calc, material);
    const limit = THICK_ABOVE.get(grade);
    const stresses = limit && above(calc.get(thickness), limit) ? thickPlateStresses : nominalStresses;
    return stresses.lookUp(grade, tableTemperature(calc, temperature));
  });
}

export function modulusOf(material: VesselMaterial, temperature: Cell<number>): Definition<number> {
  return override(material.modulus, (calc) =>
    isListed(calc, material)
      ? moduli.lookUp(gradeOf(calc, material), tableTemperature(calc, temperature))
      : material.modulus,
  );
}

/** What rules ask about the grade. List it in a chapter. */
export function vesselSteelFacts(
  material: VesselMaterial,
): Readonly<Record<"isListedSteel" | "isCarbonSteel", Value<boolean>>> {
  return {
    isListedSteel: fact({ en: "The tables list the grade", ru: "Марка есть в таблицах" }, (calc) =>
      isListed(calc, material),
    ),
    isCarbonSteel: fact({ en: "It is a carbon steel", ru: "Сталь углеродистая" }, (calc) =>
      CARBON.includes(gradeOf(calc, material)),
    ),
  };
}
