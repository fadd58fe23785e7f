import { type Dimension, UNITS, type Unit } from "../calc/units.ts";
import { foldAlphabets } from "./look-alikes.ts";

/** One way to understand a typed unit. */
export interface Reading {
  readonly size: number;
  readonly dimension: Dimension;
  /** What its dimension does not tell. */
  readonly nature?: "angle" | "turn" | "celsius" | "fahrenheit" | Extract<Unit, "HB" | "HRC" | "HV">;
  /** Its dimension if each mass in it stood for that mass's weight. */
  readonly asWeight?: Dimension;
}

const INCH = 25.4;
const POUND_FORCE = 4.4482216152605;

/** Spellings, and their size as a multiple of a unit that results use. */
// biome-ignore format: a table
const ATOMS: readonly (readonly [spellings: string, times: number, unit: Unit, nature?: Reading["nature"]])[] = [
  ["um μm мкм micron", 1, "um"], ["mm мм", 1, "mm"], ["cm см", 1, "cm"], ["dm дм", 10, "cm"], ["m м", 1, "m"],
  ["km км", 1e3, "m"], ['in inch inches " дюйм дюйма дюймов', INCH, "mm"], ["ft", 12 * INCH, "mm"],
  ["l L л", 1, "l"], ["ml мл", 1, "cm3"],
  ["N Н", 1, "N"], ["daN даН", 10, "N"], ["kN кН", 1, "kN"], ["MN МН", 1, "MN"], ["kgf kp кгс", 1, "kgf"], ["tf тс", 1, "tf"],
  ["lbf", POUND_FORCE, "N"], ["kip", POUND_FORCE, "kN"],
  ["Nmm Нмм", 1, "N*mm"], ["Nm Нм", 1, "N*m"], ["kNm кНм", 1, "kN*m"], ["kgfm", 1, "kgf*m"],
  ["Pa Па", 1, "Pa"], ["kPa кПа", 1, "kPa"], ["MPa МПа", 1, "MPa"], ["GPa ГПа", 1, "GPa"], ["bar бар", 1, "bar"],
  ["mbar мбар", 1e-3, "bar"], ["psi", POUND_FORCE / INCH ** 2, "MPa"], ["ksi", POUND_FORCE / INCH ** 2, "GPa"],
  ["W Вт", 1, "W"], ["kW кВт", 1, "kW"], ["MW МВт", 1e3, "kW"], ["hp", 745.69987158227, "W"], ["л.с. л.с", 735.49875, "W"],
  ["s sec с сек", 1, "s"], ["min мин", 1, "min"], ["h hr hour hours ч час часа часов", 1, "h"],
  ["year years yr год года лет", 1, "year"], ["Hz Гц", 1, "1/s"],
  ["rpm", 1, "rpm", "turn"], ["rev r об", 1, "1", "turn"],
  ["deg degree degrees ° град", 1, "deg", "angle"], ["'", 1 / 60, "deg", "angle"], ['"', 1 / 3600, "deg", "angle"],
  ["rad рад", 1, "rad", "angle"], ["mrad мрад", 1e-3, "rad", "angle"],
  ["K К", 1, "K"], ["degC °C °С C", 1, "K", "celsius"], ["degF °F", 5 / 9, "K", "fahrenheit"],
  ["g г", 1e-3, "kg"], ["kg кг", 1, "kg"], ["t т", 1, "t"], ["lb", 0.45359237, "kg"],
  ["cSt сСт", 1, "mm2/s"], ["%", 1, "%"],
  ["HB HBW", 1, "HB", "HB"], ["HRC HRCэ", 1, "HRC", "HRC"], ["HV", 1, "HV", "HV"],
];

/** Milli- or mega-: here a wrong guess at the case is a factor of a thousand million, so none is made. */
const CASE_DECIDES = /(?<![a-zа-я])(?:m[nN]|Mn|m[wW]|Mw|mPa|м[нН]|Мн|мВт|мвт|мПа)(?![a-zа-я])/;

const exact = new Map<string, Reading[]>();
const loose = new Map<string, Reading[]>();
for (const [spellings, times, unit, nature] of ATOMS) {
  const { size, dimension, measure } = UNITS[unit];
  const reading = {
    size: size * times,
    dimension,
    nature,
    asWeight: measure === "mass" ? UNITS.N.dimension : dimension,
  };
  for (const spelling of spellings.split(" ")) {
    exact.set(spelling, [...(exact.get(spelling) ?? []), reading]);
    loose.set(foldAlphabets(spelling), [...(loose.get(foldAlphabets(spelling)) ?? []), reading]);
  }
}

const ONE: Reading = { size: 1, dimension: 0, asWeight: 0 };
const FACTOR = /^([^\d^]+?)(?:\^?\(?(-?[1-4])\)?)?$/;
const MOST_FACTORS = 4;

export function hangsOnCase(spelling: string): boolean {
  return CASE_DECIDES.test(spelling);
}

/**
 * Every reading of a product or quotient of units, such as `кгс/мм^2` or `N m`.
 * A loose reading forgives letter case and look-alikes. All that follows a slash is the denominator.
 */
export function readingsOf(spelling: string, strictness: "exact" | "loose"): Reading[] {
  const atoms = (name: string): Reading[] =>
    (strictness === "exact" ? exact.get(name) : loose.get(foldAlphabets(name))) ?? [];
  const whole = atoms(spelling.replaceAll(" ", ""));
  if (whole.length > 0) return whole;
  const factors = spelling
    .replace(/° (?=[CСF])/, "°")
    .split("/")
    .flatMap((side, index) =>
      side
        .trim()
        .replace(/^\((.*)\)$/, "$1")
        .split(/[·*. ]+|-(?!\d)/)
        .filter((name) => name !== "" && name !== "1")
        .map((name) => ({ name, sign: index > 0 ? -1 : 1 })),
    );
  if (factors.length === 0 || factors.length > MOST_FACTORS || spelling.endsWith("/")) return [];
  return factors.reduce(
    (readings, { name, sign }) => {
      const [, atom = "", power = "1"] = FACTOR.exec(name) ?? [];
      const exponent = sign * Number(power);
      // An angle or a percentage has no powers: 12°3 must not read as twelve cubic degrees.
      const canFollow = (soFar: Reading, next: Reading): boolean =>
        next.dimension !== 0 || (exponent === 1 && soFar === ONE);
      return readings.flatMap((soFar) =>
        atoms(atom)
          .filter((next) => canFollow(soFar, next))
          .map((next) => times(soFar, next, exponent)),
      );
    },
    [ONE],
  );
}

function times(a: Reading, b: Reading, power: number): Reading {
  return {
    size: a.size * b.size ** power,
    dimension: a.dimension + b.dimension * power,
    nature: a.nature ?? b.nature,
    asWeight: (a.asWeight ?? 0) + (b.asWeight ?? 0) * power,
  };
}
