import {
  type Amount,
  above,
  atLeast,
  type Calc,
  type Cell,
  constant,
  type Definition,
  type Formula,
  formula,
  largest,
  noted,
  omitted,
  outOfRange,
  override,
  showFigure,
  smallest,
  type Text,
  type Value,
  type Values,
  value,
} from "../../calc/index.ts";
import {
  inService,
  type Placing,
  placed,
  type Steel,
  type Strengths,
  strengthsAt,
  tabulatedGrade,
} from "../../materials/structural-steel.ts";
import { isLimitState } from "../../materials/structural-steel-inputs.ts";
import { filletResistanceCaps } from "../../materials/structural-steel-tables.ts";
import { type Welding, weldQuality } from "./inputs.ts";
import * as tables from "./tables.ts";

interface FilletWeld extends Placing {
  readonly steel: Steel;
  /** Usually at the thickest plate. */
  readonly strengths: Strengths;
  readonly welding: Welding;
}

const STRONG_STEEL: Text = {
  en: "СНиП II-23-81* takes β_f = 0.7 for any process where the yield strength exceeds 530 MPa.",
  ru: "При пределе текучести свыше 530 МПа СНиП II-23-81* принимает β_f = 0,7 для любого способа сварки.",
};

/** R_wf, which all the welds of a component share. The textbook's own steels cap it, whatever the electrode. */
export function metalResistanceOf(
  { material }: Steel,
  welding: { readonly electrode: Cell<string>; readonly metalResistance: Cell<number> },
  placing: Placing = {},
): Value<number> {
  const byElectrode = override(welding.metalResistance, tables.electrodes.lookUp("resistance", welding.electrode));
  const uncapped = value(
    "R_wf.э",
    "MPa",
    { en: "Resistance by the electrode", ru: "Сопротивление по электроду" },
    byElectrode,
  );
  const cap = value("R_wf.с", "MPa", { en: "Resistance by the steel", ru: "Сопротивление по марке стали" }, (calc) => {
    const grade = tabulatedGrade(calc, material);
    return grade && filletResistanceCaps.keys.includes(grade)
      ? filletResistanceCaps.lookUp("resistance", grade)
      : omitted();
  });
  const label = { en: "Design resistance of the weld metal", ru: "Расчётное сопротивление металла шва" };
  return value("R_wf", "MPa", placed(label, placing), (calc) =>
    calc.has(cap) ? formula`min(${uncapped}, ${cap})` : byElectrode,
  );
}

function valuesOf(placing: Placing): typeof value {
  return (symbol, unit, options, definition) => value(symbol, unit, placed(options, placing), definition);
}

/** What a fillet weld of this leg may carry. `legStressLimit` is for the force over the leg times the length. */
export function filletLimits(
  weld: FilletWeld,
  leg: Amount,
  metalResistance: Cell<number>,
): Values<"penetration" | "fusionPenetration" | "weldMetalLimit" | "fusionLimit" | "legStressLimit"> {
  const { steel, strengths, welding } = weld;
  const figure = valuesOf(weld);

  const byPasses = figure(
    "β_f.п",
    "1",
    { en: "Penetration factor by the passes", ru: "Коэффициент проплавления по числу проходов" },
    tables.penetrationsByPasses.lookUp(welding.process, welding.passes ?? 1),
  );
  const byLeg = figure(
    "β_f.к",
    "1",
    { en: "Penetration factor by the leg", ru: "Коэффициент проплавления по катету" },
    tables.penetrationsByLeg.lookUp(welding.process, leg),
  );
  const penetration = figure(
    "β_f",
    "1",
    { en: "Penetration factor", ru: "Коэффициент глубины проплавления" },
    (calc) => {
      if (above(calc.get(strengths.yieldStrength), 530)) return noted("unconfirmed", STRONG_STEEL, constant(0.7));
      const tabulated = calc.is(welding.process, "manual") ? byPasses.definition : formula`min(${byPasses}, ${byLeg})`;
      return welding.penetration ? override(welding.penetration, tabulated) : tabulated;
    },
  );
  const fusionPenetration = figure(
    "β_z",
    "1",
    { en: "Factor of the fusion boundary", ru: "Коэффициент для границы сплавления" },
    tables.fusionPenetrations.lookUp("factor", penetration),
  );

  const filletFactor = figure(
    "k_f",
    "1",
    { en: "Allowable stress of the weld over the steel's", ru: "Доля допускаемого напряжения для углового шва" },
    tables.weldStressFactors.lookUp("fillet", weldQuality(welding)),
  );
  const weldMetalLimit = figure(
    "[τ_f]",
    "MPa",
    { en: "Limit of stress in the weld metal", ru: "Предельное напряжение по металлу шва", ref: "(1.36)" },
    (calc) =>
      isLimitState(calc, steel.method)
        ? inService(steel, metalResistance)
        : formula`min(${filletFactor} * ${strengths.normalStressLimit}, ${metalResistance})`,
  );
  const fusionLimit = figure(
    "[τ_z]",
    "MPa",
    {
      en: "Limit of stress at the fusion boundary",
      ru: "Предельное напряжение по границе сплавления",
      mark: "restored",
    },
    (calc) =>
      isLimitState(calc, steel.method) ? inService(steel, formula`0.45 * ${strengths.tensileStrength}`) : omitted(),
  );
  const legStressLimit = figure(
    "R_w",
    "MPa",
    { en: "Limit of stress over the leg", ru: "Предельное напряжение, отнесённое к катету" },
    (calc) =>
      isLimitState(calc, steel.method)
        ? formula`min(${penetration} * ${weldMetalLimit}, ${fusionPenetration} * ${fusionLimit})`
        : formula`${penetration} * ${weldMetalLimit}`,
  );
  return { penetration, fusionPenetration, weldMetalLimit, fusionLimit, legStressLimit };
}

/**
 * The legs that two plates allow. `leastLeg` is `minimumLeg` where some leg meets both limits, and out of range where
 * none does: a rule `needs` it, and requires `leastLeg <= leg <= maximumLeg`.
 */
export function legLimits(
  weld: FilletWeld,
  thinnest: Amount,
  thickest: Amount,
): Values<"minimumLeg" | "maximumLeg" | "leastLeg"> {
  const { strengths, welding } = weld;
  const figure = valuesOf(weld);

  const tabulated = figure("K_т", "mm", { en: "Tabulated least leg", ru: "Наименьший катет по таблице" }, (calc) => {
    const legs = calc.is(welding.process, "manual") ? tables.leastManualLegs : tables.leastMachineLegs;
    return legs.lookUp(strengths.yieldStrength, thickest);
  });
  const minimumLeg = figure("K_min", "mm", { en: "Least leg", ru: "Наименьший катет" }, (calc) =>
    atLeast(calc.get(thinnest), 4) ? formula`max(${tabulated}, 4 mm)` : tabulated.definition,
  );
  const maximumLeg = figure(
    "K_max",
    "mm",
    { en: "Largest leg", ru: "Наибольший катет", internal: true },
    formula`1.2 * ${thinnest}`,
  );
  const leastLeg = figure(
    "[K]",
    "mm",
    { en: "Least leg that both plates allow", ru: "Наименьший катет, допустимый для обоих элементов", internal: true },
    (calc) => {
      const [least, most] = [calc.get(minimumLeg), calc.get(maximumLeg)];
      if (!above(least, most)) return minimumLeg;
      const [asked, allowed] = [showFigure(least, "mm"), showFigure(most, "mm")];
      return outOfRange({
        en: `no leg fits: the thick plate asks for ${asked.en}, and the thin one allows ${allowed.en}; such a weld needs a welding procedure of its own`,
        ru: `подходящего катета нет: толстый элемент требует ${asked.ru}, а тонкий допускает ${allowed.ru}; для такого шва нужна своя технология сварки`,
      });
    },
  );
  return { minimumLeg, maximumLeg, leastLeg };
}

/** The limits of a weld that joins these plates, with the steel read at the thickest. List them in a chapter. */
export function weldOnPlates(
  weld: Omit<FilletWeld, "strengths">,
  { leg, plates }: { readonly leg: Definition<number>; readonly plates: (calc: Calc) => readonly Amount[] },
  metalResistance: Cell<number>,
): Values<"legStressLimit" | "minimumLeg" | "maximumLeg" | "leastLeg"> {
  const figure = valuesOf(weld);
  const K = figure("K", "mm", { en: "Leg", ru: "Катет" }, leg);
  const thinnest = figure("t_min", "mm", { en: "Thinnest plate", ru: "Наименьшая свариваемая толщина" }, (calc) =>
    smallest(plates(calc)),
  );
  const thickest = figure("t_max", "mm", { en: "Thickest plate", ru: "Наибольшая свариваемая толщина" }, (calc) =>
    largest(plates(calc)),
  );
  const onPlates = { ...weld, strengths: strengthsAt(weld.steel, thickest, weld) };
  const { legStressLimit } = filletLimits(onPlates, K, metalResistance);
  return { legStressLimit, ...legLimits(onPlates, thinnest, thickest) };
}

/** The working length of a side weld that is drawn this long. */
export function sideWeldLength(length: Amount, leg: Amount): Formula {
  return formula`min(${length} - 10 mm, 50 * ${leg})`;
}

/** The least working length of any fillet weld. */
export function leastWeldLength(leg: Amount): Formula {
  return formula`max(40 mm, 4 * ${leg})`;
}

export const LEAST_LEG_DEPARTURE: Text = {
  en: "Least legs follow the textbook's table 1.2. The present text of СП 16.13330 asks for larger ones on plates over 16 mm and on one-sided tees; those are not applied.",
  ru: "Наименьшие катеты приняты по табл. 1.2 учебника. Действующая редакция СП 16.13330 требует больших катетов при толщине свыше 16 мм и в односторонних тавровых соединениях; эти требования не учтены.",
};

/** Those that a kind reads if it has fillet welds by limit states alone. */
export const FILLET_TABLES = [
  tables.penetrationsByPasses,
  tables.penetrationsByLeg,
  tables.fusionPenetrations,
  tables.electrodes,
  tables.leastManualLegs,
  tables.leastMachineLegs,
];

export const FILLET_DEPARTURES: readonly Text[] = [
  {
    en: "The textbook rates a fillet weld both by the steel (appendix 1) and by the electrode; for its own steels the lower figure is taken. The check at the fusion boundary and the least length of 4 legs follow the codes.",
    ru: "Учебник нормирует угловой шов и по марке стали (прил. 1), и по электроду; для его марок принято меньшее значение. Проверка по границе сплавления и наименьшая длина в 4 катета взяты из норм.",
  },
  LEAST_LEG_DEPARTURE,
];
