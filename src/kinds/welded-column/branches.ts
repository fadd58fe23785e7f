import { assume, constant, formula, noted, outOfRange, value } from "../../calc/index.ts";
import { bucklingOf } from "../../methods/buckling/bars.ts";
import { bendingMoment as M, material, force as N, shear } from "./inputs.ts";
import { plateStrengths, designResistance as Ry, yieldStrain as ρ } from "./material.ts";
import { battens, lacing, section } from "./section-inputs.ts";
import {
  aboutFreeAxis,
  branchCount,
  branchSlenderness,
  hasTwoBranches,
  isBent,
  reducedSlenderness,
  slendernessX,
} from "./shaft.ts";

const { branchArea: A1, axisDistance: b } = section;

const BENT_BRANCHES = outOfRange({
  en: "battened branches under a moment bend between the battens, which the method does not cover; use lacing",
  ru: "ветви на планках при действии момента испытывают местный изгиб, который методика не охватывает; примените решётку",
});

export const branchSlendernessLimit = value(
  "[λ_1]",
  "1",
  { en: "Limit of a branch's slenderness", ru: "Предельная гибкость ветви", ref: "СНиП, 5.6", mark: "unconfirmed" },
  (calc) => {
    if (calc.given(battens)) return constant(40);
    return isBent(calc) ? constant(80) : formula`min(80, ${reducedSlenderness})`;
  },
);

export const branchForce = value("N_1", "N", { en: "Force in a branch", ru: "Усилие в ветви" }, (calc) => {
  const share = formula`${N} / ${branchCount(calc)}`;
  if (!isBent(calc)) return share;
  return calc.given(battens) ? BENT_BRANCHES : formula`${share} + ${M} / ${b}`;
});

const governingSlenderness = value(
  "λ_b",
  "1",
  { en: "Largest slenderness of a branch", ru: "Наибольшая гибкость ветви" },
  (calc) => (hasTwoBranches(calc) ? formula`max(${branchSlenderness}, ${slendernessX})` : branchSlenderness),
);

const ofBranch = bucklingOf(governingSlenderness, ρ, { subscript: "1", of: { en: "branch", ru: "ветвь" } });

export const branchStress = value(
  "σ_1",
  "MPa",
  { en: "Stress for the stability of a branch", ru: "Напряжение при проверке устойчивости ветви" },
  formula`${branchForce} / (${A1} * ${ofBranch.bucklingFactor})`,
);

export const notionalShear = value(
  "Q_fic",
  "N",
  {
    en: "Notional shear",
    ru: "Условная поперечная сила",
    mark: "restored",
    departure: {
      en: "The textbook's formula for the notional shear has lost its power of ten and the division by φ; that of СНиП II-23-81* is used.",
      ru: "В формуле учебника для условной поперечной силы утрачены степень десяти и деление на φ; принята формула СНиП II-23-81*.",
    },
  },
  formula`7.15 * (2330 - ${material.modulus} / ${Ry}) * ${N} / (10^6 * ${aboutFreeAxis.bucklingFactor})`,
);

export const designShear = value(
  "Q_d",
  "N",
  { en: "Shear on the battens or lacing", ru: "Поперечная сила для расчёта планок или решётки" },
  formula`max(${notionalShear}, ${shear})`,
);

export const battenForce = value(
  "F",
  "N",
  { en: "Shear in a batten", ru: "Перерезывающая сила в планке", mark: "restored", when: battens },
  formula`${designShear} * ${battens.pitch} / (2 * ${b})`,
);

export const battenMoment = value(
  "M_s",
  "N*mm",
  { en: "Moment in a batten", ru: "Изгибающий момент в планке", mark: "restored", when: battens },
  formula`${designShear} * ${battens.pitch} / 4`,
);

export const battenStress = value(
  "σ_s",
  "MPa",
  { en: "Stress in a batten", ru: "Напряжение в планке", when: battens },
  formula`6 * ${battenMoment} / (${battens.thickness} * ${battens.width}^2)`,
);

export const battenStressLimit = plateStrengths(battens.thickness, { en: "batten", ru: "планка" }).normalStressLimit;

export const lacingSlenderness = value(
  "λ_d",
  "1",
  { en: "Slenderness of a diagonal", ru: "Гибкость раскоса", when: lacing },
  formula`${b} / (sin(${lacing.angle}) * ${lacing.minRadius})`,
);

export const lacingForce = value(
  "N_d",
  "N",
  { en: "Force in a diagonal", ru: "Усилие в раскосе", when: lacing },
  formula`${designShear} / (2 * sin(${lacing.angle}))`,
);

const ofDiagonal = bucklingOf(lacingSlenderness, ρ, { subscript: "d", of: { en: "diagonal", ru: "раскос" } });

export const lacingStress = value(
  "σ_d",
  "MPa",
  { en: "Stress for the stability of a diagonal", ru: "Напряжение при проверке устойчивости раскоса", when: lacing },
  formula`${lacingForce} / (${ofDiagonal.bucklingFactor} * ${lacing.area})`,
);

const γcd = value(
  "γ_cd",
  "1",
  { en: "Service factor of a diagonal", ru: "Коэффициент условий работы раскоса" },
  assume(lacing.serviceFactor, noted("unconfirmed", undefined, constant(0.75))),
);

export const lacingStressLimit = value(
  "R_d",
  "MPa",
  { en: "Limit of stress in a diagonal", ru: "Предельное напряжение в раскосе", when: lacing, internal: true },
  formula`${Ry} * ${γcd}`,
);
