import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { describeSuggestions } from "../../src/output/words.ts";
import { casesOf, KINDS, validCasesOf } from "../support/cases.ts";
import { changed, checkComponents, statusesOf } from "../support/designs.ts";
import { write } from "../support/inputs.ts";

const isTrouble = (status) => status !== undefined && status !== "pass" && status !== "not-applicable";
const withoutRing = casesOf("rope-drum").find(({ name }) => name === "example-1-no-ring").component;

async function adviceFor(components, rule) {
  const design = await checkComponents(components, { suggest: true });
  return design.components[0].checks.find((check) => check.rule === rule);
}

it("finds the thinnest wall that passes", async () => {
  const check = await adviceFor(
    { drum: changed(withoutRing, { "shell.thickness": "15 mm" }) },
    "rope-drum/shell-thickness",
  );
  expect(check.suggestions).toMatchObject([{ input: "shell.thickness", value: { value: 20, unit: "mm" } }]);
  expect(describeSuggestions(check, "en")).toEqual(["shell.thickness ≥ 20 mm passes (now 15 mm)"]);
});

it("finds the wall from which table 2 asks for no buckling check", async () => {
  const check = await adviceFor({ drum: withoutRing }, "rope-drum/shell-buckling");
  expect(check.suggestions).toMatchObject([{ value: { value: 25, unit: "mm" }, status: "not-applicable", breaks: [] }]);
});

it("does not call free text a dead end, having tried nothing", async () => {
  const truss = casesOf("welded-truss").find(({ name }) => name === "override-one-row").component;
  const check = await adviceFor({ truss }, "welded-truss/strength");
  expect(check).toMatchObject({ status: "fail", adjust: ["members.bottom.section"], noRemedyIn: [] });
});

it("names what a change breaks in another component", async () => {
  const rings = { count: 1, thickness: "10 mm", innerDiameter: "752 mm", outerDiameter: "940 mm" };
  const twin = changed(withoutRing, { rings, "shell.thickness": { from: "drum.shell.thickness" } });
  const check = await adviceFor({ drum: withoutRing, twin }, "rope-drum/shell-buckling");
  expect(check.suggestions[0].breaks).toEqual(["twin: rope-drum/ring-thickness"]);
});

it("thickens a shaft's segment, and a section only where it states its own diameter", async () => {
  const suggestedFor = async (name, changes) => {
    const shaft = changed(casesOf("shaft").find((each) => each.name === name).component, changes);
    const [{ checks }] = (await checkComponents({ shaft }, { suggest: true })).components;
    return checks.flatMap(({ suggestions = [] }) => suggestions.map(({ input }) => input));
  };
  expect(await suggestedFor("output-shaft-passes", { requiredSafety: 5.3 })).toEqual(["segments.wheel-seat.diameter"]);
  expect(await suggestedFor("example-5-1-4", { requiredSafety: 2.2 })).toEqual(["sections.bearing.diameter"]);
});

it("finds a narrow window between two round figures", async () => {
  const { component } = casesOf("gland-system").find(({ name }) => name === "high-pressure-passes");
  const gland = changed(component, { "chambers.supply.pressure": "106 kPa" });
  const check = await adviceFor({ gland }, "gland-system/supply-pressure");
  expect(check.suggestions).toMatchObject([{ input: "chambers.supply.pressure", value: { value: 104, unit: "kPa" } }]);
});

it("says so where no value helps", async () => {
  const check = await adviceFor(
    { drum: changed(withoutRing, { "rope.tension": "900 tf" }) },
    "rope-drum/shell-thickness",
  );
  expect(describeSuggestions(check, "en")).toEqual(["no value in range helps for shell.thickness"]);
});

it("names the input that stands in the way", async () => {
  const withRing = casesOf("rope-drum").find(({ name }) => name === "example-1-with-ring").component;
  const drum = changed(withRing, { "rope.tension": "7500 kgf", "rings.shellThickness": "22 mm" });
  expect(describeSuggestions(await adviceFor({ drum }, "rope-drum/shell-thickness"), "en")).toEqual([
    expect.stringMatching(/^shell.thickness cannot help alone: at 23 mm, rings.shellThickness: .* at least 23 mm$/),
  ]);
});

it("goes on to a standard size, and adds no rating in place of the catalogue's", async () => {
  const exampleOf = (kind) => Object.values(parse(readFileSync(`fixtures/${kind}.yaml`, "utf8")).components)[0];
  const coupling = changed(exampleOf("coupling"), { torque: "1000 N*m" });
  expect((await adviceFor({ coupling }, "coupling/torque-rating")).suggestions).toMatchObject([
    { input: "ratedTorque", value: { value: 2000 } },
  ]);
  const bearing = changed(exampleOf("rolling-bearing"), { bearing: { designation: "209" }, shaftDiameter: "45 mm" });
  expect((await adviceFor({ bearing }, "rolling-bearing/life")).suggestions).toMatchObject([
    { input: "bearing.designation", value: expect.stringMatching(/09$/) },
  ]);
});

describe.each(KINDS)("%s", (kind) => {
  const failing = validCasesOf(kind).filter(({ base, checks = {} }) => !base && Object.values(checks).includes("fail"));

  it.each(failing)("$name: each suggestion passes, and breaks just what it says", async ({ component }) => {
    const [before] = (await checkComponents({ part: component }, { suggest: true })).components;
    const was = statusesOf(before);
    const failed = before.checks.filter(({ status }) => status === "fail");
    expect(failed.filter(({ suggestions }) => !suggestions)).toEqual([]);
    for (const check of failed) {
      const [key] = Object.keys(statusesOf({ checks: [check] }));
      for (const { input, value, status, breaks } of check.suggestions) {
        const written = typeof value === "object" ? write(value.value, value.unit) : value;
        const now = statusesOf(
          (await checkComponents({ part: changed(component, { [input]: written }) })).components[0],
        );
        const broken = Object.keys(now).filter((each) => isTrouble(now[each]) && !isTrouble(was[each]));
        expect([now[key], breaks], `${key}: ${input}`).toEqual([status, broken.map((each) => `${kind}/${each}`)]);
      }
    }
  });
});
