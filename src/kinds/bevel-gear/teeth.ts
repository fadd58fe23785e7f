import { type Calc, type Cell, formula, outOfRange, value } from "../../calc/index.ts";
import { gears, ofMate } from "../../methods/gears/gear-inputs.ts";
import { α } from "../../methods/gears/mesh.ts";
import { inTable } from "../../methods/gears/terms.ts";
import {
  crownTeeth,
  isStraight,
  meanNormalModule,
  outerModule,
  outerPitchDiameter,
  outerConeDistance as Re,
  meanConeDistance as Rm,
  gearShift as x,
  helixAngle as β,
  pitchAngle as δ,
} from "./geometry.ts";
import { sizes, spiral } from "./inputs.ts";

const { faceWidth: b, tangentialShift: xτ } = sizes;
const OF_GEAR = { per: gears, ref: inTable("3.9, 3.10"), mark: "restored" } as const;

/** Straight teeth are defined at the outer end, and circular ones at mid-face. */
const definingModule = (calc: Calc): Cell<number> => (isStraight(calc) ? outerModule : meanNormalModule);

export const toothThickness = value("s_t", "mm", { en: "Tooth thickness", ru: "Толщина зуба", ...OF_GEAR }, (calc) => {
  const shifted = formula`pi / 2 + 2 * ${x} * tan(${α})`;
  const m = definingModule(calc);
  return calc.part === "wheel" ? formula`(${shifted} - ${xτ}) * ${m}` : formula`(${shifted} + ${xτ}) * ${m}`;
});

export const addendum = value(
  "h_a",
  "mm",
  { en: "Addendum", ru: "Высота головки зуба", per: gears, ref: "3.4.1", internal: true },
  (calc) => formula`(1 + ${x}) * ${definingModule(calc)}`,
);

const dedendum = value(
  "h_f",
  "mm",
  { en: "Dedendum", ru: "Высота ножки зуба", per: gears, ref: "3.4.1" },
  (calc) => formula`(${isStraight(calc) ? 1.2 : 1.25} - ${x}) * ${definingModule(calc)}`,
);

const taper = value(
  "a",
  "1",
  {
    en: "Taper of form II, in minutes of arc",
    ru: "Вспомогательная величина для формы II, в угловых минутах",
    ref: inTable("3.10"),
  },
  formula`10 * round(29673 * tan(${β}) * (1 - 2 * ${Rm} * sin(${β}) / ${spiral.cutterDiameter}) / (10 * ${crownTeeth}))`,
);

const θΣ = value(
  "θ_Σ",
  "deg",
  { en: "Sum of the dedendum angles", ru: "Сумма углов ножек", ref: inTable("3.10") },
  (calc) => {
    if (calc.get(β) === 0) return formula`29673 / (60 * ${crownTeeth})`.gives("deg");
    if (calc.get(taper) > 0) return formula`${taper} / (60 * sin(${β}))`.gives("deg");
    return outOfRange({
      en: "this cutter gives teeth of form II no taper",
      ru: "с этой резцовой головкой зуб формы II не получается понижающимся",
    });
  },
);

export const dedendumAngle = value(
  "θ_f",
  "deg",
  { en: "Dedendum angle", ru: "Угол ножки зуба", ...OF_GEAR },
  (calc) => {
    if (isStraight(calc)) return formula`atan(${dedendum} / ${Re})`;
    if (calc.is(spiral.toothForm, "form-1")) return formula`atan(${dedendum} / ${Rm})`;
    return formula`${θΣ} * (1 - ${toothThickness} / (pi * ${meanNormalModule}))`;
  },
);

export const tipAngle = value(
  "δ_a",
  "deg",
  { en: "Tip cone angle", ru: "Угол конуса вершин", ...OF_GEAR },
  (calc) => formula`${δ} + ${ofMate(calc, dedendumAngle)}`,
);

export const rootAngle = value(
  "δ_f",
  "deg",
  { en: "Root cone angle", ru: "Угол конуса впадин", ...OF_GEAR },
  formula`${δ} - ${dedendumAngle}`,
);

export const outerAddendum = value(
  "h_ae",
  "mm",
  { en: "Outer addendum", ru: "Внешняя высота головки зуба", ...OF_GEAR },
  (calc) => (isStraight(calc) ? addendum : formula`${addendum} + 0.5 * ${b} * tan(${ofMate(calc, dedendumAngle)})`),
);

export const outerDedendum = value(
  "h_fe",
  "mm",
  { en: "Outer dedendum", ru: "Внешняя высота ножки зуба", ...OF_GEAR },
  (calc) => (isStraight(calc) ? dedendum : formula`${dedendum} + 0.5 * ${b} * tan(${dedendumAngle})`),
);

export const outerTipDiameter = value(
  "d_ae",
  "mm",
  { en: "Outer tip diameter", ru: "Внешний диаметр вершин", ...OF_GEAR },
  formula`${outerPitchDiameter} + 2 * ${outerAddendum} * cos(${δ})`,
);

export const apexToCrown = value(
  "B",
  "mm",
  {
    en: "Distance from the apex to the crown",
    ru: "Расстояние от вершины конуса до плоскости внешней окружности вершин",
    ...OF_GEAR,
  },
  formula`${Re} * cos(${δ}) - ${outerAddendum} * sin(${δ})`,
);

/** With the roots running to the apex. For form II that is an estimate, which needs no cutter. */
export const innerRootDiameter = value(
  "d_fi",
  "mm",
  { en: "Root diameter at the small end", ru: "Диаметр впадин на внутреннем торце", per: gears, internal: true },
  (calc) => formula`2 * (${Re} - ${b}) * (sin(${δ}) - ${dedendum} / ${isStraight(calc) ? Re : Rm} * cos(${δ}))`,
);
