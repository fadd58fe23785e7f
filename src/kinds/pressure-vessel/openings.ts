import {
  type Amount,
  assume,
  atLeast,
  type Calc,
  type Cell,
  type Formula,
  formula,
  outOfRange,
  value,
} from "../../calc/index.ts";
import { allowableStress, designPressure as p, underVacuum, wallFor, weldFactor } from "./design-basis.ts";
import { headAllowableStress, headElasticPressure, headRadius, headWeldFactor } from "./heads.ts";
import { externalPressure, nozzles, SHELL, shell } from "./inputs.ts";
import { elasticPressure } from "./shell.ts";
import { nozzleAllowance as c, nozzleWall as en, headWall, shellWall } from "./walls.ts";

const EACH = { per: nozzles, mark: "restored" } as const;

const isOnShell = (calc: Calc): boolean => calc.is(nozzles.location, SHELL);

/** The shell's figure, or that of the head on which the nozzle stands. */
function ofWall(ofShell: Cell<number>, ofHead: Cell<number>): (calc: Calc) => Cell<number> {
  return (calc) => (isOnShell(calc) ? ofShell : ofHead.at(calc.get(nozzles.location)));
}

const ew = ofWall(shellWall, headWall);
const σw = ofWall(allowableStress, headAllowableStress);
const φw = ofWall(weldFactor, headWeldFactor);
const pE = ofWall(elasticPressure, headElasticPressure);

export const nozzleAllowableStress = value(
  "[σ]_ш",
  "MPa",
  { en: "Allowable stress of the nozzle", ru: "Допускаемое напряжение штуцера", per: nozzles, internal: true },
  assume(nozzles.allowableStress, σw),
);

export const nozzlePressure = value(
  "p_ш",
  "MPa",
  { en: "Pressure on the nozzle", ru: "Расчётное давление для штуцера", per: nozzles, internal: true },
  formula`max(${p}, ${externalPressure})`,
);

const dp = value(
  "d_р",
  "mm",
  { en: "Design diameter of the opening", ru: "Расчётный диаметр отверстия", ...EACH },
  formula`${nozzles.innerDiameter} + 2 * ${c}`,
);

const snp = value(
  "s_шр",
  "mm",
  { en: "Design thickness of the nozzle", ru: "Расчётная толщина стенки штуцера", ...EACH },
  (calc) =>
    wallFor(calc, formula`${nozzlePressure} * ${dp}`, formula`2 * ${nozzleAllowableStress} - ${nozzlePressure}`),
);

export const nozzleRequiredThickness = value(
  "[s_ш]",
  "mm",
  { en: "Required nozzle thickness", ru: "Требуемая толщина стенки штуцера", ...EACH },
  formula`${snp} + ${c}`,
);

const Dp = value(
  "D_р",
  "mm",
  { en: "Design diameter of the wall", ru: "Расчётный диаметр укрепляемого элемента", ...EACH },
  (calc) => (isOnShell(calc) ? shell.innerDiameter : formula`2 * ${headRadius.at(calc.get(nozzles.location))}`),
);

const Lw = value(
  "L_0",
  "mm",
  { en: "Width of the zone that reinforces", ru: "Ширина зоны укрепления", ...EACH },
  (calc) => formula`sqrt(${Dp} * ${ew(calc)})`,
);

const WALL_BUCKLES = outOfRange({
  en: "the wall does not bear the external pressure even without the opening",
  ru: "стенка не выдерживает наружного давления и без отверстия",
});

const raisedVacuum = value(
  "p′",
  "MPa",
  {
    en: "External pressure, raised for the wall's stability",
    ru: "Наружное давление с поправкой на устойчивость стенки",
    ...EACH,
  },
  (calc) =>
    atLeast(calc.get(externalPressure), calc.get(pE(calc)))
      ? WALL_BUCKLES
      : formula`${externalPressure} / sqrt(1 - (${externalPressure} / ${pE(calc)})^2)`,
);

const sp = value(
  "s_р",
  "mm",
  { en: "Design thickness of the wall", ru: "Расчётная толщина укрепляемого элемента", ...EACH },
  (calc) => {
    const wallUnder = (pressure: Cell<number>, stress: Amount): Formula =>
      wallFor(calc, formula`${pressure} * ${Dp}`, formula`${isOnShell(calc) ? 2 : 4} * ${stress} - ${pressure}`);
    const internal = wallUnder(p, formula`${φw(calc)} * ${σw(calc)}`);
    return underVacuum(calc) ? formula`max(${internal}, ${wallUnder(raisedVacuum, σw(calc))})` : internal;
  },
);

export const openingLimit = value(
  "d_0",
  "mm",
  {
    en: "Largest opening that the wall carries unaided",
    ru: "Наибольший диаметр отверстия, не требующего укрепления",
    ...EACH,
  },
  (calc) => formula`2 * (${ew(calc)} / ${sp} - 0.8) * ${Lw}`,
);

export const requiredReinforcement = value(
  "[A]",
  "mm2",
  { en: "Area that the opening needs", ru: "Требуемая площадь укрепляющего сечения", ...EACH },
  formula`max(0 mm2, 0.5 * (${dp} - 0.4 * ${Lw}) * ${sp})`,
);

const wallArea = value(
  "A_с",
  "mm2",
  { en: "Spare area of the wall", ru: "Избыточная площадь стенки", ...EACH },
  (calc) => formula`${Lw} * (${ew(calc)} - ${sp})`,
);

const workingHeight = value(
  "l_1р",
  "mm",
  { en: "Working length of the nozzle", ru: "Расчётная длина штуцера", ...EACH },
  formula`min(${nozzles.height}, 1.25 * sqrt(${dp} * ${en}))`,
);

const nozzleArea = value(
  "A_ш",
  "mm2",
  { en: "Spare area of the nozzle", ru: "Избыточная площадь штуцера", ...EACH },
  (calc) => formula`${workingHeight} * (${en} - ${snp}) * min(1, ${nozzleAllowableStress} / ${σw(calc)})`,
);

const padArea = value(
  "A_к",
  "mm2",
  { en: "Working area of the pad", ru: "Расчётная площадь накладного кольца", ...EACH },
  (calc) => {
    const { width, thickness } = nozzles.pad;
    return formula`min(${width}, sqrt(${Dp} * (${thickness} + ${ew(calc)}))) * ${thickness}`;
  },
);

export const reinforcement = value(
  "A",
  "mm2",
  { en: "Area that reinforces the opening", ru: "Площадь укрепляющего сечения", ...EACH },
  (calc) =>
    calc.has(nozzles.pad) ? formula`${wallArea} + ${nozzleArea} + ${padArea}` : formula`${wallArea} + ${nozzleArea}`,
);
