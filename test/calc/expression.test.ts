import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calculate } from "../../src/calc/expression/calculate.ts";
import { outcomeIn, outcomeOf } from "../../src/calc/expression/dimensions.ts";
import { parseCondition, parseTerm } from "../../src/calc/expression/parse.ts";
import { ExpressionError } from "../../src/calc/expression/tree.ts";
import { digitsToTellApart, formatNumber, formatUtilization } from "../../src/calc/figure.ts";

const SEEDED = { seed: 11, numRuns: 2000 };

describe("arithmetic", () => {
  it.each([
    ["-a^2", -9],
    ["-2^2", -4],
    ["2^3^2", 512],
    ["a^-1 * 6", 2],
    ["10 - a - 2", 5],
    ["12 / a / 2", 2],
    ["2 cm + a * 1 mm", 23],
    ["cos(60 deg) + max(1, a, 2)", 3.5],
    ["ceil(0.1 * a * 10)", 3],
    ["2 * pi * 60 rpm * 1 s", 2 * Math.PI],
  ])("%s is %d", (source, value) => {
    expect(calculate(parseTerm(source), () => 3)).toBeCloseTo(value, 12);
  });

  it.each(["a + 1", "sin(a)", "a^a", "max(a, 1 N)", "sqrt(a) + a"])("%s mixes dimensions", (source) => {
    expect(() => outcomeOf(parseTerm(source), () => outcomeIn("mm"))).toThrow(ExpressionError);
  });

  it.each(["max(1,5)", "a b", "1 +", "constructor(1)", "a; b", "(a"])("%s is refused", (source) => {
    expect(() => parseTerm(source)).toThrow(ExpressionError);
  });
});

it("throws nothing but its own error, whatever the text", () => {
  const pieces = fc.constantFrom(
    ..."()[],+-*/^<>=!' .",
    "1",
    "2.5",
    "a",
    "mm",
    "and",
    "not",
    "in",
    "has",
    "min",
    "<=",
    "я",
  );
  const property = fc.property(
    fc.string({ unit: pieces, maxLength: 14 }),
    fc.constantFrom(parseTerm, parseCondition),
    (source, parse) => {
      try {
        expect(parse(source).type).toBeDefined();
      } catch (error) {
        expect(error).toBeInstanceOf(ExpressionError);
      }
    },
  );
  fc.assert(property, SEEDED);
});

it("never rounds a failure into a pass", () => {
  expect(formatNumber(160.004, "en", digitsToTellApart(160.004, 160))).toBe("160.004");
  expect(formatUtilization(1.00002, "ru")).toBe("1,00002");
});
