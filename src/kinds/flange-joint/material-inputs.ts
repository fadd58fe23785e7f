import { choice, designation, group, quantity } from "../../calc/index.ts";
import { boltAllowables, plateAllowables } from "./steel-tables.ts";

const NO_GRADE = "not given(grade)";

/** Figures that stand in for the tables', each with the condition under which the tables have none. */
function properties(subscript: string, { allowable = NO_GRADE, modulus = NO_GRADE, expansion = NO_GRADE }) {
  const plausible = [5e4, 3e5] as const;
  return {
    allowableStress20: quantity(`[σ]_${subscript}^20`, "MPa", {
      en: "Allowable stress at 20 °C",
      ru: "Допускаемое напряжение при 20 °C",
      requiredWhen: allowable,
      plausible: [10, 1000],
    }),
    allowableStress: quantity(`[σ]_${subscript}`, "MPa", {
      en: "Allowable stress at the part's temperature",
      ru: "Допускаемое напряжение при расчётной температуре детали",
      requiredWhen: allowable,
      plausible: [5, 1000],
    }),
    modulus20: quantity(`E_${subscript}^20`, "MPa", {
      en: "Modulus at 20 °C",
      ru: "Модуль упругости при 20 °C",
      requiredWhen: modulus,
      plausible,
    }),
    modulus: quantity(`E_${subscript}`, "MPa", {
      en: "Modulus at the part's temperature",
      ru: "Модуль упругости при расчётной температуре детали",
      requiredWhen: modulus,
      plausible,
    }),
    expansion: quantity(`α_${subscript}`, "1/K", {
      en: "Mean expansion from 20 °C",
      ru: "Средний коэффициент линейного расширения от 20 °C",
      requiredWhen: expansion,
      plausible: [1e-6, 4e-5],
    }),
  };
}

const MATERIAL = { en: "Material", ru: "Материал" };
const GRADE = { en: "Grade", ru: "Марка стали", optional: true };

export function plateMaterial(subscript: string) {
  return group(MATERIAL, {
    grade: designation(plateAllowables.keys, GRADE),
    form: choice(
      { plate: { en: "rolled plate", ru: "листовой прокат" }, forging: { en: "forging", ru: "поковка" } },
      {
        en: "Form",
        ru: "Вид заготовки",
        default: "forging",
        hint: {
          en: "It changes only the austenitic steels' allowable stress. For another forging that is weaker than plate, give its own figures.",
          ru: "Влияет только на допускаемое напряжение аустенитных сталей. Для других поковок, менее прочных, чем лист, задайте их собственные значения.",
        },
      },
    ),
    ...properties(subscript, { allowable: `${NO_GRADE} or (grade in ['20', '20К'] and thickness > 160 mm)` }),
    yieldStrength: quantity(`σ_т.${subscript}`, "MPa", {
      en: "Yield strength at 20 °C",
      ru: "Предел текучести при 20 °C",
      requiredWhen: `given(test) and (${NO_GRADE} or grade in ['12Х18Н10Т', '10Х17Н13М2Т'])`,
      plausible: [50, 1500],
    }),
  });
}

export const boltMaterial = group(MATERIAL, {
  grade: designation(boltAllowables.keys, GRADE),
  ...properties("б", {
    modulus: `${NO_GRADE} or grade in ['14Х17Н2', '08Х15Н24В4ТР']`,
    expansion: `${NO_GRADE} or grade == '20Х1М1Ф1БР'`,
  }),
});
