import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { readPlainYaml } from "../../src/descriptor/plain-yaml.ts";
import { Problems } from "../../src/descriptor/problems.ts";
import { readAnyYaml } from "../../src/descriptor/yaml.ts";

const SEED = `# A remark
top: 1
a: # here
  b: -2.5 mm   # there

    # deeper
  c: { d: СЧ24-44, e: {f: "x#y", g: 1 N*m} }
  h:
      i: one, two [3]
j: "k: l"
`;
const PIECES = [
  ..." \n\t:#,-?[]{}\"'\\&*!|>%@`~.0aя\u00a0\u0085\u2028\ufeff\x02",
  "  ",
  ": ",
  " #",
  "\n  ",
  "null",
  "<<",
  "---",
  "b",
];

/** Returns whether the plain reader took it. */
function expectAgreement(text) {
  const plain = readPlainYaml(text);
  if (!plain) return false;
  const problems = new Problems();
  expect({ root: plain, problems: [] }).toEqual({ root: readAnyYaml(text, problems), problems: problems.all });
  return true;
}

it("reads most example designs, and as the library does", () => {
  const taken = readdirSync("fixtures").filter((file) => expectAgreement(readFileSync(`fixtures/${file}`, "utf8")));
  expect(taken.length).toBeGreaterThan(25);
});

it("gives the library's tree or none, however a file is mangled", () => {
  const edit = fc.record({ at: fc.nat(SEED.length), cut: fc.nat(3), put: fc.constantFrom("", ...PIECES) });
  const mangled = fc
    .array(edit, { minLength: 1, maxLength: 3 })
    .map((edits) => edits.reduce((text, { at, cut, put }) => text.slice(0, at) + put + text.slice(at + cut), SEED));
  const texts = fc.sample(mangled, { seed: 20_240_921, numRuns: Number(process.env.RUNS ?? 10_000), unbiased: true });
  expect(texts.filter(expectAgreement).length).toBeGreaterThan(texts.length / 10);
});

it("leaves to the library what runs on and on", () => {
  const endless = [
    `a: b${"\n".repeat(8e6)}`,
    `a: ${"b ".repeat(4e6)}`,
    `a: { b: ${"c".repeat(8e6)} }`,
    "a: {".repeat(1e6),
  ];
  expect(endless.filter(readPlainYaml)).toEqual([]);
  expect(expectAgreement(`a: "${"b".repeat(1e6)}"${" ".repeat(1e6)}#${"c".repeat(1e6)}`)).toBe(true);
});
