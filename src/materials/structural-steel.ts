import {
  type Amount,
  above,
  below,
  type Calc,
  type Cell,
  type Definition,
  fact,
  formula,
  noted,
  omitted,
  outOfRange,
  override,
  type Recipe,
  type Text,
  type Value,
  type ValueOptions,
  value,
} from "../calc/index.ts";
import { isLimitState, type MethodUse, type SteelMaterial } from "./structural-steel-inputs.ts";
import { type SteelTable, type Strength, steels } from "./structural-steel-tables.ts";

/** The steel of a component, and the method by which it is checked. */
export interface Steel {
  readonly method: MethodUse;
  readonly material: SteelMaterial;
  /** A resistance given beside a grade replaces the table's only in the row of this thickness. */
  readonly baseThickness: Amount;
  /** γc; without it, 1. */
  readonly serviceFactor?: Cell<number>;
  /** [nт], wherever the method can be that of allowable stresses. */
  readonly requiredSafety?: Cell<number>;
}

/** Where a family of values exists, and the part that their labels name. */
export interface Placing extends Pick<ValueOptions, "per" | "when" | "internal"> {
  readonly of?: Text;
}

export interface Strengths {
  readonly yieldStrength: Value<number>;
  readonly tensileStrength: Value<number>;
  readonly designResistance: Value<number>;
  readonly ultimateResistance: Value<number>;
  readonly allowableStress: Value<number>;
  readonly normalStressLimit: Value<number>;
  readonly shearStressLimit: Value<number>;
}

const CYRILLIC: Readonly<Record<string, string>> = { B: "В", C: "С", H: "Н", K: "К", M: "М", T: "Т", X: "Х" };

const THICK_C245 = outOfRange({
  en: "С245 is rolled up to 20 mm only; take С255 for a plate, or for a shape up to 30 mm give yieldStrength 235 MPa, tensileStrength 370 MPa and materialFactor 1.025",
  ru: "сталь С245 выпускают толщиной до 20 мм; для листа примите С255, а для фасона до 30 мм задайте yieldStrength 235 МПа, tensileStrength 370 МПа и materialFactor 1,025",
});

/** A grade as the tables spell it: `09Г2С-12` is `09Г2С`, and `ВСт3сп5` is `Ст3`. */
export function plainGrade(written: string): string {
  const cyrillic = written.trim().replace(/[A-Z]/g, (letter) => CYRILLIC[letter] ?? letter);
  return /^В?Ст3/.test(cyrillic) ? "Ст3" : cyrillic.replace(/-\d+$/, "");
}

/** The grade whose table is read, unless the designer gives the yield strength. */
export function tabulatedGrade(calc: Calc, material: SteelMaterial): string | undefined {
  return calc.given(material.yieldStrength) ? undefined : plainGrade(calc.get(material.grade));
}

export function placed(options: ValueOptions, { per, when, internal, of }: Placing): ValueOptions {
  const label = of && { en: `${options.en} (${of.en})`, ru: `${options.ru} (${of.ru})` };
  return { ...options, ...label, per, when, internal: internal ?? options.internal };
}

export function inService({ serviceFactor }: Steel, resistance: Amount): Amount {
  return serviceFactor ? formula`${resistance} * ${serviceFactor}` : resistance;
}

function tableOf(grade: string): SteelTable | undefined {
  return Object.hasOwn(steels, grade) ? steels[grade] : undefined;
}

function tabulated(calc: Calc, { material }: Steel, strength: Strength, thickness: Amount): Definition<number> {
  const grade = plainGrade(calc.get(material.grade));
  if (grade === "С245" && above(calc.get(thickness), 20)) return THICK_C245;
  return (
    tableOf(grade)?.lookUp(strength, thickness) ??
    outOfRange({ en: "the tables do not list this grade", ru: "этой марки нет в таблицах" })
  );
}

function yieldStrengthAt(steel: Steel, thickness: Amount): Definition<number> {
  const { yieldStrength } = steel.material;
  return (calc) => (calc.given(yieldStrength) ? yieldStrength : tabulated(calc, steel, "yieldStrength", thickness));
}

/** Whether what the designer gives holds outright at this thickness. */
function isCovered(calc: Calc, steel: Steel, thickness: Amount): boolean {
  const grade = tabulatedGrade(calc, steel.material);
  if (grade === undefined) return true;
  const rows = tableOf(grade);
  const rowAt = (length: Amount): number | undefined =>
    rows?.rowAxis.match(rows.rowHeads, calc.get(length))?.weights[0]?.[0];
  const row = rowAt(thickness);
  return row !== undefined && row === rowAt(steel.baseThickness);
}

/** The steel's figures at one thickness. With `lowersOnly`, a given design resistance never raises the steel's own. */
export function strengthsAt(
  steel: Steel,
  thickness: Amount,
  placing: Placing & { readonly lowersOnly?: boolean } = {},
): Strengths {
  const { material, method, requiredSafety } = steel;
  const byLimitStates = (calc: Calc): boolean => isLimitState(calc, method);
  const covers = (calc: Calc): boolean => isCovered(calc, steel, thickness);
  const fromTable = (calc: Calc, strength: Strength): Definition<number> => tabulated(calc, steel, strength, thickness);
  const stress = (symbol: string, options: ValueOptions, definition: Definition<number>): Value<number> =>
    value(symbol, "MPa", placed(options, placing), definition);
  const own = (symbol: string, definition: Definition<number>): Value<number> =>
    stress(
      symbol,
      { en: "The steel's own figure at this thickness", ru: "Значение для стали этой толщины" },
      definition,
    );

  const limited = (
    input: Cell<number> | undefined,
    usual: Value<number>,
    holdsOutright = covers,
  ): Definition<number> => {
    if (!input) return usual.definition;
    const lesser: Recipe<number> = noted("override", undefined, formula`min(${input}, ${usual})`);
    return (calc) => (calc.given(input) && !holdsOutright(calc) ? lesser : override(input, usual.definition));
  };

  const yieldStrength = stress(
    "R_yn",
    { en: "Yield strength", ru: "Предел текучести" },
    yieldStrengthAt(steel, thickness),
  );

  const ownTensileStrength = own("R_un.т", (calc) =>
    calc.given(material.yieldStrength) ? material.tensileStrength : fromTable(calc, "tensileStrength"),
  );
  const tensileStrength = stress("R_un", { en: "Tensile strength", ru: "Временное сопротивление" }, (calc) =>
    calc.given(material.yieldStrength)
      ? material.tensileStrength
      : limited(material.tensileStrength, ownTensileStrength),
  );

  const ownResistance = own("R_y.т", (calc) =>
    calc.given(material.yieldStrength)
      ? formula`${yieldStrength} / ${material.materialFactor}`
      : fromTable(calc, "designResistance"),
  );
  const resistance = limited(material.designResistance, ownResistance, placing.lowersOnly ? () => false : covers);
  const designResistance = stress(
    "R_y",
    { en: "Design resistance", ru: "Расчётное сопротивление", ref: "(1.23)" },
    (calc) => (byLimitStates(calc) ? resistance : omitted()),
  );

  const ownUltimateResistance = own("R_u.т", (calc) => fromTable(calc, "ultimateResistance"));
  const ultimateResistance = stress(
    "R_u",
    {
      en: "Design resistance by the tensile strength",
      ru: "Расчётное сопротивление по временному сопротивлению",
      ref: "(1.24)",
      internal: true,
    },
    (calc) => {
      if (!byLimitStates(calc)) return omitted();
      const fromInput = formula`${tensileStrength} / ${material.materialFactor}`;
      if (calc.given(material.yieldStrength)) return fromInput;
      if (!calc.given(material.tensileStrength)) return ownUltimateResistance.definition;
      if (covers(calc)) return fromInput;
      return below(calc.get(material.tensileStrength), calc.get(ownTensileStrength))
        ? formula`min(${fromInput}, ${ownUltimateResistance})`
        : ownUltimateResistance;
    },
  );

  const allowed = requiredSafety
    ? limited(material.allowableStress, own("[σ]_т", formula`${yieldStrength} / ${requiredSafety}`))
    : omitted();
  const allowableStress = stress(
    "[σ]",
    { en: "Allowable stress", ru: "Допускаемое напряжение", ref: "(1.2)" },
    (calc) => (byLimitStates(calc) ? omitted() : allowed),
  );

  const normalStressLimit = stress(
    "R",
    { en: "Limit of normal stress", ru: "Предельное нормальное напряжение", ref: "(1.21), (1.8)" },
    (calc) => (byLimitStates(calc) ? inService(steel, designResistance) : allowableStress),
  );
  const shearStressLimit = stress(
    "R_s",
    { en: "Limit of shear stress", ru: "Предельное касательное напряжение", ref: "(1.25), (1.7)" },
    formula`0.58 * ${normalStressLimit}`,
  );

  return {
    yieldStrength,
    tensileStrength,
    designResistance,
    ultimateResistance,
    allowableStress,
    normalStressLimit,
    shearStressLimit,
  };
}

/** What the constraints of `rules/shared/structural-steel.yaml` name. List it in a chapter. */
export function steelBounds(
  steel: Steel,
  placing: Placing = {},
): { readonly isKnownSteel: Value<boolean>; readonly baseYieldStrength: Value<number> } {
  return {
    isKnownSteel: fact(placed({ en: "The steel is known", ru: "Сталь известна" }, placing), (calc) => {
      const grade = tabulatedGrade(calc, steel.material);
      return grade === undefined || tableOf(grade) !== undefined;
    }),
    baseYieldStrength: value(
      "R_yn.0",
      "MPa",
      placed(
        { en: "Yield strength at the base thickness", ru: "Предел текучести при базовой толщине", internal: true },
        placing,
      ),
      (calc) => {
        const { tensileStrength, designResistance, allowableStress } = steel.material;
        const isNeeded = [tensileStrength, designResistance, allowableStress].some((each) => each && calc.given(each));
        return isNeeded ? yieldStrengthAt(steel, steel.baseThickness) : omitted();
      },
    ),
  };
}

export const STEEL_DEPARTURES: readonly Text[] = [
  {
    en: "The textbook does not reprint the design resistances of СНиП II-23-81*. They, and all else marked as restored from that code or from СП 16.13330, were held against published transcriptions and not the official text; the codes' clause and table numbers are unconfirmed.",
    ru: "Учебник не приводит расчётных сопротивлений СНиП II-23-81*. Они, как и всё, что отмечено как восстановленное по этим нормам или по СП 16.13330, сверены с опубликованными переложениями, а не с официальным текстом; номера пунктов и таблиц норм не подтверждены.",
  },
  {
    en: "The textbook's allowances of 5 % for bending and for overstress are not granted.",
    ru: "Допускаемые учебником 5 % на изгиб и на перенапряжение не учитываются.",
  },
];

export const STEEL_NOT_CHECKED: readonly Text[] = [
  {
    en: "Conformity with СП 16.13330 as a whole: a pass covers the listed checks only, under the loads as given. Loads, their combinations and the service factor are the designer's.",
    ru: "Соответствие СП 16.13330 в целом: положительный результат относится только к перечисленным проверкам при заданных нагрузках. Нагрузки, их сочетания и коэффициент условий работы назначает проектировщик.",
  },
  {
    en: "The choice of steel and of welding consumables, brittle fracture, lamellar tearing, residual stress and distortion, corrosion, fire, earthquake, and service below −40 °C or under creep.",
    ru: "Выбор стали и сварочных материалов, хрупкое и слоистое разрушение, остаточные напряжения и деформации, коррозия, огнестойкость, сейсмика, работа ниже −40 °C и при ползучести.",
  },
];
