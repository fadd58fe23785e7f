/**
 * The exponents of length, force, time, temperature and hardness, as the digits of one number in base 64.
 * Multiplying quantities then adds their dimensions, and a power scales one, roots included.
 */
export type Dimension = number;

const LENGTH = 1;
const FORCE = 64;
const TIME = 64 ** 2;
const TEMPERATURE = 64 ** 3;
const HARDNESS = 64 ** 4;
const MASS = FORCE + 2 * TIME - LENGTH;

const KGF = 9.80665;

interface MeasureDefinition {
  readonly dimension: Dimension;
  readonly en: string;
  readonly ru: string;
  /** For each unit: its size in the base units (N, mm, s, rad, °C), and how it is printed in English and Russian. */
  readonly units: Readonly<Record<string, readonly [size: number, en: string, ru: string]>>;
}

// biome-ignore format: one measure to a paragraph
const MEASURES = {
  ratio: { dimension: 0, en: "a plain number", ru: "безразмерное число",
    units: { "1": [1, "", ""], "%": [0.01, "%", "%"] } },
  angle: { dimension: 0, en: "an angle", ru: "угол",
    units: { deg: [Math.PI / 180, "°", "°"], rad: [1, "rad", "рад"] } },
  length: { dimension: LENGTH, en: "a length", ru: "длина",
    units: { mm: [1, "mm", "мм"], um: [1e-3, "µm", "мкм"], cm: [10, "cm", "см"], m: [1e3, "m", "м"] } },
  area: { dimension: 2 * LENGTH, en: "an area", ru: "площадь",
    units: { mm2: [1, "mm²", "мм²"], cm2: [1e2, "cm²", "см²"], m2: [1e6, "m²", "м²"] } },
  volume: { dimension: 3 * LENGTH, en: "a volume or section modulus", ru: "объём или момент сопротивления",
    units: { mm3: [1, "mm³", "мм³"], cm3: [1e3, "cm³", "см³"], m3: [1e9, "m³", "м³"], l: [1e6, "l", "л"] } },
  secondMoment: { dimension: 4 * LENGTH, en: "a second moment of area", ru: "момент инерции сечения",
    units: { mm4: [1, "mm⁴", "мм⁴"], cm4: [1e4, "cm⁴", "см⁴"], m4: [1e12, "m⁴", "м⁴"] } },
  force: { dimension: FORCE, en: "a force", ru: "сила",
    units: { N: [1, "N", "Н"], kN: [1e3, "kN", "кН"], MN: [1e6, "MN", "МН"], kgf: [KGF, "kgf", "кгс"],
      tf: [1e3 * KGF, "tf", "тс"] } },
  moment: { dimension: FORCE + LENGTH, en: "a moment", ru: "момент",
    units: { "N*mm": [1, "N·mm", "Н·мм"], "N*m": [1e3, "N·m", "Н·м"], "kN*m": [1e6, "kN·m", "кН·м"],
      "kgf*mm": [KGF, "kgf·mm", "кгс·мм"], "kgf*m": [1e3 * KGF, "kgf·m", "кгс·м"] } },
  lineLoad: { dimension: FORCE - LENGTH, en: "a force per length", ru: "погонная сила",
    units: { "N/mm": [1, "N/mm", "Н/мм"], "N/m": [1e-3, "N/m", "Н/м"], "kN/m": [1, "kN/m", "кН/м"],
      "kgf/mm": [KGF, "kgf/mm", "кгс/мм"] } },
  stress: { dimension: FORCE - 2 * LENGTH, en: "a stress or pressure", ru: "напряжение или давление",
    units: { MPa: [1, "MPa", "МПа"], Pa: [1e-6, "Pa", "Па"], kPa: [1e-3, "kPa", "кПа"], GPa: [1e3, "GPa", "ГПа"],
      bar: [0.1, "bar", "бар"], "kgf/mm2": [KGF, "kgf/mm²", "кгс/мм²"], "kgf/cm2": [KGF / 100, "kgf/cm²", "кгс/см²"] } },
  power: { dimension: FORCE + LENGTH - TIME, en: "a power", ru: "мощность",
    units: { W: [1e3, "W", "Вт"], kW: [1e6, "kW", "кВт"] } },
  // The base is one revolution a second, so v = π·d·n and P = 2π·n·T hold as written.
  rotation: { dimension: -TIME, en: "a speed of rotation", ru: "частота вращения",
    units: { rpm: [1 / 60, "rpm", "об/мин"], "rad/s": [1 / (2 * Math.PI), "rad/s", "рад/с"] } },
  frequency: { dimension: -TIME, en: "a frequency", ru: "частота",
    units: { "1/s": [1, "s⁻¹", "с⁻¹"] } },
  speed: { dimension: LENGTH - TIME, en: "a speed", ru: "скорость",
    units: { "m/s": [1e3, "m/s", "м/с"] } },
  acceleration: { dimension: LENGTH - 2 * TIME, en: "an acceleration", ru: "ускорение",
    units: { "m/s2": [1e3, "m/s²", "м/с²"] } },
  time: { dimension: TIME, en: "a time", ru: "время",
    units: { s: [1, "s", "с"], min: [60, "min", "мин"], h: [3600, "h", "ч"], year: [8760 * 3600, "yr", "год"] } },
  temperature: { dimension: TEMPERATURE, en: "a temperature", ru: "температура",
    units: { degC: [1, "°C", "°C"] } },
  temperatureDifference: { dimension: TEMPERATURE, en: "a difference of temperatures", ru: "разность температур",
    units: { K: [1, "K", "К"] } },
  mass: { dimension: MASS, en: "a mass", ru: "масса",
    units: { kg: [1e-3, "kg", "кг"], t: [1, "t", "т"] } },
  lineMass: { dimension: MASS - LENGTH, en: "a mass per length", ru: "погонная масса",
    units: { "kg/m": [1e-6, "kg/m", "кг/м"] } },
  density: { dimension: MASS - 3 * LENGTH, en: "a density", ru: "плотность",
    units: { "kg/m3": [1e-12, "kg/m³", "кг/м³"] } },
  unitWeight: { dimension: FORCE - 3 * LENGTH, en: "a unit weight", ru: "удельный вес",
    units: { "N/m3": [1e-9, "N/m³", "Н/м³"], "kN/m3": [1e-6, "kN/m³", "кН/м³"] } },
  specificVolume: { dimension: 3 * LENGTH - MASS, en: "a specific volume", ru: "удельный объём",
    units: { "m3/kg": [1e12, "m³/kg", "м³/кг"] } },
  massFlow: { dimension: MASS - TIME, en: "a mass flow", ru: "массовый расход",
    units: { "kg/s": [1e-3, "kg/s", "кг/с"], "kg/h": [1e-3 / 3600, "kg/h", "кг/ч"], "t/h": [1 / 3600, "t/h", "т/ч"] } },
  volumeFlow: { dimension: 3 * LENGTH - TIME, en: "a volume flow", ru: "объёмный расход",
    units: { "l/min": [1e6 / 60, "l/min", "л/мин"] } },
  viscosity: { dimension: 2 * LENGTH - TIME, en: "a kinematic viscosity", ru: "кинематическая вязкость",
    units: { "mm2/s": [1, "mm²/s", "мм²/с"], "m2/s": [1e6, "m²/s", "м²/с"] } },
  expansion: { dimension: -TEMPERATURE, en: "a coefficient of expansion", ru: "коэффициент линейного расширения",
    units: { "1/K": [1, "K⁻¹", "К⁻¹"] } },
  compliance: { dimension: LENGTH - FORCE, en: "a compliance", ru: "податливость",
    units: { "mm/N": [1, "mm/N", "мм/Н"] } },
  heatTransfer: { dimension: FORCE - LENGTH - TIME - TEMPERATURE, en: "a heat transfer coefficient",
    ru: "коэффициент теплоотдачи", units: { "W/(m2*K)": [1e-3, "W/(m²·K)", "Вт/(м²·К)"] } },
  brinell: { dimension: HARDNESS, en: "a Brinell hardness", ru: "твёрдость по Бринеллю", units: { HB: [1, "HB", "HB"] } },
  rockwell: { dimension: HARDNESS, en: "a Rockwell hardness", ru: "твёрдость по Роквеллу", units: { HRC: [1, "HRC", "HRC"] } },
  vickers: { dimension: HARDNESS, en: "a Vickers hardness", ru: "твёрдость по Виккерсу", units: { HV: [1, "HV", "HV"] } },
} as const satisfies Record<string, MeasureDefinition>;

/** What a unit measures. Finer than a dimension: an angle is not a ratio, nor a temperature a difference. */
export type Measure = keyof typeof MEASURES;
export type Unit = { [M in Measure]: keyof (typeof MEASURES)[M]["units"] }[Measure];

interface UnitDefinition {
  readonly measure: Measure;
  readonly dimension: Dimension;
  readonly size: number;
  readonly en: string;
  readonly ru: string;
}

export const UNITS = Object.fromEntries(
  Object.entries<MeasureDefinition>(MEASURES).flatMap(([measure, { dimension, units }]) =>
    Object.entries(units).map(([unit, [size, en, ru]]) => [unit, { measure, dimension, size, en, ru }]),
  ),
) as Readonly<Record<Unit, UnitDefinition>>;

export const UNIT_NAMES = Object.keys(UNITS) as readonly Unit[];

export function toBase(value: number, unit: Unit): number {
  return value * UNITS[unit].size;
}

export function fromBase(value: number, unit: Unit): number {
  return value / UNITS[unit].size;
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  return Math.abs(a - b) < 1e-6;
}

export function sameMeasure(a: Unit, b: Unit): boolean {
  return UNITS[a].measure === UNITS[b].measure;
}

export function isHardness(unit: Unit): boolean {
  return UNITS[unit].dimension === HARDNESS;
}

export function unitsLike(unit: Unit): Unit[] {
  return UNIT_NAMES.filter((other) => sameMeasure(unit, other));
}

/** The unit in which to show a figure that declares none. */
export function usualUnit(dimension: Dimension): Unit | undefined {
  return UNIT_NAMES.find((unit) => sameDimension(UNITS[unit].dimension, dimension));
}

export function describeMeasure(unit: Unit | undefined): { readonly en: string; readonly ru: string } {
  if (!unit) return { en: "a quantity of another dimension", ru: "величина другой размерности" };
  return MEASURES[UNITS[unit].measure];
}
