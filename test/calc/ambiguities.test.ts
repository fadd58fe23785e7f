import { expect, it } from "vitest";
import { refuseAmbiguities } from "../../src/calc/expression/ambiguities.ts";
import { parseTerm } from "../../src/calc/expression/parse.ts";
import { shapeOf } from "../../src/calc/expression/shape.ts";

const UNIT_OF = {
  T: "N*m",
  P: "kW",
  F: "N",
  n: "rpm",
  w: "rad/s",
  f: "1/s",
  v: "m/s",
  d: "mm",
  a: "deg",
  c: "%",
  t: "degC",
  z: "1",
};

function judge(comparison: string) {
  refuseAmbiguities(comparison.split(" ~ ").map((side) => shapeOf(parseTerm(side), (name) => UNIT_OF[name])));
}

it.each([
  "T * 2 * pi * n ~ P",
  "P / (2 * 3.14 * n) ~ T",
  "T * n / (z * n) ~ T",
  "v / (pi * d) ~ n",
  "f / (2 * pi) ~ n",
  "w / z ~ n",
  "2 * pi * n ~ f",
  "z * d * n ~ v",
  "d / 1000 ~ d",
  "d * sin(180 deg / z) ~ d * sin(pi / z)",
  "max(a, 0) + pi / 2 ~ a",
  "d / (1 - c) ~ d",
  "c ~ d / d",
  "(t + t) / 2 + 20 K ~ max(t, 20 degC)",
  "t - 20 degC ~ 5 K",
])("admits %s", (comparison) => {
  expect(() => judge(comparison)).not.toThrow();
});

it.each([
  ["T * pi * n / 30 ~ P", "30 looks like a conversion"],
  ["60 * v / (pi * d) ~ n", "60 looks like a conversion"],
  ["9550 * P / n ~ T", "9550 looks like a conversion"],
  ["F * v / 1000 ~ P", "1000 looks like a conversion"],
  ["T / cos(a * pi / 180) ~ T", "180 looks like a conversion"],
  ["F * (1 + c / 100) ~ F", "100 looks like a conversion"],
  ["w / (2 * pi) ~ n", "revolutions"],
  ["w * d ~ v", "revolutions"],
  ["T * n / 1 kW ~ 1", "revolutions"],
  ["f ~ n", "revolutions"],
  ["v / d ~ n", "revolutions"],
  ["2 * pi * n ~ n", "revolutions"],
  ["t ~ min(300 degC, 473 K)", "K is a difference"],
  ["t / 450 K ~ 1", "K is a difference"],
  ["cos(20) ~ z", "takes an angle"],
  ["round(a) ~ 12", "takes a plain number"],
  ["round(c) ~ 2", "takes a plain number"],
  ["a ~ 10 deg + 2", "beside an angle"],
  ["a ~ max(10, 12 deg)", "beside an angle"],
  ["abs(c) ~ max(3, 4)", "beside a percentage"],
  ["abs(c) - 4 ~ 0", "beside a percentage"],
])("refuses %s", (comparison, explanation) => {
  expect(() => judge(comparison)).toThrow(explanation);
});
