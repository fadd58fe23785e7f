/**
 * Dry and superheated steam after IAPWS-IF97 (region 2), and its viscosity after IAPWS 2008 without the critical term.
 * Figures are in base units, but for the enthalpy, which is in kJ/kg.
 */
import { atLeast, atMost, fromBase, toBase } from "../calc/index.ts";
import { IDEAL_TERMS, RESIDUAL_TERMS, SATURATION, VISCOSITY_TERMS } from "./steam-tables.ts";

const GAS_CONSTANT = 0.461526;
const ZERO_CELSIUS = 273.15;
const LEAST_PRESSURE = toBase(611.3, "Pa");
const GREATEST_PRESSURE = 100;
const GREATEST_TEMPERATURE = 800;
/** Above this pressure the near-critical region 3 lies between water and region 2. */
const NEAR_CRITICAL_PRESSURE = 16.5292;
const TEMPERATURE_TOLERANCE = 1e-6;

function total<T>(terms: readonly T[], term: (each: T) => number): number {
  return terms.reduce((sum, each) => sum + term(each), 0);
}

export function saturationTemperature(p: number): number {
  const [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10] = SATURATION;
  const β = p ** 0.25;
  const E = β ** 2 + n3 * β + n6;
  const F = n1 * β ** 2 + n4 * β + n7;
  const G = n2 * β ** 2 + n5 * β + n8;
  const D = (2 * G) / (-F - Math.sqrt(F ** 2 - 4 * E * G));
  return (n10 + D - Math.sqrt((n10 + D) ** 2 - 4 * (n9 + n10 * D))) / 2 - ZERO_CELSIUS;
}

function leastTemperature(p: number): number {
  if (p <= NEAR_CRITICAL_PRESSURE) return saturationTemperature(p);
  return 572.54459862746 + Math.sqrt((p - 13.91883977887) / 1.0192970039326e-3) - ZERO_CELSIUS;
}

/** Whether the functions below hold: not for water, wet steam or the near-critical region. */
export function isDrySteam(p: number, t: number): boolean {
  return (
    atLeast(p, LEAST_PRESSURE) &&
    atMost(p, GREATEST_PRESSURE) &&
    atLeast(t, leastTemperature(p)) &&
    atMost(t, GREATEST_TEMPERATURE)
  );
}

export function steamVolume(p: number, t: number): number {
  const T = t + ZERO_CELSIUS;
  const residual = total(RESIDUAL_TERMS, ([I, J, n]) => n * I * p ** I * (540 / T - 0.5) ** J);
  return toBase(((GAS_CONSTANT * T) / fromBase(p, "kPa")) * (1 + residual), "m3/kg");
}

export function steamEnthalpy(p: number, t: number): number {
  const τ = 540 / (t + ZERO_CELSIUS);
  const ideal = total(IDEAL_TERMS, ([J, n]) => n * J * τ ** (J - 1));
  const residual = total(RESIDUAL_TERMS, ([I, J, n]) => n * J * p ** I * (τ - 0.5) ** (J - 1));
  return GAS_CONSTANT * 540 * (ideal + residual);
}

/** The kinematic viscosity, from the specific volume and the temperature. */
export function steamViscosity(volume: number, t: number): number {
  const v = fromBase(volume, "m3/kg");
  const θ = (t + ZERO_CELSIUS) / 647.096;
  const d = 1 / (322 * v);
  const dilute = (1e-4 * Math.sqrt(θ)) / (1.67752 + 2.20462 / θ + 0.6366564 / θ ** 2 - 0.241605 / θ ** 3);
  const dense = Math.exp(d * total(VISCOSITY_TERMS, ([i, j, H]) => H * (1 / θ - 1) ** i * (d - 1) ** j));
  return toBase(dilute * dense * v, "m2/s");
}

/** The temperature of dry steam with this enthalpy, by bisection; none where there is no such steam. */
export function steamTemperature(p: number, enthalpy: number): number | undefined {
  let [low, high] = [leastTemperature(p), GREATEST_TEMPERATURE];
  if (!isDrySteam(p, high) || enthalpy < steamEnthalpy(p, low) || enthalpy > steamEnthalpy(p, high)) return undefined;
  while (high - low > TEMPERATURE_TOLERANCE) {
    const middle = (low + high) / 2;
    if (steamEnthalpy(p, middle) < enthalpy) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
