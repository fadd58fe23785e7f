import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatFigure } from "../../src/calc/figure.ts";
import { designation, flag, quantity } from "../../src/calc/index.ts";
import { fromBase, toBase, UNIT_NAMES } from "../../src/calc/units.ts";
import { Refusal } from "../../src/descriptor/problems.ts";
import { parseFigure, parseQuantity } from "../../src/descriptor/quantities.ts";
import { parseReference } from "../../src/descriptor/references.ts";
import { readScalar } from "../../src/descriptor/scalars.ts";
import { readDate } from "../../src/descriptor/words.ts";

const LABEL = { en: "x", ru: "x" };
const SEEDED = { seed: 7, numRuns: 2000 };
const inputIn = (unit) => quantity("x", unit, { ...LABEL, signed: true });

function read(typed, unit) {
  const figure = parseQuantity(typed, inputIn(unit));
  return figure instanceof Refusal ? figure.text.en : fromBase(toBase(figure.value, figure.unit), unit);
}

describe("figures", () => {
  // biome-ignore format: a table
  it.each([
    ["1,6 МПа", 1.6, "MPa"], ["0,125 mm", 0.125, "mm"], ["1.500 mm", 1.5, "mm"], [".5 mm", 0.5, "mm"],
    ["6 500 kgf", 6500, "kgf"], ["6\u2009500 kgf", 6500, "kgf"], ["6\u00a0500\u00a0кгс", 6500, "kgf"],
    ["6\u202f500 N", 6500, "N"], ["1 500,250 mm", 1500.25, "mm"], ["1 000 000 Pa", 1, "MPa"],
    ["2.1e5 MPa", 210000, "MPa"], ["2,1E+05 MPa", 210000, "MPa"], ["2,1·10^5 МПа", 210000, "MPa"],
    ["2.1×10⁵ MPa", 210000, "MPa"], ["2,1 х 10^5 МПа", 210000, "MPa"], ["10^5 Pa", 0.1, "MPa"],
    ["12·10⁻⁶ 1/°C", 12e-6, "1/K"], ["12e-6 К⁻¹", 12e-6, "1/K"], ["−40 °C", -40, "degC"], ["–40 degC", -40, "degC"],
    ["2", 2, "1"], ["1,25", 1.25, "1"], ["5 %", 0.05, "1"], ["5%", 5, "%"],
    ["24mm", 24, "mm"], ["24 мм", 24, "mm"], ["24 ММ", 24, "mm"], ["24 мм.", 24, "mm"], ["1,25 мкм", 1.25, "um"],
    ["1.25 µm", 1.25, "um"], ["2 in", 50.8, "mm"], ['2"', 50.8, "mm"], ["2″", 50.8, "mm"], ["215 мм²", 215, "mm2"],
    ["215 mm^2", 215, "mm2"], ["12 кгс/мм²", 12, "kgf/mm2"], ["16 кгс/см2", 16, "kgf/cm2"], ["160 N/mm²", 160, "MPa"],
    ["160 Mpa", 160, "MPa"], ["160 мпа", 160, "MPa"], ["160 MПa", 160, "MPa"], ["145 psi", 0.99974, "MPa"],
    ["500 Н·м", 500, "N*m"], ["500 N m", 500, "N*m"], ["500 Nm", 500, "N*m"], ["500 N-m", 500, "N*m"],
    ["500 H·м", 500, "N*m"], ["2 кН∙м", 2000, "N*m"], ["100 lbf·ft", 135.5818, "N*m"], ["50 кгс·см", 4.903325, "N*m"],
    ["5 KN", 5000, "N"], ["5 кн", 5000, "N"], ["2 MN", 2e6, "N"], ["100 lbf", 444.8222, "N"], ["6,5 тс", 6500, "kgf"],
    ["960 об/мин", 960, "rpm"], ["960 мин⁻¹", 960, "rpm"], ["960 1/min", 960, "rpm"], ["960 RPM", 960, "rpm"],
    ["100 рад/с", 954.9297, "rpm"], ["16 об/с", 960, "rpm"], ["5,5 квт", 5.5, "kW"], ["16000 ч", 16000, "h"],
    ["20 °С", 20, "degC"], ["20℃", 20, "degC"], ["20 ºC", 20, "degC"], ["20° C", 20, "degC"], ["293.15 K", 20, "degC"],
    ["68 °F", 20, "degC"], ["20 °C", 20, "K"], ["20 K", 20, "K"], ["18 °F", 10, "K"],
    ["20°", 20, "deg"], ["12°50′", 12.83333, "deg"], ["12° 50' 30\"", 12.84167, "deg"], ["30′", 0.5, "deg"],
    ["−0°30′", -0.5, "deg"], ["6 м³/ч", 100, "l/min"], ["2 т/ч", 2000, "kg/h"], ["130 сСт", 130, "mm2/s"],
    ["12 Вт/(м²·°C)", 12, "W/(m2*K)"], ["HB 250", 250, "HB"], ["НВ250", 250, "HB"], ["45 HRCэ", 45, "HRC"],
  ])("reads %s as %d %s", (typed, value, unit) => {
    expect(read(typed, unit) / value).toBeCloseTo(1, 5);
  });

  // biome-ignore format: a table
  it.each([
    ["1,500 mm", "mm", 'write "1.500 mm" or "1500 mm"'], ["1,500.5 mm", "mm", "more than one separator"],
    ["2,1·105 MPa", "MPa", "power of ten"], ["24", "mm", 'write it like "24 mm"'], ["5", "%", '"5 %"'], ["0.95", "%", '"95 %" or "0.95 %"'],
    ["24 25 mm", "mm", "unknown unit"], ["2 1/2 in", "mm", "unknown unit"], ["20-25 mm", "mm", "unknown unit"],
    ["5 mN", "N", "milli- and mega-"], ["5 mn", "N", "milli- and mega-"], ["1.6 mPa", "MPa", "milli- and mega-"],
    ["6500 kg", "N", '"6500 kgf"'], ["6500 кг", "N", '"6500 кгс"'], ["16 kg/cm2", "MPa", '"16 kgf/cm2"'],
    ["24 MPa", "mm", "but this is a length"], ["100 1/s", "rpm", "is a frequency"], ["20°", "degC", "is an angle"],
    ["12°3", "deg", "unknown unit"], ["20 deg", "1", "is an angle"], ["45 HRC", "HB", "Rockwell"], [".inf", "mm", "not a finite"], ["NaN mm", "mm", "not a finite"],
    ["1e999 mm", "mm", "not a finite"], ["2^3 mm", "mm", "not a finite"], ["5 constructor", "mm", "unknown unit"],
  ])("refuses %s for %s", (typed, unit, explanation) => {
    expect(read(typed, unit)).toContain(explanation);
  });

  it("never takes an empty value for zero", () => {
    expect(readScalar(" ", inputIn("1")).text.en).toContain("empty");
  });

  it("reads back what it prints, in both languages", () => {
    const magnitude = fc.double({ min: 1e-9, max: 1e12, noNaN: true });
    const units = fc.constantFrom(...UNIT_NAMES);
    const property = fc.property(
      magnitude,
      fc.constantFrom(1, -1),
      units,
      fc.constantFrom("en", "ru"),
      (size, sign, unit, language) => {
        const found = read(formatFigure({ value: sign * size, unit }, language, 12), unit);
        if (typeof found === "string") expect(found).toContain("ambiguous");
        else expect(found / (sign * size)).toBeCloseTo(1, 9);
      },
    );
    fc.assert(property, SEEDED);
  });

  it("answers any text with a finite figure or a refusal", () => {
    const pieces = fc.constantFrom(...'0123456789.,-+eE·^/() °′"⁵%', "mm", "кгс", "N", "10", "HB", "min");
    const property = fc.property(
      fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: "binary" })),
      fc.constantFrom(...UNIT_NAMES),
      (typed, unit) => {
        for (const figure of [parseQuantity(typed, inputIn(unit)), parseFigure(typed)]) {
          expect(figure instanceof Refusal || Number.isFinite(figure.value)).toBe(true);
        }
      },
    );
    fc.assert(property, SEEDED);
  });
});

describe("words", () => {
  const grades = designation(
    ["45", "40Х", "40ХН", "Ст3", "09Г2С", "СЧ24-44", "M20", "M20x1.5", "8.8", "cast-iron"],
    LABEL,
  );

  // biome-ignore format: a table
  it.each([
    ["40X", "40Х"], ["40xh", "40ХН"], ["сч 24-44", "СЧ24-44"], ["СЧ 24–44", "СЧ24-44"], ["М20", "M20"], ["М20×1,5", "M20x1.5"],
    ["Сталь 45", "45"], ["ст.45", "45"], ["сталь 40X", "40Х"], ["Ст 3", "Ст3"], ["О9Г2C", "09Г2С"], ["8,8", "8.8"],
    [" Cast iron ", "cast-iron"], ["«45»", "45"],
  ])("reads %s as %s", (typed, value) => {
    expect(readScalar(typed, grades)).toEqual({ value });
  });

  it("keeps the alphabets apart where they name different things", () => {
    const sections = designation(["Б", "В"], { ...LABEL, alphabetsDiffer: true });
    expect(readScalar("в", sections)).toEqual({ value: "В" });
    expect(readScalar("B", sections).text.en).toContain("Latin and Cyrillic");
  });

  it("names the nearest grade", () => {
    expect(readScalar("09G2S", grades).text.en).toContain('did you mean "09Г2С"');
  });

  it("reads yes and no in both languages", () => {
    const answers = ["yes", "Да", "TRUE", "no", "нет", "false"].map((typed) => readScalar(typed, flag(LABEL)).value);
    expect(answers).toEqual([true, true, true, false, false, false]);
    expect(readScalar("maybe", flag(LABEL))).toBeInstanceOf(Refusal);
  });

  it("reads dates", () => {
    expect(["30.06.2027", "1.6.2027", "2027-06-30"].map(readDate)).toEqual(["2027-06-30", "2027-06-01", "2027-06-30"]);
    for (const typed of ["31.02.2027", "06/07/2027", "30.06.27"]) expect(readDate(typed)).toBeInstanceOf(Refusal);
  });
});

it("parses a reference into parts that spell it again, or refuses it", () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(..."ab.#/[]-я") }), (written) => {
    const reference = parseReference(written);
    if (reference instanceof Refusal) return;
    expect(`${reference.file ?? ""}#${reference.target}`).toBe(written.includes("#") ? written : `#${written}`);
  });
  fc.assert(property, SEEDED);
});
