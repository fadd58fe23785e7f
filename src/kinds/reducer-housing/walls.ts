import {
  type Calc,
  constant,
  type Definition,
  type Formula,
  formula,
  largest,
  noted,
  value,
} from "../../calc/index.ts";
import { body, clearances, cover, stages } from "./inputs.ts";
import { centerDistance as a, hasWormStage, stagesOf } from "./stages.ts";

const δ = body.wallThickness;
const CUSTOMARY = { mark: "restored" } as const;

const WORM_WALLS = { en: "The proportion for a worm reducer", ru: "Соотношение для червячного редуктора" };

const isSplit = (calc: Calc): boolean => !calc.get(body.onePiece);

/** The largest that any fitting proportion asks for, and no less than can be cast. */
function leastThickness(gearShare: number, wormShare: number): Definition<number> {
  return (calc) => {
    const asked: Formula[] = stagesOf(calc, "worm-gear").map(
      (name) => formula`${wormShare} * ${stages.centerDistance.at(name)} + 2 mm`,
    );
    if (calc.parts(stages).length > 1 && calc.has(a)) asked.push(formula`${gearShare} * ${a} + 3 mm`);
    else if (stagesOf(calc, "cylindrical-gear").length > 0) asked.push(formula`${gearShare} * ${a} + 1 mm`);
    const thickness = largest([...asked, constant(8, "mm")]);
    return calc.get(hasWormStage) ? noted("unconfirmed", WORM_WALLS, thickness) : thickness;
  };
}

export const requiredWallThickness = value(
  "[δ]",
  "mm",
  { en: "Required wall thickness of the housing", ru: "Требуемая толщина стенки корпуса", ...CUSTOMARY },
  leastThickness(0.025, 0.04),
);

export const requiredCoverThickness = value(
  "[δ_1]",
  "mm",
  { en: "Required wall thickness of the cover", ru: "Требуемая толщина стенки крышки", ...CUSTOMARY, when: isSplit },
  leastThickness(0.02, 0.032),
);

export const requiredFlangeThickness = value(
  "[s]",
  "mm",
  {
    en: "Required thickness of the housing's flange",
    ru: "Требуемая толщина фланца корпуса",
    ...CUSTOMARY,
    when: isSplit,
  },
  formula`1.5 * ${δ}`,
);

export const requiredCoverFlangeThickness = value(
  "[s_1]",
  "mm",
  { en: "Required thickness of the cover's flange", ru: "Требуемая толщина фланца крышки", ...CUSTOMARY },
  formula`1.5 * ${cover.wallThickness}`,
);

export const requiredFootThickness = value(
  "[p]",
  "mm",
  { en: "Required thickness of the feet", ru: "Требуемая толщина нижнего пояса", ...CUSTOMARY },
  formula`2.35 * ${δ}`,
);

export const requiredSupportClearance = value(
  "[e_оп]",
  "mm",
  {
    en: "Required clearance to the inner support",
    ru: "Требуемый зазор до внутренней опоры",
    ref: "4.2.3",
    when: clearances.innerSupport,
    internal: true,
  },
  (calc) => (calc.get(hasWormStage) ? noted("restored", undefined, formula`0.8 * ${δ}`) : formula`0.7 * ${δ}`),
);
