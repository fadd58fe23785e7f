import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { checkPaths } from "../../src/run/check-files.ts";
import { DRUM, folderWith } from "../support/command.ts";
import { changed, checkComponents, checkTexts, descriptorOf, errorsOf, statusesOf } from "../support/designs.ts";

const drum = parse(DRUM).components["main-drum"];
const withSource = (changes, source = {}) =>
  checkComponents({ a: changed(drum, changes), b: changed(drum, source) }, { trace: true });

describe("within a file", () => {
  it("takes inputs, words and values, whatever the order, and traces where from", async () => {
    const design = await withSource(
      {
        "rope.tension": { from: "b.rope.tension" },
        "material.grade": { from: "b.material.grade" },
        axialLoad: { from: "b.axialLoad" },
      },
      { "rope.tension": "54 kN", "material.grade": "35Л" },
    );
    const [{ values, trace }] = design.components;
    expect([values.nominalStress.value, values.axialLoad.value]).toEqual([100, 10800]);
    expect(values.drumModulus.value).toBeCloseTo(19000 * 9.80665);
    expect(trace.steps.find(({ input }) => input === "rope.tension").working.origin).toMatchObject({ component: "b" });
  });

  it("works out calc", async () => {
    const tension = { calc: "k * T + 4 kN", with: { k: "0,5", T: { from: "b.rope.tension" } } };
    const design = await withSource({ "rope.tension": tension }, { "rope.tension": "100 kN" });
    expect(design.components[0].values.nominalStress.value).toBe(100);
  });

  it.each([
    ["M * w^2 * r", { w: "30 1/s" }],
    ["M * (2 * pi * n)^2 * r", { n: `${900 / Math.PI} об/мин` }],
    ["90 kN * n / (3 * 10 rad/s)", { n: "30 rad/s" }],
    ["M * w^2 * r", { w: { calc: "2 * pi * n", with: { n: `${900 / Math.PI} rpm` } } }],
    ["900 мм^2 * 100 N/mm2", {}],
    ["180 KN * cos(60°)", {}],
  ])("works out %s as 90 kN", async (calc, operands) => {
    const design = await withSource({ "rope.tension": { calc, with: { M: "100 kg", r: "1 m", ...operands } } });
    expect(design.components[0].values.nominalStress.value).toBeCloseTo(90_000 / (20 * 27), 6);
  });

  it("doubts the unit of what calc comes to", async () => {
    const { diagnostics } = await withSource({ "rope.tension": { calc: "2 * T", with: { T: "6.5 N" } } });
    expect(diagnostics).toMatchObject([
      { severity: "warning", message: expect.stringContaining('"13 N" is far below') },
    ]);
  });

  it("lets two components take from each other", async () => {
    const design = await withSource(
      { axialLoad: { from: "b.axialLoad" } },
      { "shell.thickness": { from: "a.shell.thickness" } },
    );
    expect(design.status).toBe("pass");
  });

  it.each([
    [{ from: "c.rope.tension" }, 'no component "c"'],
    [{ from: "b.rope.tention" }, 'did you mean "rope.tension"'],
    [{ from: "b.nominalStress" }, "takes a force, but what it refers to is a stress"],
    [{ from: "b.rope.core" }, "not a number"],
    [{ from: "b.radius" }, "no input or value"],
    [{ from: "a.axialLoad" }, "a.rope.tension → a.axialLoad → a.rope.tension"],
    [{ calc: "2 * d", with: { d: "5 mm" } }, "dimensions do not agree"],
    [{ calc: "2 * T" }, 'must be defined under "with"'],
    [{ calc: "100 kg * w^2 * r", with: { w: "30 rad/s", r: "1 m" } }, "revolutions here, not radians"],
    [{ calc: "5 kW / n / r", with: { n: "300 rpm", r: "1 m" } }, "revolutions here, not radians"],
    [{ calc: "9 kN * cos(20)" }, "takes an angle"],
    [{ calc: "9 kN * pi", with: { pi: 1 } }, "rename the operand"],
    [{ calc: "9 kN * d / 1 K", with: { d: "36 °F" } }, "a temperature or a difference"],
    [{ calc: "9 kN * a / b", with: { a: "300 HB", b: "250 HV" } }, "on one scale"],
    [{ form: "b.rope.tension" }, "write one value here"],
  ])("refuses %j", async (tension, explanation) => {
    expect(errorsOf(await withSource({ "rope.tension": tension }))).toEqual([expect.stringContaining(explanation)]);
  });

  it("makes a figure that arrives beyond its range out-of-range", async () => {
    const design = await withSource({
      "rope.tension": { calc: "T - 100 kN", with: { T: { from: "b.rope.tension" } } },
    });
    expect(statusesOf(design.components[0])).toMatchObject({
      "shell-thickness": "out-of-range",
      "ring-thickness": "pass",
    });
  });

  it.each([
    [{ endWall: null }, "not-checked"],
    [{ "endWall.hubDiameter": "100 mm" }, "out-of-range"],
  ])("never falls back on a default when the source has no figure", async (source, status) => {
    const design = await withSource({ "endWall.allowableStress": { from: "b.endWallRimStress" } }, source);
    const check = design.components[0].checks.find(({ rule }) => rule.endsWith("rim-stress"));
    expect(check).toMatchObject({
      status,
      reason: expect.stringContaining("b.endWallRimStress could not be computed"),
    });
  });
});

describe("across files", () => {
  const taking = (from) => descriptorOf({ a: changed(drum, { "rope.tension": { from } }) });

  it("follows a relative path, and lists the files that the design depends on", async () => {
    const design = await checkTexts(
      { "hoist/a.yaml": taking("../b.yaml#main-drum.rope.tension"), "b.yaml": DRUM },
      { trace: true },
    );
    expect([design.status, design.sources.map(({ file }) => file)]).toEqual(["pass", ["hoist/a.yaml", "b.yaml"]]);
  });

  it.each([
    ["24 mm", "24"],
    ["pitch: 27 mm", "pitch: 20 mm"],
  ])("refuses a figure from an invalid file", async (right, wrong) => {
    const design = await checkTexts({
      "a.yaml": taking("b.yaml#main-drum.rope.tension"),
      "b.yaml": DRUM.replace(right, wrong),
    });
    expect(errorsOf(design)).toEqual([expect.stringContaining("mend b.yaml:")]);
  });

  it("names a cycle through two files", async () => {
    const design = await checkTexts({
      "a.yaml": taking("b.yaml#a.rope.tension"),
      "b.yaml": taking("a.yaml#a.rope.tension"),
    });
    expect(errorsOf(design)[0]).toContain("a.rope.tension → b.yaml#a.rope.tension → a.rope.tension");
  });

  it("reads nothing outside the project, by path or by link, unless a folder on the command line holds it", async () => {
    const folder = folderWith({
      "b.yaml": DRUM,
      "project/path.yaml": taking("../b.yaml#main-drum.rope.tension"),
      "project/link.yaml": taking("c.yaml#main-drum.rope.tension"),
    });
    const cwd = join(folder, "project");
    symlinkSync("../b.yaml", join(cwd, "c.yaml"));
    const { designs } = await checkPaths(["path.yaml", "link.yaml"], { cwd });
    expect(designs.flatMap(errorsOf)).toEqual(Array(2).fill(expect.stringContaining("outside the project")));
    expect((await checkPaths([".."], { cwd })).status).toBe("pass");
  });
});
