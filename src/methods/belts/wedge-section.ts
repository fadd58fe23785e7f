import {
  above,
  type Calc,
  type Cell,
  type Definition,
  formula,
  type Grid,
  method,
  noted,
  type Recipe,
  type Text,
  type Value,
  value,
} from "../../calc/index.ts";
import { MIN_CENTER_DISTANCE } from "../open-drive/terms.ts";
import { alternativeOf, isAmong, nearestOf } from "../series.ts";
import { largePulley, smallPulley } from "./inputs.ts";
import { length as L } from "./wedge-inputs.ts";
import { FIRST_LENGTHS, LONGEST_PRINTED_LENGTH, SECOND_LENGTHS, type SECTION_COLUMNS } from "./wedge-tables.ts";

const { diameter: d1 } = smallPulley;
const { diameter: d2 } = largePulley;

/** What sets V-belts and poly-V belts apart in the method that they share. */
export interface WedgeBelt<Section extends string = string> {
  readonly section: Cell<Section>;
  readonly sections: { lookUp(column: keyof typeof SECTION_COLUMNS, section: Cell<string>): Recipe<number> };
  readonly ratings: Readonly<Record<Section, Grid>>;
  readonly torqueCorrections: Grid;
  /** Normal V-belts have length factors of their own, and a second series of lengths. */
  readonly isNormal: (calc: Calc) => boolean;
  readonly maxSpeed: Definition<number>;
  readonly maxPower: Definition<number>;
  /** The travel that takes up the stretch, as a share of the length. */
  readonly takeUp: number;
  /** The travel that lets the belt be put on, as a share of its length. */
  readonly fitting: number;
}

interface Series extends Text {
  readonly lengths: readonly number[];
}

const R20: Series = { en: "series R20, 400 to 14 000 mm", ru: "ряд R20, от 400 до 14 000 мм", lengths: FIRST_LENGTHS };

const R40: Series = {
  en: "series R40, 400 to 15 000 mm",
  ru: "ряд R40, от 400 до 15 000 мм",
  lengths: [...FIRST_LENGTHS, ...SECOND_LENGTHS].sort((a, b) => a - b),
};

function standardLength(calc: Calc, series: Series, choose: typeof nearestOf): Recipe<number> {
  const length = choose(series.lengths, calc.get(L));
  const found = method(series, length);
  return above(length, LONGEST_PRINTED_LENGTH) ? noted("restored", series, found) : found;
}

/** The lengths, distances and torques that suit a section. */
export function rangesOf({ section, sections, isNormal, fitting }: WedgeBelt): Record<string, Value<number>> {
  const h = value("h", "mm", { en: "Height of the section", ru: "Высота сечения" }, sections.lookUp("height", section));
  const seriesOf = (calc: Calc): Series => (isNormal(calc) ? R40 : R20);
  return {
    minCenterDistance: value(
      "a_min",
      "mm",
      { ...MIN_CENTER_DISTANCE, ref: "(2.23)" },
      formula`0.55 * (${d1} + ${d2}) + ${h}`,
    ),
    maxCenterDistance: value(
      "a_max",
      "mm",
      { en: "Largest centre distance", ru: "Наибольшее межосевое расстояние", ref: "(2.23)" },
      formula`2 * (${d1} + ${d2})`,
    ),
    requiredDecrease: value(
      "[Δa_−]",
      "mm",
      { en: "Travel needed to put the belt on", ru: "Требуемое уменьшение межосевого расстояния для надевания ремня" },
      formula`${fitting} * ${L}`,
    ),
    nearestStandardLength: value(
      "L_станд",
      "mm",
      { en: "Nearest standard length", ru: "Ближайшая стандартная длина", ref: "2.3.2", internal: true },
      (calc) => standardLength(calc, seriesOf(calc), nearestOf),
    ),
    otherStandardLength: value(
      "L′_станд",
      "mm",
      {
        en: "Neighbouring standard length",
        ru: "Соседняя стандартная длина",
        internal: true,
        when: (calc) => !isAmong(seriesOf(calc).lengths, calc.get(L)),
      },
      (calc) => standardLength(calc, seriesOf(calc), alternativeOf),
    ),
    minLength: value(
      "[L]_min",
      "mm",
      { en: "Shortest belt of the section", ru: "Наименьшая длина ремней этого сечения", internal: true },
      sections.lookUp("minLength", section),
    ),
    maxLength: value(
      "[L]_max",
      "mm",
      { en: "Longest belt of the section", ru: "Наибольшая длина ремней этого сечения", internal: true },
      sections.lookUp("maxLength", section),
    ),
    maxTorque: value(
      "[T_1]",
      "N*m",
      { en: "Largest torque advised for the section", ru: "Наибольший момент для этого сечения", internal: true },
      sections.lookUp("maxTorque", section),
    ),
  };
}
