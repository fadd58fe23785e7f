import {
  type Amount,
  above,
  atLeast,
  atMost,
  type Calc,
  constant,
  type Formula,
  formula,
  value,
} from "../../calc/index.ts";
import { bucklingCurve } from "../../methods/buckling/bars.ts";
import { BEAM_FACTOR, equalFlangeFactor } from "../../methods/buckling/beams.ts";
import { relativeEccentricity as m } from "./in-plane.ts";
import { bendingMoment as M, force as N } from "./inputs.ts";
import { yieldStrain as ρ } from "./material.ts";
import { section } from "./section-inputs.ts";
import {
  area as A,
  aboutY,
  leverArm as h0,
  inertiaX as Ix,
  inertiaY as Iy,
  effectiveLengthY as ly,
  slendernessY,
} from "./shaft.ts";

const { flangeWidth: bf, flangeThickness: tf, webHeight: hw, webThickness: tw } = section;
const φy = aboutY.bucklingFactor;

/** The conditional slenderness from which a bar buckles elastically. */
const ELASTIC = 3.14;

const isSlender = (calc: Calc): boolean => above(calc.get(aboutY.conditionalSlenderness), ELASTIC);

export const beamFactor = value(
  "φ_b",
  "1",
  { ...BEAM_FACTOR, when: (calc) => above(calc.get(m), 5) },
  equalFlangeFactor({ bf, tf, tw, h0, Ix, Iy, ly, ρ }, () => true),
);

const It = value(
  "I_t",
  "mm4",
  { en: "Torsion constant", ru: "Момент инерции при кручении" },
  formula`0.433 * (2 * ${bf} * ${tf}^3 + ${hw} * ${tw}^3)`,
);

const ν = value(
  "ν",
  "1",
  { en: "Term for the torsion", ru: "Параметр жёсткости при кручении" },
  formula`2 + 0.156 * ${It} * ${slendernessY}^2 / (${A} * ${h0}^2)`,
);

const δ = value(
  "δ",
  "1",
  { en: "Term for the polar moment", ru: "Параметр полярного момента инерции" },
  formula`4 * (${Ix} + ${Iy}) / (${A} * ${h0}^2 * ${ν})`,
);

export const outOfPlaneFactorLimit = value(
  "c_max",
  "1",
  {
    en: "Largest factor of the moment's effect",
    ru: "Наибольший коэффициент влияния момента",
    mark: "restored",
    when: isSlender,
  },
  formula`2 / (1 + ${δ} + sqrt((1 - ${δ})^2 + (16 / ${ν}) * (${M} / (${N} * ${h0}))^2))`,
);

const φc = value(
  "φ_c",
  "1",
  {
    en: "Buckling factor at a conditional slenderness of 3.14",
    ru: "Коэффициент продольного изгиба при условной гибкости 3,14",
  },
  bucklingCurve(constant(ELASTIC), ρ),
);

const β = value("β", "1", { en: "Factor of the slenderness", ru: "Коэффициент, учитывающий гибкость" }, (calc) =>
  isSlender(calc) ? formula`sqrt(${φc} / ${φy})` : constant(1),
);

function asColumn(calc: Calc, eccentricity: Amount): Formula {
  const a = atMost(calc.get(eccentricity), 1) ? constant(0.7) : formula`0.65 + 0.05 * ${eccentricity}`;
  return formula`${β} / (1 + ${a} * ${eccentricity})`;
}

function asBeam(eccentricity: Amount): Formula {
  return formula`1 / (1 + ${eccentricity} * ${φy} / ${beamFactor})`;
}

const c5 = value("c_5", "1", { en: "The factor at m = 5", ru: "Коэффициент при m = 5" }, (calc) =>
  asColumn(calc, constant(5)),
);

const c10 = value("c_10", "1", { en: "The factor at m = 10", ru: "Коэффициент при m = 10" }, asBeam(constant(10)));

function byEccentricity(calc: Calc): Formula {
  if (atMost(calc.get(m), 5)) return asColumn(calc, m);
  return atLeast(calc.get(m), 10) ? asBeam(m) : formula`${c5} * (2 - 0.2 * ${m}) + ${c10} * (0.2 * ${m} - 1)`;
}

export const outOfPlaneFactor = value(
  "c",
  "1",
  { en: "Factor of the moment's effect", ru: "Коэффициент влияния момента", ref: "СНиП (57)–(60)", mark: "restored" },
  (calc) => (isSlender(calc) ? formula`min(${byEccentricity(calc)}, ${outOfPlaneFactorLimit})` : byEccentricity(calc)),
);

export const outOfPlaneStress = value(
  "σ_c",
  "MPa",
  {
    en: "Stress for stability out of the moment's plane",
    ru: "Напряжение при проверке из плоскости момента",
    ref: "СНиП (56)",
  },
  formula`${N} / (${outOfPlaneFactor} * ${φy} * ${A})`,
);
