import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { LIMITS } from "../../src/calc/limits.ts";
import { checkPaths } from "../../src/run/check-files.ts";
import { DRUM, folderWith } from "../support/command.ts";
import { checkTexts, errorsOf } from "../support/designs.ts";

async function checkFile(content, name = "drum.yaml") {
  return (await checkPaths([name], { cwd: folderWith({ [name]: content }) })).designs[0];
}

const check = (text) => checkTexts({ "drum.yaml": text });
const clean = await check(DRUM);
const windows1251 = (text) =>
  Buffer.from([...text].map((letter) => (letter > "~" ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0))));
const [head, drum] = DRUM.split("components:\n");

describe("as editors save it", () => {
  it.each([
    ["UTF-8 with a mark", `\ufeff${DRUM}`],
    ["UTF-16", Buffer.from(`\ufeff${DRUM}`, "utf16le")],
    ["big-endian UTF-16", Buffer.from(`\ufeff${DRUM}`, "utf16le").swap16()],
    ["UTF-16 without a mark", Buffer.from(DRUM, "utf16le")],
    ["Windows-1251", windows1251(DRUM)],
    ["CRLF", DRUM.replaceAll("\n", "\r\n")],
    ["CR", DRUM.replaceAll("\n", "\r")],
    ["non-breaking spaces", DRUM.replace(/^ +|(?<=:) /gm, (spaces) => "\u00a0".repeat(spaces.length))],
    ["a closing document marker", `${DRUM}---\n`],
  ])("%s", async (_, content) => {
    expect(await checkFile(content)).toEqual(clean);
  });

  it.each([
    ["Барабан крана/главный подъём.YAML", DRUM],
    ["drum.yml", DRUM],
    ["drum.json", JSON.stringify(parse(DRUM), undefined, "\t")],
  ])("%s", async (name, content) => {
    expect((await checkFile(content, name)).components[0].values).toEqual(clean.components[0].values);
  });

  it("checks every document of a file", async () => {
    const design = await check(
      `${DRUM}---\n${DRUM.replace("main-drum", "thin").replace("thickness: 20 mm", "thickness: 18 mm")}`,
    );
    expect([design.status, design.components.map(({ id }) => id)]).toEqual(["fail", ["main-drum", "thin"]]);
    expect(errorsOf(await check(`${DRUM}---\n${DRUM}`))[0]).toContain('clash at "main-drum"');
  });

  it("follows anchors, aliases and merge keys", async () => {
    const design = await check(
      `${head}x-ends: &ends 2\ncomponents:\n${drum.replace(":", ": &drum").replace("ends: 2", "ends: *ends")}  other:\n    dutyGroup: 1\n    <<: *drum\n`,
    );
    expect(design.components[0].values).toEqual(clean.components[0].values);
    expect(design.components[1].values.allowableStress.value).toBeCloseTo(17 * 9.80665);
  });

  it("prints the title block as typed", async () => {
    const design = await check(DRUM.replace("revision: B", "revision: 1.10").replace("KR-125.01.000 RR", "007"));
    expect(design.project).toMatchObject({ revision: "1.10", document: "007" });
  });

  it("takes __proto__ and constructor for names", async () => {
    const design = await check(
      `${head}components:\n${drum.replace("main-drum", "__proto__")}${drum.replace("main-drum", "constructor")}`,
    );
    expect(design.components.map(({ id }) => id)).toEqual(["__proto__", "constructor"]);
    expect(errorsOf(await check(DRUM.replace("dutyGroup: 5", "dutyGroup: 5\n    __proto__: 1")))[0]).toContain(
      'unknown key "__proto__"',
    );
  });
});

describe("mistakes", () => {
  it.each([
    ["    dutyGroup", "\tdutyGroup", "indented with a tab"],
    ["{ grade: СЧ24-44 }", "{ grade: СЧ24-44, allowableStress: 11,5 kgf/mm2 }", "write 11.5 kgf/mm2"],
    ["6500 kgf", "{ from: drive.torque[slow] }", '{ from: "drive.torque[slow]" }'],
    ["pitch: 27 mm", "pitch: 27 mm\n      pitch: 28 mm", '"pitch" is given twice'],
    ["pitch: 27 mm", "pitch:", "empty"],
    ["pitch: 27 mm", "pitch: ~", "empty"],
    ["pitch: 27 mm", "pitch: *nothing", "no complete anchor"],
    ["pitch: 27 mm", "pitch: -27 mm", "must be > 0 mm"],
    ["ends: 2", "ends: 3", "one of 1; 2"],
    ["count: 1", "count: 1.5", "a whole number"],
    ["kind: rope-drum", "kind: rope-drun", 'did you mean "rope-drum"'],
    ["{ grade: СЧ24-44 }", "{ grade: СЧ24-44, type: cast-iron }", "exactly one of"],
    ["    dutyGroup: 5\n", "", "dutyGroup is missing"],
    ["dutyGroup: 5", "dutyGroup: 5\n    fullStrengthWelds: true", "has no use in this design"],
    ["normcheck: 1\n", "", 'start the file with "normcheck: 1"'],
    [drum, "  {}\n", "empty"],
  ])("$2", async (right, wrong, explanation) => {
    expect(errorsOf(await check(DRUM.replace(right, wrong))).join("\n")).toContain(explanation);
  });

  it("are all reported at once, each at its place", async () => {
    const design = await check(DRUM.replace("24 mm", "24").replace("length:", "lenght:").replace("752 mm", "990 mm"));
    expect(design.diagnostics.map(({ line, column, message }) => `${line}:${column} ${message.slice(0, 50)}`)).toEqual([
      "16:17 rope.diameter: the unit is missing; write it like ",
      "21:5 shell.length is missing; add it (Length between th",
      '23:7 shell: unknown key "lenght"; did you mean "length"',
      "29:22 rings.innerDiameter: make the ring's bore smaller ",
    ]);
  });

  it("include a figure whose unit is unlikely", async () => {
    const design = await check(DRUM.replace("{ grade: СЧ24-44 }", "{ grade: СЧ24-44, modulus: 200 MPa }"));
    expect(design.diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining("check that the unit") },
    ]);
  });

  it("include files that are not text", async () => {
    expect(errorsOf(await checkFile(Buffer.from([0x50, 0x4b, 3, 4, 0, 0])))[0]).toContain("not a text file");
    expect(errorsOf(await checkFile(Buffer.concat([Buffer.from(DRUM), Buffer.from([0xff])])))[0]).toContain(
      "encoding is damaged",
    );
    const cwd = folderWith({});
    symlinkSync("loop.yaml", join(cwd, "loop.yaml"));
    expect(errorsOf((await checkPaths(["loop.yaml"], { cwd })).designs[0])[0]).toContain("leads back to itself");
  });
});

describe("limits", () => {
  const many = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");
  const chain = (length) =>
    Array.from({ length }, (_, index) => `  c${index + 1}: { <<: *drum, dutyGroup: { from: c${index}.dutyGroup } }\n`);
  const chained = (links) => `${head}components:\n${drum.replace("main-drum:", "c0: &drum")}${links.join("")}`;

  it.each([
    ["size", `${DRUM}#${" ".repeat(LIMITS.fileBytes)}`, "limit of 8 MB"],
    ["length", `${DRUM}x-list: [${"1,".repeat(LIMITS.separators)}]`, "more lines and commas"],
    ["width", `${DRUM}${many(2 * LIMITS.parts, (index) => `    key${index}: 1`)}`, "than the limit of 10000"],
    ["nesting", `a: ${"[".repeat(1e6)}`, "limit of 32 levels"],
    [
      "aliases",
      `a0: &a0 [x]\n${many(30, (index) => `a${index + 1}: &a${index + 1} [*a${index}, *a${index}]`)}`,
      "aliases expand",
    ],
    [
      "components",
      `normcheck: 1\ncomponents:\n${many(LIMITS.components + 1, (index) => `  c${index}: { kind: rope-drum }`)}`,
      "more components",
    ],
    ["a chain", chained(chain(LIMITS.chainLinks + 1)), "chain of references"],
    ["a chain written backwards", chained(chain(LIMITS.chainLinks + 1).reverse()), "chain of references"],
    ["an expression", DRUM.replace("ends: 2", `ends: { calc: "${"1 + ".repeat(1000)}1" }`), "limit of 2000 characters"],
    ["its brackets", DRUM.replace("ends: 2", `ends: { calc: "${"(".repeat(900)}1" }`), "brackets nest"],
  ])("%s", async (_, content, explanation) => {
    expect(errorsOf(await checkFile(content))).toEqual([expect.stringContaining(explanation)]);
  });

  it("allow a chain of the greatest length, in either order", async () => {
    for (const links of [chain(LIMITS.chainLinks), chain(LIMITS.chainLinks).reverse()]) {
      expect((await check(chained(links))).status).toBe("pass");
    }
  });
});
