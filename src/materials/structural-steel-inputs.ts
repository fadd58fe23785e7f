import { type Calc, type Cell, choice, freeText, group, type NumberInput, quantity } from "../calc/index.ts";
import { steels } from "./structural-steel-tables.ts";

/** The design method of a kind. With `either`, the kind lists `designMethod` as its input `method`. */
export type MethodUse = "limit-state" | "allowable-stress" | "either";

export const designMethod = choice(
  {
    "limit-state": { en: "by limit states", ru: "по предельным состояниям" },
    "allowable-stress": { en: "by allowable stresses", ru: "по допускаемым напряжениям" },
  },
  {
    en: "Design method",
    ru: "Метод расчёта",
    default: "limit-state",
    hint: {
      en: "Limit states take design loads, with the load factors and γn included; allowable stresses take working loads.",
      ru: "По предельным состояниям задают расчётные нагрузки с учётом коэффициентов надёжности и γn, по допускаемым напряжениям — рабочие.",
    },
  },
);

export function isLimitState(calc: Calc, use: MethodUse): boolean {
  return (use === "either" ? calc.get(designMethod) : use) === "limit-state";
}

function onlyUnder(method: MethodUse, use: MethodUse): { readonly onlyWhen?: string } {
  return use === "either" ? { onlyWhen: `method == '${method}'` } : {};
}

export function serviceFactorInput(use: MethodUse): NumberInput {
  return quantity("γ_c", "1", {
    en: "Service factor",
    ru: "Коэффициент условий работы",
    min: 0.65,
    max: 1.1,
    default: 1,
    hint: {
      en: "The designer chooses it; 1 is for the cases that СНиП II-23-81*, table 6*, does not list.",
      ru: "Назначается проектировщиком; 1 — для случаев, не указанных в табл. 6* СНиП II-23-81*.",
    },
    ...onlyUnder("limit-state", use),
  });
}

export function requiredSafetyInput(use: MethodUse): NumberInput {
  return quantity("[n_т]", "1", {
    en: "Safety factor on the yield strength",
    ru: "Коэффициент запаса по пределу текучести",
    min: 1.2,
    default: 1.6,
    ...onlyUnder("allowable-stress", use),
  });
}

const ONE_ROW = {
  en: "Beside a grade it replaces the table's figure at one thickness, and can only lower it in the table's other rows.",
  ru: "Вместе с маркой заменяет табличное значение для одной толщины, а в других строках таблицы может его только снизить.",
};

export interface SteelMaterial {
  readonly grade: Cell<string>;
  readonly yieldStrength: Cell<number>;
  readonly tensileStrength: Cell<number>;
  readonly materialFactor: Cell<number>;
  readonly modulus: Cell<number>;
  readonly designResistance?: Cell<number>;
  readonly allowableStress?: Cell<number>;
}

/** The group `material`. Include `shared/structural-steel`, and `shared/steel-METHOD` for each method in use. */
export function steelMaterial(
  use: MethodUse,
  need: { readonly optional?: boolean } = {},
): SteelMaterial & ReturnType<typeof group<Record<never, never>>> {
  const grades = Object.keys(steels).join(", ");
  const designResistance = quantity("R_y", "MPa", {
    en: "Design resistance",
    ru: "Расчётное сопротивление",
    min: 130,
    optional: true,
    hint: ONE_ROW,
    ...onlyUnder("limit-state", use),
  });
  const allowableStress = quantity("[σ]", "MPa", {
    en: "Allowable tensile stress",
    ru: "Допускаемое напряжение растяжения",
    optional: true,
    plausible: [10, 630],
    hint: ONE_ROW,
    ...onlyUnder("allowable-stress", use),
  });
  return group(
    { en: "Steel", ru: "Сталь", ...need },
    {
      grade: freeText({
        en: "Grade",
        ru: "Марка стали",
        requiredWhen: "not given(yieldStrength)",
        hint: {
          en: `One of ${grades}. Beside yieldStrength it is only a label.`,
          ru: `Одна из: ${grades}. Вместе с yieldStrength служит только подписью.`,
        },
      }),
      yieldStrength: quantity("R_yn", "MPa", {
        en: "Yield strength",
        ru: "Предел текучести (нормативное сопротивление)",
        min: 150,
        max: 700,
        optional: true,
        hint: {
          en: "With it no table is read, and it holds at every thickness: give the thickest part's.",
          ru: "Если задан, таблица не используется и значение относится ко всем толщинам: задайте его для самой толстой детали.",
        },
      }),
      tensileStrength: quantity("R_un", "MPa", {
        en: "Tensile strength",
        ru: "Временное сопротивление",
        optional: true,
        plausible: [200, 1200],
        hint: ONE_ROW,
      }),
      materialFactor: quantity("γ_m", "1", {
        en: "Material factor",
        ru: "Коэффициент надёжности по материалу",
        min: 1.025,
        max: 1.15,
        default: 1.1,
        hint: {
          en: "It divides a given yieldStrength or tensileStrength; the table's resistances include their own.",
          ru: "На него делят заданные yieldStrength и tensileStrength; в табличных сопротивлениях он уже учтён.",
        },
      }),
      ...(use === "allowable-stress" ? {} : { designResistance }),
      ...(use === "limit-state" ? {} : { allowableStress }),
      modulus: quantity("E", "MPa", {
        en: "Modulus of elasticity",
        ru: "Модуль упругости",
        min: 190000,
        max: 220000,
        default: 206000,
      }),
    },
  );
}
