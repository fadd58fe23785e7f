import {
  type Amount,
  above,
  atLeast,
  atMost,
  type Calc,
  constant,
  type Definition,
  type Formula,
  fact,
  formula,
  type Missing,
  numberOf,
  outOfRange,
  value,
} from "../../calc/index.ts";
import { ratio } from "../../methods/gears/load.ts";
import { loadFactorsOf, tabulatedDynamicFactor } from "../../methods/gears/load-factors.ts";
import { pairHardness } from "../../methods/gears/material.ts";
import { TERMS } from "../../methods/gears/terms.ts";
import { type Check, SLANTS } from "../../methods/gears/variants.ts";
import { norms } from "./accuracy.ts";
import { mesh, tangentialForce, pitchLineSpeed as v } from "./forces.ts";
import { centerDistance, isSpur, overlapRatio, slant, widthRatio, transverseContactRatio as εα } from "./geometry.ts";
import { accuracy, layout, pinion, sizes, tipRelief } from "./inputs.ts";
import { faceGrids, pitchErrorFactors, toothTypeFactors, transverseFactors } from "./tables.ts";

function transverseBending(calc: Calc): Formula {
  if (atMost(calc.get(overlapRatio), 1)) return constant(1);
  return formula`(4 + (${εα} - 1) * (min(max(${norms.contactGrade}, 5), 9) - 5)) / (4 * ${εα})`;
}

const LOST_CAPTION = {
  en: "Which layouts curves 4 and 7 of fig. 3.14 stand for",
  ru: "Схемы расположения колёс для кривых 4 и 7 рис. 3.14",
};

function faceFactor(check: Check): Definition<number> {
  return (calc) => {
    if (calc.is(layout, "asymmetric", "symmetric-rigid")) calc.note("unconfirmed", LOST_CAPTION);
    return faceGrids[`${check} ${calc.get(pairHardness)}`].lookUp(widthRatio, layout);
  };
}

const isRelievedSpur = (calc: Calc): boolean => isSpur(calc) && calc.get(tipRelief);

function tableGrade(calc: Calc): Amount {
  return isRelievedSpur(calc) ? formula`${accuracy.grade} - 1` : accuracy.grade;
}

const PROFILES = {
  ...SLANTS,
  relieved: { en: "straight teeth with tip relief", ru: "прямые зубья с модификацией головки" },
};

const profile = fact<keyof typeof PROFILES>({ ...TERMS.toothType, meanings: PROFILES }, (calc) =>
  isRelievedSpur(calc) ? "relieved" : slant,
);

const g0 = value(
  "g_0",
  "1",
  { en: "Factor for the error of pitch", ru: "Коэффициент разности шагов" },
  pitchErrorFactors.lookUp(accuracy.grade, sizes.module),
);

function beyondFastFormula(calc: Calc): Missing | undefined {
  const speed = calc.getIn("m/s", v);
  if (above(speed, 25) || atLeast(calc.get(accuracy.grade), 9)) {
    return outOfRange({
      en: "the dynamic factors are known up to 25 m/s, and up to 10 m/s for grades 9 and 10",
      ru: "динамические коэффициенты известны до 25 м/с, а для степеней точности 9 и 10 — до 10 м/с",
    });
  }
  const bound = calc.is(slant, "inclined") ? 1400 : 1000;
  const resonance = {
    en: `resonance is possible from v·z1 = ${bound} m/s`,
    ru: `резонанс возможен начиная с v·z1 = ${bound} м/с`,
  };
  calc.note("unconfirmed", resonance);
  return atLeast(speed * calc.get(pinion.teeth), bound) ? outOfRange(resonance) : undefined;
}

/** Above 10 m/s the source's table ends, and it refers to ГОСТ 21354. */
function dynamicFactor(check: Check): Definition<number> {
  const letter = check === "contact" ? "H" : "F";
  const atTableEnd = value(
    `K_${letter}v10`,
    "1",
    { en: "Dynamic factor at 10 m/s", ru: "Динамический коэффициент при 10 м/с" },
    (calc) => tabulatedDynamicFactor(check, mesh, tableGrade(calc), constant(10, "m/s")),
  );
  const δ = value(
    `δ_${letter}`,
    "1",
    { en: "Factor for the kind of teeth", ru: "Коэффициент вида зубьев" },
    toothTypeFactors[check].lookUp(pairHardness, profile),
  );
  const w = value(
    `w_${letter}v`,
    "N/mm",
    { en: "Specific dynamic load", ru: "Удельная окружная динамическая сила", mark: "restored" },
    formula`${δ} * ${g0} * ${numberOf("m/s", v)} * sqrt(${numberOf("mm", centerDistance)} / ${ratio})`.gives("N/mm"),
  );
  return (calc) => {
    if (atMost(calc.getIn("m/s", v), 10)) return tabulatedDynamicFactor(check, mesh, tableGrade(calc), v);
    return beyondFastFormula(calc) ?? formula`max(${atTableEnd}, 1 + ${w} * ${sizes.faceWidth} / ${tangentialForce})`;
  };
}

export const factors = loadFactorsOf(mesh, {
  transverseContact: (calc) => (isSpur(calc) ? constant(1) : transverseFactors.lookUp(accuracy.grade, v)),
  transverseBending,
  face: faceFactor,
  dynamic: dynamicFactor,
});
