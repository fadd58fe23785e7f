import {
  above,
  type Calc,
  type Cell,
  constant,
  type Formula,
  fact,
  formula,
  largest,
  omitted,
  smallest,
  sum,
  type Values,
  value,
} from "../../calc/index.ts";
import { diameter } from "./bolt.ts";
import { bolts } from "./bolt-inputs.ts";
import { loads, pattern } from "./inputs.ts";

const { axialForce: F, shear: S, torque: T } = loads;

export const boltCount = value("z", "1", { en: "Number of bolts", ru: "Число болтов", internal: true }, (calc) =>
  calc.has(pattern) ? constant(calc.parts(pattern).length) : bolts.count,
);
const z = boltCount;

export const boltsStandApart = fact(
  { en: "The bolts are clear of one another", ru: "Болты не задевают друг друга", when: pattern },
  (calc) => {
    const d = calc.get(diameter);
    const points = calc.parts(pattern).map((name) => positionOf(calc, name));
    return points.every(([x, y], index) =>
      points.slice(0, index).every(([u, v]) => above(Math.hypot(x - u, y - v), d)),
    );
  },
);

export function positionOf(calc: Calc, name: string): readonly [x: number, y: number] {
  return [calc.get(pattern.x.at(name)), calc.get(pattern.y.at(name))];
}

function sumOfSquares(calc: Calc, length: Cell<number>): Formula {
  return sum(
    calc.across(pattern, length).map((each) => formula`${each}^2`),
    "mm2",
  );
}

interface Direction extends Values<"least" | "most" | "centre"> {
  readonly moment: Cell<number>;
  /** The tension of one bolt as the base tips about its far row. */
  readonly tension: Formula;
}

function along(axis: "x" | "y", moment: Cell<number>): Direction {
  const at = pattern[axis];
  const whole = { when: pattern, internal: true };
  const least = value(
    `${axis}_min`,
    "mm",
    { en: `First row along ${axis}`, ru: `Первый ряд вдоль ${axis}`, ...whole },
    (calc) => smallest(calc.across(pattern, at)),
  );
  const most = value(
    `${axis}_max`,
    "mm",
    { en: `Last row along ${axis}`, ru: `Последний ряд вдоль ${axis}`, ...whole },
    (calc) => largest(calc.across(pattern, at)),
  );
  const centre = value(
    `${axis}_c`,
    "mm",
    { en: `Centroid along ${axis}`, ru: `Центр тяжести болтов по ${axis}`, ...whole },
    (calc) => formula`${sum(calc.across(pattern, at), "mm")} / ${z}`,
  );
  const arm = value(
    `l_${axis}`,
    "mm",
    {
      en: `Distance from the tipping row along ${axis}`,
      ru: `Расстояние от ребра опрокидывания вдоль ${axis}`,
      per: pattern,
    },
    (calc) => (calc.get(moment) > 0 ? formula`${at} - ${least}` : formula`${most} - ${at}`),
  );
  const squares = value(
    `Σl_${axis}^2`,
    "mm2",
    { en: `Sum of the squared distances along ${axis}`, ru: `Сумма квадратов расстояний вдоль ${axis}` },
    (calc) => sumOfSquares(calc, arm),
  );
  return { least, most, centre, moment, tension: formula`abs(${moment}) * ${arm} / ${squares}` };
}

const [alongX, alongY] = [along("x", loads.tippingX), along("y", loads.tippingY)];
export const { least: leastX, most: largestX, centre: centroidX } = alongX;
export const { least: leastY, most: largestY, centre: centroidY } = alongY;

const tipped = (calc: Calc): Direction[] => [alongX, alongY].filter(({ moment }) => calc.get(moment) !== 0);

export const tension = value(
  "Q_i",
  "N",
  {
    en: "External tension of the bolt",
    ru: "Внешняя растягивающая нагрузка на болт",
    ref: "(8.18)–(8.21)",
    per: pattern,
    mark: "restored",
  },
  (calc) => sum([formula`${F} / ${z}`, ...tipped(calc).map((direction) => direction.tension)], "N"),
);

export const boltTension = value(
  "Q_t",
  "N",
  { en: "Tension of the worst bolt", ru: "Растягивающая нагрузка на наиболее нагруженный болт", mark: "restored" },
  (calc) => {
    if (calc.has(pattern)) return largest(calc.across(pattern, tension));
    // A moment that fails to arrive from another component must not pass for zero.
    return tipped(calc).length > 0 ? omitted() : formula`${F} / ${z}`;
  },
);

const r = value(
  "r",
  "mm",
  { en: "Distance from the centroid", ru: "Расстояние от центра тяжести болтов", per: pattern },
  formula`sqrt((${pattern.x} - ${centroidX})^2 + (${pattern.y} - ${centroidY})^2)`,
);

const largestRadius = value(
  "r_max",
  "mm",
  { en: "Distance of the farthest bolt", ru: "Расстояние до наиболее удалённого болта" },
  (calc) => largest(calc.across(pattern, r)),
);

const squaredRadii = value(
  "Σr^2",
  "mm2",
  { en: "Sum of the squared distances from the centroid", ru: "Сумма квадратов расстояний от центра тяжести" },
  (calc) => sumOfSquares(calc, r),
);

export const boltShear = value(
  "S_б",
  "N",
  { en: "Shear on the worst bolt", ru: "Сдвигающая сила на наиболее нагруженный болт", ref: "8.5.4", mark: "restored" },
  (calc) => {
    if (calc.get(T) === 0) return formula`${S} / ${z}`;
    if (calc.has(pattern)) return formula`${S} / ${z} + ${T} * ${largestRadius} / ${squaredRadii}`;
    return formula`${S} / ${z} + 2 * ${T} / (${z} * ${bolts.circleDiameter})`;
  },
);
