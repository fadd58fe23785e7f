import {
  type Cell,
  type Definition,
  fact,
  type KindDefinition,
  type Text,
  type Values,
  value,
} from "../../calc/index.ts";
import * as spectrum from "../load-spectrum.ts";
import * as bending from "./bending.ts";
import { type BodyLimits, bodyOf } from "./body.ts";
import * as contact from "./contact.ts";
import { dynamicGrids } from "./dynamic-tables.ts";
import { gear, gears } from "./gear-inputs.ts";
import { hardeningOf } from "./hardening.ts";
import * as load from "./load.ts";
import { oilOf } from "./lubrication.ts";
import * as material from "./material.ts";
import type { Mesh } from "./mesh.ts";
import * as peak from "./peak.ts";
import * as tables from "./tables.ts";
import { HEADINGS, TERMS } from "./terms.ts";

/** What a cylindrical or a bevel pair brings to the method that they share. */
interface GearPair {
  readonly mesh: Mesh;
  /** The diameter by which the pair is sized. */
  readonly pinionDiameter: Cell<number>;
  readonly inclinedGain: number;
  /** Spur or straight, as opposed to helical or circular at however small an angle. */
  readonly hasPlainTeeth: Definition<boolean>;
  readonly maxRatio: Definition<number>;
  readonly body: BodyLimits;
  readonly geometry: readonly object[];
  readonly forces: readonly object[];
  readonly accuracy: readonly object[];
  readonly loadFactors: readonly object[];
  readonly contact: Values<"contactStress">;
  readonly bending: Values<"formFactor" | "bendingStress">;
  readonly measurement: object;
  /** What the tables for the drawing show besides the figures that every pair has. */
  readonly drawing: Readonly<Record<"mesh" | "forces", readonly Cell<unknown>[]>>;
}

const teeth = value("z", "1", { ...TERMS.teeth, per: gears }, gear.teeth);

export function gearMethod(pair: GearPair): Pick<KindDefinition, "chapters" | "summaries"> {
  const { mesh } = pair;
  const [σH, σF] = [pair.contact.contactStress, pair.bending.bendingStress];
  const inContact = contact.allowablesOf(mesh, pair.inclinedGain);
  const inBending = bending.allowablesOf(mesh);
  const maxRatio = value(
    "[u]",
    "1",
    { en: "Largest ratio of one stage", ru: "Наибольшее передаточное число ступени", ref: "3.3", internal: true },
    pair.maxRatio,
  );
  const hasPlainTeeth = fact({ en: "The teeth are straight", ru: "Зубья прямые" }, pair.hasPlainTeeth);
  const chapters = [
    { ...HEADINGS.materials, values: [material] },
    { ...HEADINGS.load, values: [spectrum, load, { maxRatio }] },
    { ...HEADINGS.geometry, values: [{ hasPlainTeeth }, ...pair.geometry] },
    { en: "Speed and forces", ru: "Скорость и силы в зацеплении", values: pair.forces },
    { en: "Accuracy", ru: "Точность", values: pair.accuracy },
    { en: "Heat treatment", ru: "Термообработка", values: [hardeningOf(mesh)] },
    { en: "Allowable contact stress", ru: "Допускаемые контактные напряжения", values: [contact, inContact] },
    { en: "Allowable bending stress", ru: "Допускаемые напряжения изгиба", values: [bending, inBending] },
    { ...HEADINGS.loadFactors, values: pair.loadFactors },
    {
      ...HEADINGS.contact,
      values: [pair.contact, contact.sizingOf(pair.pinionDiameter, σH, inContact.allowablePairContactStress)],
    },
    {
      ...HEADINGS.bending,
      values: [pair.bending, bending.sizingOf(mesh.module, σF, inBending.allowableBendingStress)],
    },
    { ...HEADINGS.peak, values: [peak, peak.stressesOf(σH, σF, inBending)] },
    { en: "Bodies of the gears", ru: "Конструкция колёс", values: [bodyOf(mesh, pair.body)] },
    { ...HEADINGS.oil, values: [oilOf(mesh)] },
    { ...HEADINGS.measurement, values: [pair.measurement] },
  ];
  const strength = [
    contact.contactLimit,
    contact.contactLifeFactor,
    contact.requiredContactSafety,
    inContact.allowableContactStress,
    bending.bendingLimit,
    bending.bendingLifeFactor,
    bending.requiredBendingSafety,
    inBending.allowableBendingStress,
    pair.bending.formFactor,
    σF,
    inContact.allowablePairContactStress,
    σH,
  ];
  return {
    chapters,
    summaries: [
      { en: "Strength of the two gears", ru: "Прочность шестерни и колеса", cells: strength },
      { ...HEADINGS.mesh, cells: [teeth, ...pair.drawing.mesh, load.ratio] },
      { ...HEADINGS.forces, cells: [load.speed, load.torque, mesh.tangentialForce, ...pair.drawing.forces] },
    ],
  };
}

export const GEAR_TABLES = [tables, dynamicGrids];

export const GEAR_DEPARTURES: readonly Text[] = [
  {
    en: "The source's graphs are lost from the copy at hand. Formulas and tables of published calculations to ГОСТ 21354 stand in for them, and are marked as restored.",
    ru: "Графики источника в доступной копии утрачены. Их заменяют формулы и таблицы опубликованных расчётов по ГОСТ 21354; они помечены как восстановленные.",
  },
  {
    en: "The source's examples keep the preliminary Y_S = 1. Here the factor for the module is always applied.",
    ru: "В примерах источника оставлено предварительное Y_S = 1. Здесь коэффициент всегда берётся по модулю.",
  },
  {
    en: "Teeth inclined by less than 8° are rated as straight, and one soft gear makes the pair soft in the tables of load factors.",
    ru: "Зубья с наклоном менее 8° считаются прямыми, а в таблицах коэффициентов нагрузки пара считается мягкой, если мягко хотя бы одно колесо.",
  },
  {
    en: "Tables 3.17 and 3.19 disagree on ranges of hardness, so the contact limit of a hardened gear stops rising at 50 HRC.",
    ru: "Диапазоны твёрдости в табл. 3.17 и 3.19 расходятся, поэтому предел контактной выносливости закалённого колеса выше 50 HRC не растёт.",
  },
];

export const GEARS_NOT_CHECKED: readonly Text[] = [
  {
    en: "Scuffing and wear: the source gives no method. An open pair carries a margin for wear in bending instead.",
    ru: "Заедание и износ: в источнике нет методики. Для открытой передачи износ учтён запасом по изгибу.",
  },
  {
    en: "Whether the steel can reach the stated hardness and strength in a blank of this size.",
    ru: "Достижимость заданных твёрдости и прочности для стали в заготовке такого размера.",
  },
  {
    en: "Tolerances of the blanks, tool run-out grooves, and the depth and volume of the oil bath.",
    ru: "Допуски заготовок, канавки для выхода инструмента, глубина и объём масляной ванны.",
  },
];
