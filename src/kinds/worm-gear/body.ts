import {
  above,
  atMost,
  below,
  type Calc,
  constant,
  type Formula,
  formula,
  largest,
  method,
  outOfRange,
  value,
} from "../../calc/index.ts";
import { inTable } from "../../methods/gears/terms.ts";
import { shift } from "./geometry.ts";
import { sizes, wheel, worm } from "./inputs.ts";
import { finish, isBronze } from "./material.ts";
import { rimThicknesses } from "./tables.ts";

const { module: m } = sizes;
const [z1, z2] = [worm.starts, wheel.teeth];

const ROW_STEP = 0.5;

/** Table 3.24: the threaded length in modules, for one or two starts and for more. */
const LENGTHS: readonly (readonly [x: number, few: Formula, many: Formula])[] = [
  [-1, formula`10.5 + ${z1}`, formula`10.5 + ${z1}`],
  [-0.5, formula`8 + 0.06 * ${z2}`, formula`9.5 + 0.09 * ${z2}`],
  [0, formula`11 + 0.06 * ${z2}`, formula`12.5 + 0.09 * ${z2}`],
  [0.5, formula`11 + 0.1 * ${z2}`, formula`12.5 + 0.1 * ${z2}`],
  [1, formula`12 + 0.1 * ${z2}`, formula`13 + 0.1 * ${z2}`],
];

const lengthInModules = value(
  "b_1/m",
  "1",
  { en: "Threaded length in modules", ru: "Длина нарезанной части в модулях", ref: inTable("3.24") },
  (calc) => {
    const x = calc.get(shift);
    if (above(Math.abs(x), 1)) {
      return outOfRange({
        en: "table 3.24 covers shifts within ±1",
        ru: "табл. 3.24 охватывает смещения в пределах ±1",
      });
    }
    const hasFewStarts = atMost(calc.get(z1), 2);
    if (!hasFewStarts && below(x, -0.5))
      calc.note("unconfirmed", { en: "Table 3.24, x = −1", ru: "Табл. 3.24, x = −1" });
    const neighbours = LENGTHS.filter(([row]) => below(Math.abs(x - row), ROW_STEP));
    return largest(neighbours.map(([, few, many]) => (hasFewStarts ? few : many)));
  },
);

function toolRunOut(calc: Calc): Formula {
  if (below(calc.get(m), 10)) return constant(25, "mm");
  return constant(atMost(calc.get(m), 16) ? 35 : 50, "mm");
}

export const requiredWormLength = value(
  "[b_1]",
  "mm",
  { en: "Required threaded length", ru: "Требуемая длина нарезанной части", ref: inTable("3.24") },
  (calc) => {
    const meshing = formula`${lengthInModules} * ${m}`;
    return calc.is(finish, "turned") ? meshing : formula`${meshing} + ${toolRunOut(calc)}`;
  },
);

export const offWholePitches = value(
  "Δb_1",
  "mm",
  { en: "Distance from a whole number of pitches", ru: "Отклонение от целого числа шагов", internal: true },
  formula`abs(${worm.length} - pi * ${m} * round(${worm.length} / (pi * ${m})))`,
);

const rimInModules = value(
  "δ_в/m",
  "1",
  { en: "Rim thickness in modules", ru: "Толщина венца в модулях" },
  rimThicknesses.lookUp("modules", m),
);

export const requiredRimThickness = value(
  "[δ_в]",
  "mm",
  { en: "Required rim thickness", ru: "Требуемая толщина венца", ref: "3.14", when: isBronze },
  formula`${rimInModules} * ${m}`,
);

/** With a Latin or a Cyrillic letter. */
const THREAD = /^[MМ]([1-9]\d*(?:[.,]\d+)?)$/;

export const screwDiameter = value(
  "d_вт",
  "mm",
  { en: "Diameter of the screws", ru: "Диаметр винтов", internal: true },
  (calc) => {
    const diameter = THREAD.exec(calc.get(wheel.screws.size))?.[1];
    if (!diameter) return outOfRange({ en: "the thread is not metric", ru: "резьба не метрическая" });
    return method(
      { en: "from the thread's designation", ru: "по обозначению резьбы" },
      Number(diameter.replace(",", ".")),
    );
  },
);
