import { assume, atMost, constant, equal, formula, method, value } from "../../calc/index.ts";
import { eitherMember, ratioDeviationOf } from "../../methods/gears/duty.ts";
import { inTable, TERMS } from "../../methods/gears/terms.ts";
import { nearestOf } from "../../methods/series.ts";
import { duty, members, sizes, wheel, worm } from "./inputs.ts";

const { module: m, diameterFactor: q } = sizes;
const [z1, z2] = [worm.starts, wheel.teeth];
const TABLE_3_23 = { ref: inTable("3.23") };
const OF_MEMBER = { ...TABLE_3_23, per: members };

export const ratio = value("u", "1", { ...TERMS.ratio, ref: "(3.78)" }, formula`${z2} / ${z1}`);

export const ratioDeviation = ratioDeviationOf(ratio, duty.nominalRatio);

const unshifted = formula`0.5 * ${m} * (${q} + ${z2})`;

export const centerDistance = value(
  "a_w",
  "mm",
  { ...TERMS.centerDistance, ref: "(3.69)" },
  assume(sizes.centerDistance, unshifted),
);

export const shift = value("x", "1", { ...TERMS.shift, ref: "(3.71)" }, (calc) =>
  // Noise about zero would choose another row of table 3.24.
  equal(calc.get(centerDistance), calc.get(unshifted))
    ? constant(0)
    : formula`${centerDistance} / ${m} - 0.5 * (${q} + ${z2})`,
);

const x = shift;

export const pitchDiameter = value(
  "d",
  "mm",
  { ...TERMS.pitchDiameter, ...OF_MEMBER },
  eitherMember(formula`${q} * ${m}`, formula`${z2} * ${m}`),
);

const d = pitchDiameter;

export const workingDiameter = value(
  "d_w",
  "mm",
  { ...TERMS.workingDiameter, ...OF_MEMBER },
  eitherMember(formula`(${q} + 2 * ${x}) * ${m}`, d),
);

export const tipDiameter = value(
  "d_a",
  "mm",
  { ...TERMS.tipDiameter, ...OF_MEMBER },
  eitherMember(formula`${d} + 2 * ${m}`, formula`${d} + 2 * (1 + ${x}) * ${m}`),
);

export const rootDiameter = value(
  "d_f",
  "mm",
  { ...TERMS.rootDiameter, ...OF_MEMBER },
  eitherMember(formula`${d} - 2.4 * ${m}`, formula`${d} - 2.4 * ${m} + 2 * ${x} * ${m}`),
);

export const maxWheelOuterDiameter = value(
  "[d_aM2]",
  "mm",
  {
    en: "Largest outside diameter of the wheel",
    ru: "Предельный наибольший диаметр колеса",
    ...TABLE_3_23,
    mark: "restored",
  },
  formula`${tipDiameter.at("wheel")} + 6 * ${m} / (${z1} + 2)`,
);

export const maxFaceWidth = value(
  "[b_2]",
  "mm",
  { en: "Largest face width", ru: "Наибольшая ширина венца", ...TABLE_3_23 },
  (calc) => formula`${atMost(calc.get(z1), 3) ? 0.75 : 0.67} * ${tipDiameter.at("worm")}`,
);

export const wrapDiameter = value(
  "d_о",
  "mm",
  { en: "Diameter at which the wheel wraps the worm", ru: "Диаметр дуги обхвата червяка", internal: true },
  formula`${tipDiameter.at("worm")} - 0.5 * ${m}`,
);

export const wrapAngle = value(
  "2δ",
  "deg",
  { en: "Wrap angle", ru: "Условный угол обхвата", ...TABLE_3_23 },
  formula`2 * asin(${sizes.faceWidth} / ${wrapDiameter})`,
);

export const leadAngle = value(
  "γ",
  "deg",
  { en: "Lead angle", ru: "Делительный угол подъёма", ...TABLE_3_23 },
  formula`atan(${z1} / ${q})`,
);

export const workingLeadAngle = value(
  "γ_w",
  "deg",
  { en: "Working lead angle", ru: "Начальный угол подъёма", ...TABLE_3_23 },
  formula`atan(${z1} / (${q} + 2 * ${x}))`,
);

const DIAMETER_FACTORS = [6.3, 7.1, 8, 9, 10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25];

const standardFactor = value(
  "q_ст",
  "1",
  { en: "Standard diameter factor nearest to 0.25·z₂", ru: "Стандартный коэффициент диаметра, ближайший к 0,25·z₂" },
  (calc) =>
    method(
      { en: "the nearest of the standard series", ru: "ближайший из стандартного ряда" },
      nearestOf(DIAMETER_FACTORS, 0.25 * calc.get(z2)),
    ),
);

export const requiredDiameterFactor = value(
  "[q]",
  "1",
  { en: "Least diameter factor", ru: "Наименьший коэффициент диаметра", ref: "(3.82)" },
  formula`min(0.25 * ${z2}, ${standardFactor})`,
);
