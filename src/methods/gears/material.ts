import { assume, atLeast, atMost, type Calc, type Cell, fact, type Missing, outOfRange } from "../../calc/index.ts";
import { ABRASIONS, gear, gears } from "./gear-inputs.ts";
import { service } from "./inputs.ts";
import { CLASSES, type Range, type Scale, TREATMENTS, type Treatment, type TreatmentClass } from "./treatments.ts";
import { PAIRS } from "./variants.ts";

export function treatmentOf(calc: Calc): Treatment {
  return TREATMENTS[calc.get(gear.treatment)];
}

export const treatmentClass = fact<TreatmentClass>(
  { en: "Class of heat treatment", ru: "Группа термообработки", per: gears, meanings: CLASSES },
  (calc) => treatmentOf(calc).class,
);

export const abrasion = fact<string>(
  { en: "Abrasive wear", ru: "Абразивный износ", meanings: ABRASIONS },
  assume<string>(service.abrasion, (calc) => (calc.is(service.enclosure, "open") ? "heavy" : "none")),
);

export const hasProperScale = fact(
  {
    en: "The surface hardness is in the treatment's scale",
    ru: "Шкала твёрдости поверхности отвечает термообработке",
    per: gears,
  },
  (calc) => isIn(calc, gear.hardness, CLASSES[calc.get(treatmentClass)].scale),
);

export const hasProperCoreScale = fact(
  {
    en: "The core hardness is in the treatment's scale",
    ru: "Шкала твёрдости сердцевины отвечает термообработке",
    per: gears,
  },
  (calc) => isIn(calc, gear.coreHardness, calc.is(gear.treatment, "induction-flank") ? "HB" : "HRC"),
);

function isIn(calc: Calc, hardness: Cell<number>, scale: Scale): boolean {
  // A figure that is missing has no scale, so this spreads its absence.
  calc.get(hardness);
  return calc.unitOf(hardness) === scale;
}

export const isSoft = (calc: Calc): boolean => calc.is(treatmentClass, "soft");

/** As hard in the core as at the surface. */
export const isUniform = (calc: Calc): boolean => calc.is(treatmentClass, "soft", "through");

export const pairHardness = fact<keyof typeof PAIRS>(
  { en: "Hardness of the pair", ru: "Твёрдость пары", meanings: PAIRS },
  (calc) => (calc.across(gears, treatmentClass).some((each) => calc.is(each, "soft")) ? "soft" : "hard"),
);

/** Says so if a hardness lies outside the range for which a table gives its limit. */
export function beyond(calc: Calc, hardness: Cell<number>, [least, most]: Range, table: string): Missing | undefined {
  const figure = calc.get(hardness);
  if (atLeast(figure, least) && atMost(figure, most)) return undefined;
  const scale = calc.unitOf(hardness);
  return outOfRange({
    en: `for this treatment table ${table} covers ${least}–${most} ${scale}, not ${figure} ${scale}`,
    ru: `для этой термообработки табл. ${table} охватывает ${least}–${most} ${scale}, а задано ${figure} ${scale}`,
  });
}
