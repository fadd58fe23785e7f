import {
  below,
  type Calc,
  type Cell,
  cases,
  constant,
  type Definition,
  type Formula,
  formula,
  largest,
  value,
} from "../../calc/index.ts";
import { bendingMoment, momentAt, shearAt } from "./forces.ts";
import { span as L, pointLoad, distributedLoad as q } from "./inputs.ts";
import { endSection } from "./section-inputs.ts";

const { force: P, wheelBase: c } = pointLoad;

/** Under two wheels the envelope of moments peaks short of midspan. */
const CREST = formula`(${q} * ${L}^2 / 2 + ${P} * (2 * ${L} - ${c})) / (${q} * ${L} + 4 * ${P})`;

/** Elsewhere the midspan station covers the crest: it takes the largest moment, in the main section. */
const isCrestNarrowed = (calc: Calc): boolean =>
  calc.given(endSection) && calc.given(c) && below(calc.get(CREST), calc.get(endSection.length));

export const stations = cases(
  { en: "Sections checked", ru: "Расчётные сечения" },
  {
    support: { en: "at the support", ru: "на опоре" },
    change: { en: "at the change", ru: "в месте изменения", when: (calc) => calc.given(endSection) },
    quarter: { en: "at the quarter", ru: "в четверти пролёта" },
    crest: { en: "at the peak of the moments", ru: "в месте наибольшего момента", when: isCrestNarrowed },
    midspan: { en: "at midspan", ru: "в середине пролёта" },
  },
);

const POSITIONS: Readonly<Record<string, Definition<number>>> = {
  support: constant(0, "mm"),
  change: endSection.length,
  quarter: formula`${L} / 4`,
  crest: CREST,
  midspan: formula`${L} / 2`,
};

export const stationPosition = value(
  "x",
  "mm",
  { en: "Distance from the support", ru: "Расстояние от опоры", per: stations, internal: true },
  (calc) => POSITIONS[calc.part] as Definition<number>,
);

export const stationMoment = value(
  "M_x",
  "kN*m",
  { en: "Bending moment", ru: "Изгибающий момент", per: stations, internal: true },
  (calc) => (calc.part === "midspan" ? bendingMoment : momentAt(calc, stationPosition)),
);

export const stationShear = value(
  "Q_x",
  "kN",
  { en: "Shear force", ru: "Поперечная сила", per: stations, internal: true },
  (calc) => shearAt(calc, stationPosition),
);

export function largestAtStations(cell: Cell<number>): (calc: Calc) => Formula {
  return (calc) => largest(calc.across(stations, cell));
}
