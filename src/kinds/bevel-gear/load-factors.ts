import { constant, formula, noted, value } from "../../calc/index.ts";
import { ratio } from "../../methods/gears/load.ts";
import { loadFactorsOf, tabulatedDynamicFactor, variantFor } from "../../methods/gears/load-factors.ts";
import { inFigure } from "../../methods/gears/terms.ts";
import { mesh, pitchLineSpeed } from "./forces.ts";
import { widthRatio } from "./geometry.ts";
import { accuracy, layout } from "./inputs.ts";
import { faceGrids } from "./tables.ts";

export const faceLoadArgument = value(
  "γ",
  "1",
  {
    en: "Relative width of the equivalent gear",
    ru: "Относительная ширина эквивалентного колеса",
    ref: inFigure("3.20"),
  },
  formula`${widthRatio} * ${ratio} / (2 - ${widthRatio})`,
);

const APPROXIMATION = {
  en: "The approximation that clause 3.6.7 permits.",
  ru: "Приближённо, как допускает п. 3.6.7.",
};

export const factors = loadFactorsOf(mesh, {
  transverseContact: noted("remark", APPROXIMATION, constant(1)),
  face: (check) => (calc) => faceGrids[variantFor(calc, check, mesh)].lookUp(layout, faceLoadArgument),
  // A bevel pair runs like a cylindrical one a grade coarser (3.6.7).
  dynamic: (check) => tabulatedDynamicFactor(check, mesh, formula`${accuracy.grade} + 1`, pitchLineSpeed),
});
