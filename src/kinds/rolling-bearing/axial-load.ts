import {
  type Amount,
  type Calc,
  type Cell,
  constant,
  type Definition,
  formula,
  method,
  noted,
  override,
  value,
} from "../../calc/index.ts";
import {
  angularTable,
  atTabulatedAngle,
  basicStaticRating,
  contactAngle,
  inCatalogue,
  isOpposed,
  isThrust,
  isType,
} from "./bearing.ts";
import { catalogue } from "./catalogue-tables.ts";
import { axialLoad, bearing, inducedFactor, mate, radialLoad } from "./inputs.ts";
import { steepBalls } from "./tables.ts";

/** A reaction that should be zero comes from a shaft's solution as less than this, in N. */
const NOISE = 1e-6;

export const acts = (calc: Calc, load: Cell<number>): boolean => calc.get(load) >= NOISE;

export function net(calc: Calc, load: Cell<number>): Amount {
  return acts(calc, load) ? load : constant(0, "N");
}

export function conicalParameter(calc: Calc): Definition<number> {
  const e = bearing.axialParameter;
  if (calc.get(inCatalogue)) return override(e, catalogue.lookUp("e", bearing.designation));
  return calc.given(e) ? e : formula`1.5 * tan(${bearing.contactAngle})`;
}

const taperParameter = value(
  "e",
  "1",
  { en: "Axial load parameter of the cone", ru: "Параметр осевого нагружения конического подшипника" },
  conicalParameter,
);

const SUCCESSIVE = {
  en: "root of e′ = e(e′·F_r/C_0) by table 6.1, by successive approximation",
  ru: "корень уравнения e′ = e(e′·F_r/C_0) по табл. 6.1, последовательными приближениями",
};

const REFINED = {
  en: "The source takes a first guess at e′ from fig. 6.2 and says to refine it by table 6.1. The end of that refinement is used.",
  ru: "В источнике первое приближение e′ берут по рис. 6.2 и уточняют по табл. 6.1. Здесь уточнение доведено до конца.",
};

function inducedFactorAt(load: Cell<number>): Definition<number> {
  return (calc) => {
    if (isType(calc, "tapered-roller")) return formula`0.83 * ${taperParameter}`;
    const table = angularTable(calc);
    if (table === steepBalls) return steepBalls.lookUp("e", contactAngle);
    const relativeLoad = calc.get(load) / calc.get(basicStaticRating);
    const parameterAt = (ratio: number): number => table.peek("e", ratio) ?? Number(table.rows.at(-1)?.[1]);
    // Each pass cuts the error at least in half, so these leave none.
    let e = 0.3;
    for (let pass = 0; pass < 50; pass++) e = parameterAt(e * relativeLoad);
    return noted("departure", REFINED, method(SUCCESSIVE, e));
  };
}

const ownFactor = value(
  "k_s",
  "1",
  { en: "Induced axial force over the radial load", ru: "Коэффициент осевой составляющей", ref: "(6.10), (6.11)" },
  atTabulatedAngle(override(inducedFactor, inducedFactorAt(radialLoad))),
);

const mateFactor = value(
  "k″_s",
  "1",
  {
    en: "Induced axial force of the other support over its radial load",
    ru: "Коэффициент осевой составляющей второй опоры",
    ref: "(6.10), (6.11)",
  },
  atTabulatedAngle(override(mate.inducedFactor, inducedFactorAt(mate.radialLoad))),
);

export const inducedLoad = value(
  "F_s",
  "N",
  { en: "Induced axial force", ru: "Осевая составляющая радиальной нагрузки", when: isOpposed },
  (calc) => formula`${ownFactor} * ${net(calc, radialLoad)}`,
);

export const mateInducedLoad = value(
  "F″_s",
  "N",
  { en: "Induced axial force of the other support", ru: "Осевая составляющая второй опоры", when: isOpposed },
  (calc) => formula`${mateFactor} * ${net(calc, mate.radialLoad)}`,
);

const ONE_SUPPORT = {
  en: "Only this support is checked here. Describe the other as a component of its own: the one that takes the thrust is not always the weaker.",
  ru: "Здесь проверена только эта опора. Вторую опишите отдельным компонентом: опора, воспринимающая осевую силу, не всегда слабейшая.",
};

function axialShare(calc: Calc): Definition<number> {
  if (!calc.get(isOpposed)) return net(calc, axialLoad);
  // A thrust that is given to both supports, as in a reversing drive, must not cancel.
  return acts(calc, axialLoad)
    ? formula`max(${inducedLoad}, ${mateInducedLoad} + ${axialLoad})`
    : formula`max(${inducedLoad}, ${mateInducedLoad} - ${mate.axialLoad})`;
}

export const bearingAxialLoad = value(
  "F_a",
  "N",
  { en: "Axial load on the bearing", ru: "Осевая нагрузка на подшипник" },
  (calc) => (calc.given(mate) ? noted("remark", ONE_SUPPORT, axialShare) : axialShare),
);

export const unsupportedLoad = value(
  "F",
  "N",
  {
    en: "Load in the direction that this type cannot take",
    ru: "Нагрузка в направлении, которое этот тип не воспринимает",
    internal: true,
    when: (calc) => isThrust(calc) || isType(calc, "cylindrical-roller"),
  },
  (calc) => (isThrust(calc) ? net(calc, radialLoad) : bearingAxialLoad),
);
