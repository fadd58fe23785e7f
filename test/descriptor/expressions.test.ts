import fc from "fast-check";
import { expect, it } from "vitest";
import { parseTerm } from "../../src/calc/expression/parse.ts";
import { ExpressionError } from "../../src/calc/expression/tree.ts";
import { plainExpression } from "../../src/descriptor/expressions.ts";

it.each([
  ["a <= 200 mm^2", "a <= 200 mm2"],
  ["a ≤ 2 500 мм²", "a <= 2500 mm2"],
  ["a ≥ 1,6 Mpa", "a >= 1.6 MPa"],
  ["100 N/mm2 * a", "100 MPa * a"],
  ["12 кгс/мм^2", "12 kgf/mm2"],
  ["2,1·10⁵ МПа", "210000 MPa"],
  ["a / 2 * 10^3", "a / 2 * 10^3"],
  ["−40 °C", "-40 degC"],
  ["2 in × a²", "50.8 mm * a^2"],
  ["sin(12°30′)", "sin(12.5 deg)"],
  ["5 N m + 3 Н·м", "5 N*m + 3 N*m"],
  ["2 kN*arm/3", "2 kN *arm/3"],
  ["2 · π · n", "2 * pi * n"],
  ["h >= HB 250", "h >= 250 HB"],
  ["30 1/s", "30 1/s"],
  ["a > 2 and d1 < 3 мм or b < 4", "a > 2 and d1 < 3 mm or b < 4"],
  ["2 * z in [2 мм, 4]", "2 * z in [2 mm, 4]"],
  ["max(1,5)", "max(1,5)"],
  ["grade == '09 Г2С' and torque[2 м] > 1 кН·м", "grade == '09 Г2С' and torque[2 м] > 1 kN*m"],
])("reads %s as %s", (typed, plain) => {
  expect(plainExpression(typed)).toBe(plain);
});

it.each([
  ["1,500 mm", "ambiguous"],
  ["1.0.5", "cannot read"],
  ["5 mN", "milli- and mega-"],
  ["T + 36 °F", "a temperature or a difference"],
  ["200 MPa^2", "unknown unit"],
  ["m * z + 2 m", "a unit or your operand"],
  ["100 N*m", "a unit or your operand"],
])("refuses %s", (typed, explanation) => {
  expect(() => parseTerm(plainExpression(typed, ["m", "z", "T"]))).toThrow(explanation);
});

it("throws nothing but a diagnostic, and leaves its own spelling alone", () => {
  const piece = fc.constantFrom(..."2|1,5|500| |mm|Н|·|*|/|^|²|(|)|a|-|°|%| and |e".split("|"));
  const property = fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
    let plain: string;
    try {
      plain = plainExpression(pieces.join(""));
      parseTerm(plain);
    } catch (error) {
      return error instanceof ExpressionError;
    }
    return plainExpression(plain) === plain;
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
