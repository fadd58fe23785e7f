import { describe, expect, it } from "vitest";
import { fromBase, toBase } from "../../src/calc/units.ts";
import {
  isDrySteam,
  saturationTemperature,
  steamEnthalpy,
  steamTemperature,
  steamViscosity,
  steamVolume,
} from "../../src/materials/steam.ts";

const celsius = (kelvins) => kelvins - 273.15;

describe("the verification values of IAPWS", () => {
  it.each([
    [0.0035, 300, 39.4913866, 2549.91145],
    [0.0035, 700, 92.3015898, 3335.68375],
    [30, 700, 0.00542946619, 2631.49474],
  ])("volume and enthalpy at %d MPa and %d K", (p, T, v, h) => {
    expect(isDrySteam(p, celsius(T))).toBe(true);
    expect(fromBase(steamVolume(p, celsius(T)), "m3/kg") / v).toBeCloseTo(1, 8);
    expect(steamEnthalpy(p, celsius(T))).toBeCloseTo(h, 5);
    expect(steamTemperature(p, h)).toBeCloseTo(celsius(T), 4);
  });

  it.each([
    [0.1, 372.755919],
    [1, 453.035632],
    [10, 584.149488],
  ])("saturation at %d MPa", (p, T) => {
    expect(saturationTemperature(p)).toBeCloseTo(celsius(T), 6);
  });

  it.each([
    [433.15, 1, 14.538324],
    [873.15, 1, 32.619287],
    [873.15, 100, 35.802262],
  ])("viscosity at %d K and %d kg/m³", (T, density, microPascalSeconds) => {
    const kinematic = fromBase(steamViscosity(toBase(1 / density, "m3/kg"), celsius(T)), "m2/s");
    expect(kinematic * density * 1e6).toBeCloseTo(microPascalSeconds, 6);
  });
});

describe("the range", () => {
  it.each([
    ["water", 1, 179],
    ["the near-critical region", 25, 390],
    ["steam above 800 °C", 1, 801],
    ["a pressure below the triple point", 0.0006, 100],
    ["a pressure above 100 MPa", 101, 790],
  ])("leaves out %s", (_, p, t) => {
    expect(isDrySteam(p, t)).toBe(false);
  });

  it("finds no temperature for wet steam, or beyond the range", () => {
    expect(steamTemperature(1, 2700)).toBeUndefined();
    expect(steamTemperature(1, 4200)).toBeUndefined();
    expect(steamTemperature(0.0005, 3000)).toBeUndefined();
  });
});
