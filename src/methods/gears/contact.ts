import {
  atMost,
  type Cell,
  constant,
  type Formula,
  formula,
  noted,
  numberOf,
  override,
  type Values,
  value,
} from "../../calc/index.ts";
import { hasLighterStep } from "../load-spectrum.ts";
import { gear, gears, LIMITS } from "./gear-inputs.ts";
import { isClosed, service } from "./inputs.ts";
import { fatigueCycles } from "./load.ts";
import { beyond, isSoft, isUniform, treatmentClass, treatmentOf } from "./material.ts";
import type { Mesh } from "./mesh.ts";
import { contactSafeties, roughnessFactors } from "./tables.ts";
import { inFigure, inTable, TERMS } from "./terms.ts";
import { CLASSES, type TreatmentClass } from "./treatments.ts";

const HB = numberOf("HB", gear.hardness);
const HRC = numberOf("HRC", gear.hardness);
const HV = numberOf("HV", gear.hardness);

const CONTACT_LIMITS: Readonly<Record<TreatmentClass, Formula>> = {
  soft: formula`2 * ${HB} + 70`.gives("MPa"),
  through: formula`18 * min(${HRC}, 50) + 150`.gives("MPa"),
  induction: formula`17 * min(${HRC}, 50) + 200`.gives("MPa"),
  carburized: formula`23 * ${HRC}`.gives("MPa"),
  nitrided: constant(1050, "MPa"),
};

export const contactLimit = value(
  "σ_Hlimb",
  "MPa",
  { ...LIMITS.contact, per: gears, ref: inTable("3.17") },
  override(gear.contactLimit, (calc) => {
    const kind = calc.get(treatmentClass);
    const [, most] = treatmentOf(calc).hardness;
    return beyond(calc, gear.hardness, [CLASSES[kind].leastForContact, most], "3.17") ?? CONTACT_LIMITS[kind];
  }),
);

const brinell = value(
  "H_HB",
  "HB",
  {
    en: "Surface hardness by Brinell",
    ru: "Твёрдость поверхности по Бринеллю",
    per: gears,
    ref: inFigure("3.10"),
    mark: "restored",
  },
  (calc) =>
    calc.is(treatmentClass, "nitrided")
      ? formula`1.15 * ${HV} - 4.117e-4 * ${HV}^2 - 3.456e-8 * ${HV}^3 - 11.2`.gives("HB")
      : formula`0.1185 * ${HRC}^2 + 0.44 * ${HRC} + 149.6`.gives("HB"),
);

export const contactBaseCycles = value(
  "N_H0",
  "1",
  { en: "Base number of cycles", ru: "Базовое число циклов", per: gears, ref: inFigure("3.16"), mark: "restored" },
  (calc) => formula`min(30 * ${isSoft(calc) ? HB : numberOf("HB", brinell)}^2.4, 1.2e8)`,
);

export const contactCycles = value("N_HE", "1", { ...TERMS.contactCycles, per: gears, ref: "(3.37)" }, (calc) =>
  fatigueCycles(calc, 3),
);

const VARYING_LOAD = {
  en: "Past the base number of cycles, under a varying load.",
  ru: "При переменной нагрузке и числе циклов больше базового.",
};

export const contactLifeFactor = value(
  "K_HL",
  "1",
  { ...TERMS.contactLifeFactor, per: gears, ref: "(3.35)" },
  (calc) => {
    const reserve = formula`${contactBaseCycles} / ${contactCycles}`;
    if (atMost(calc.get(contactCycles), calc.get(contactBaseCycles))) {
      return formula`min(${reserve}^(1 / 6), ${isUniform(calc) ? 2.6 : 1.8})`;
    }
    return hasLighterStep(calc) ? noted("remark", VARYING_LOAD, constant(1)) : formula`max(${reserve}^(1 / 24), 0.9)`;
  },
);

const FOR_CRITICAL = { en: "For a critical drive.", ru: "Для ответственной передачи." };

export const requiredContactSafety = value(
  "S_H",
  "1",
  { en: "Safety factor in contact", ru: "Коэффициент безопасности по контакту", per: gears },
  (calc) =>
    calc.get(service.critical)
      ? noted("remark", FOR_CRITICAL, contactSafeties.lookUp("critical", treatmentClass))
      : contactSafeties.lookUp("usual", treatmentClass),
);

export const roughnessFactor = value(
  "Z_R",
  "1",
  { en: "Roughness factor", ru: "Коэффициент шероховатости" },
  roughnessFactors.lookUp("factor", service.roughness),
);

const SLOW = { en: "At up to 5 m/s.", ru: "При скорости до 5 м/с." };

const SIZE_FACTOR = {
  en: "The source drops the contact size factor of ГОСТ 21354. It acts above 700 mm.",
  ru: "В источнике опущен коэффициент размера по контакту из ГОСТ 21354. Он сказывается при диаметре более 700 мм.",
};

type Name = "speedFactor" | "contactSizeFactor" | "allowableContactStress" | "allowablePairContactStress";

/** `inclinedGain` is how far inclined teeth may take the pair above its weaker gear. */
export function allowablesOf(
  { pitchLineSpeed, diameter, helixAngle, slant }: Mesh,
  inclinedGain: number,
): Values<Name> {
  const v = numberOf("m/s", pitchLineSpeed);
  const Zv = value(
    "Z_v",
    "1",
    { en: "Speed factor", ru: "Коэффициент окружной скорости", per: gears, ref: inFigure("3.17"), mark: "restored" },
    (calc) => {
      if (atMost(calc.get(v), 5)) return noted("remark", SLOW, constant(1));
      return isSoft(calc) ? formula`0.85 * ${v}^0.1` : formula`0.925 * ${v}^0.05`;
    },
  );
  const ZX = value(
    "Z_X",
    "1",
    { en: "Size factor in contact", ru: "Коэффициент размера колеса по контакту", per: gears, departure: SIZE_FACTOR },
    formula`min(1, sqrt(1.07 - 1e-4 * ${numberOf("mm", diameter)}))`,
  );
  const allowable = value(
    "[σ_H]",
    "MPa",
    { ...TERMS.allowableContactStress, per: gears, ref: "(3.33)" },
    formula`${contactLimit} * ${contactLifeFactor} * ${roughnessFactor} * ${Zv} * ${ZX} / ${requiredContactSafety}`,
  );
  const [first, second] = [allowable.at("pinion"), allowable.at("wheel")];
  const weaker = formula`min(${first}, ${second})`;
  return {
    speedFactor: Zv,
    contactSizeFactor: ZX,
    allowableContactStress: allowable,
    allowablePairContactStress: value(
      "[σ_H]_п",
      "MPa",
      { en: "Allowable contact stress of the pair", ru: "Допускаемое контактное напряжение передачи", ref: "(3.41)" },
      (calc) => {
        if (calc.get(helixAngle) === 0) return weaker;
        const cap = calc.is(slant, "inclined") ? formula`${inclinedGain} * ${weaker}` : weaker;
        return formula`min(0.45 * (${first} + ${second}), ${cap})`;
      },
    ),
  };
}

export function sizingOf(
  d1: Cell<number>,
  stress: Cell<number>,
  allowable: Cell<number>,
): Values<"requiredPinionDiameter"> {
  return {
    requiredPinionDiameter: value(
      "[d_1]",
      "mm",
      {
        en: "Pinion diameter required at the same proportions",
        ru: "Требуемый диаметр шестерни при тех же пропорциях",
        ref: "(3.16)",
        when: isClosed,
      },
      formula`${d1} * (${stress} / ${allowable})^(2 / 3)`,
    ),
  };
}
