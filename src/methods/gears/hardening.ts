import { atMost, type Calc, constant, type Formula, formula, numberOf, type Values, value } from "../../calc/index.ts";
import { gear, gears } from "./gear-inputs.ts";
import { treatmentClass } from "./material.ts";
import type { Mesh } from "./mesh.ts";

const CLAUSE_3_5 = { per: gears, ref: "3.5", internal: true };

const hasToughCore = (calc: Calc): boolean =>
  calc.is(treatmentClass, "carburized") || calc.is(gear.treatment, "induction-contour", "induction-low-hardenability");

const hasCase = (calc: Calc): boolean => calc.is(treatmentClass, "carburized", "nitrided");

export function hardeningOf({
  module: m,
}: Mesh): Values<"ratedModule" | "maxCoreHardness" | "minCaseDepth" | "maxCaseDepth"> {
  const depths = (calc: Calc): readonly [least: Formula, most: Formula] => {
    if (calc.is(gear.treatment, "nitrocarburized")) return [constant(0.3, "mm"), constant(0.8, "mm")];
    if (calc.is(treatmentClass, "nitrided")) return [constant(0.2, "mm"), constant(0.5, "mm")];
    if (atMost(calc.get(m), 4)) return [formula`0.2 * ${m}`, formula`0.25 * ${m}`];
    return [formula`min(0.5 * sqrt(${numberOf("mm", m)}), 1.5)`.gives("mm"), constant(1.6, "mm")];
  };
  return {
    ratedModule: value(
      "m",
      "mm",
      { en: "Module of the hardened teeth", ru: "Модуль закаливаемых зубьев", internal: true },
      m,
    ),
    maxCoreHardness: value(
      "[H_c]",
      "HRC",
      { en: "Highest core hardness", ru: "Наибольшая твёрдость сердцевины", ...CLAUSE_3_5, when: hasToughCore },
      (calc) => constant(calc.get(gear.material.nickel) ? 50 : 45, "HRC"),
    ),
    minCaseDepth: value(
      "h_min",
      "mm",
      { en: "Least case depth", ru: "Наименьшая глубина слоя", ...CLAUSE_3_5, when: hasCase },
      (calc) => depths(calc)[0],
    ),
    maxCaseDepth: value(
      "h_max",
      "mm",
      { en: "Largest case depth", ru: "Наибольшая глубина слоя", ...CLAUSE_3_5, when: hasCase },
      (calc) => depths(calc)[1],
    ),
  };
}
