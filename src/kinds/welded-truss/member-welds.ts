import { type Amount, type Calc, type Formula, formula, largest, value } from "../../calc/index.ts";
import { sideWeldLength, weldOnPlates } from "../../methods/welds/fillet.ts";
import { force as N } from "./forces.ts";
import { gussetThickness, members, sections, welding } from "./inputs.ts";
import { isOfAngles, ofSection } from "./layout.ts";
import { steel, thickness } from "./material.ts";
import { LEG_STRESS, leastLengthOf, metalResistance } from "./welds.ts";

const { heelWeld, toeWeld, weld } = members;

const WELDED_MEMBERS = { per: members, when: (calc: Calc) => calc.given(heelWeld) || calc.given(weld) };

export const legStress = value("τ", "MPa", { ...LEG_STRESS, per: members }, (calc) => {
  if (!isOfAngles(calc)) return formula`abs(${N}) / (${weld.leg} * ${weld.length})`;
  const a = ofSection(calc, sections.heelShare);
  const along = ({ leg, length }: typeof weld, share: Amount): Formula =>
    formula`${share} * abs(${N}) / (2 * ${leg} * ${sideWeldLength(length, leg)})`;
  return largest([along(heelWeld, a), along(toeWeld, formula`1 - ${a}`)]);
});

export const limits = weldOnPlates(
  { steel, welding, ...WELDED_MEMBERS },
  {
    leg: (calc) => (isOfAngles(calc) ? largest([heelWeld.leg, toeWeld.leg]) : weld.leg),
    plates: (calc) => (isOfAngles(calc) ? [gussetThickness, thickness] : [thickness]),
  },
  metalResistance,
);

export const maximumToeLeg = value(
  "K_2max",
  "mm",
  {
    en: "Largest leg at the toe",
    ru: "Наибольший катет по перу",
    per: members,
    when: toeWeld,
    mark: "unconfirmed",
    internal: true,
  },
  formula`max(0.9 * ${thickness}, ${limits.minimumLeg})`,
);

export const leastHeelLength = leastLengthOf(heelWeld.leg, members, { en: "at the heel", ru: "по обушку" });

export const leastToeLength = leastLengthOf(toeWeld.leg, members, { en: "at the toe", ru: "по перу" });

export const leastLength = leastLengthOf(weld.leg, members);
