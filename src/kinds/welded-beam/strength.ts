import { type Calc, type Definition, formula, largest, type Text, type Value, value } from "../../calc/index.ts";
import { reaction } from "./forces.ts";
import { pointLoad, rail } from "./inputs.ts";
import { hasRailOnDiaphragms, isBox, isWheelOverWeb } from "./layout.ts";
import { strengths } from "./material.ts";
import { bottomThickness, type Section, sectionAt, sectionAtSupport, webs } from "./section.ts";
import { section } from "./section-inputs.ts";
import { largestAtStations, stationMoment as M, stationPosition, stationShear, stations } from "./stations.ts";
import {
  bottomFlangeStress,
  meanShearStress,
  topFlangeStress,
  torsionStress,
  webEdgeStress,
  withTorsion,
  localStress as σloc,
} from "./stresses.ts";

function stress(
  symbol: string,
  label: Text,
  definition: (calc: Calc, at: Section) => Definition<number>,
): Value<number> {
  return value(symbol, "MPa", { ...label, per: stations }, (calc) =>
    definition(calc, sectionAt(calc, stationPosition)),
  );
}

const σx = stress(
  "σ_x",
  { en: "Stress in the outer fibres", ru: "Напряжение в крайних волокнах" },
  (calc, at) => formula`max(${topFlangeStress(calc, at, M)}, ${bottomFlangeStress(calc, at, M)})`,
);

export const bendingStress = value(
  "σ",
  "MPa",
  { en: "Largest normal stress", ru: "Наибольшее нормальное напряжение" },
  largestAtStations(σx),
);

export const shearStress = value(
  "τ",
  "MPa",
  { en: "Largest shear stress", ru: "Наибольшее касательное напряжение", ref: "(2.8)" },
  (calc) => {
    const { staticMoment: S, inertiaX: Ix } = sectionAtSupport(calc);
    return withTorsion(calc, formula`${reaction} * ${S} / (${Ix} * ${webs(calc)})`);
  },
);

const σ1 = stress("σ_1", { en: "Stress at the web's top edge", ru: "Напряжение у верхней кромки стенки" }, (calc, at) =>
  webEdgeStress(calc, at, M, "top"),
);
const σ2 = stress(
  "σ_2",
  { en: "Stress at the web's bottom edge", ru: "Напряжение у нижней кромки стенки" },
  (calc, at) => webEdgeStress(calc, at, M, "bottom"),
);
const τm = stress(
  "τ_m",
  { en: "Mean shear stress in the web", ru: "Среднее касательное напряжение в стенке" },
  (calc) => meanShearStress(calc, stationShear),
);

export const equivalentStress = value(
  "σ_e",
  "MPa",
  { en: "Equivalent stress", ru: "Приведённое напряжение", ref: "(2.12), (2.13)", per: stations },
  (calc) => {
    const atTopEdge = isWheelOverWeb(calc)
      ? formula`sqrt(${σ1}^2 - ${σ1} * ${σloc} + ${σloc}^2 + 3 * ${τm}^2)`
      : formula`sqrt(${σ1}^2 + 3 * ${τm}^2)`;
    const atBottomEdge = formula`sqrt(${σ2}^2 + 3 * ${τm}^2)`;
    const inFlange = formula`sqrt(${σx}^2 + 3 * (${torsionStress} * ${section.webThickness} / ${bottomThickness})^2)`;
    return largest([atTopEdge, atBottomEdge, ...(isBox(calc) ? [inFlange] : [])]);
  },
);

export const largestEquivalentStress = value(
  "σ_e.max",
  "MPa",
  { en: "Largest equivalent stress", ru: "Наибольшее приведённое напряжение", internal: true },
  largestAtStations(equivalentStress),
);

export const equivalentStressLimit = value(
  "[σ_e]",
  "MPa",
  { en: "Limit of the equivalent stress", ru: "Предельное приведённое напряжение", internal: true },
  (calc) => (isBox(calc) ? strengths.normalStressLimit : formula`1.15 * ${strengths.normalStressLimit}`),
);

export const railStress = value(
  "σ_р",
  "MPa",
  {
    en: "Bending stress in the rail",
    ru: "Напряжение изгиба в рельсе",
    ref: "(2.19)",
    when: hasRailOnDiaphragms,
  },
  (calc) =>
    formula`${pointLoad.force} * ${rail.supportSpacing} / (${calc.get(rail.continuous) ? 6 : 5} * ${rail.sectionModulus})`,
);
