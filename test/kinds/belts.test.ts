import { describe, expect, it } from "vitest";
import { casesOf } from "../support/cases.ts";
import { changed, checkComponents } from "../support/designs.ts";

const BASES = { "v-belt": "fan-passes", "poly-v-belt": "lathe-passes", "flat-belt": "saw-passes" };

function designOf(kind, change) {
  const { component } = casesOf(kind).find(({ name }) => name === BASES[kind]);
  return checkComponents({ belt: changed(component, change) });
}

async function checkOf(kind, change, name) {
  const [{ checks }] = (await designOf(kind, change)).components;
  return checks.find(({ rule }) => rule === `${kind}/${name}`);
}

describe("a belt drive", () => {
  it.each([
    ["v-belt", { "smallPulley.diameter": "141 mm" }, "standard-diameter", "140 mm and 160 mm"],
    ["v-belt", { length: "2200 mm" }, "standard-length", "2240 mm and 2120 mm"],
    ["v-belt", { length: "16 m" }, "standard-length", "15000 mm and 14000 mm"],
    ["poly-v-belt", { length: "1880 mm" }, "standard-length", "1800 mm and 2000 mm"],
    ["flat-belt", { "belt.width": "120 mm" }, "standard-belt", "125 mm wide, with 4 to 6 plies"],
  ])("names the standard sizes nearest to a %s with %o", async (kind, change, rule, sizes) => {
    expect((await checkOf(kind, change, rule)).advice).toContain(sizes);
  });

  it.each([
    ["v-belt", "118 mm", "give factors.basicPower"],
    ["flat-belt", "160 mm", "give factors.basicLoad"],
  ])("says what to give where the table has no rating of a %s on %s", async (kind, diameter, remedy) => {
    expect((await checkOf(kind, { "smallPulley.diameter": diameter }, "capacity")).reason).toContain(remedy);
  });

  it.each([
    ["v-belt", { "travel.increase": "70 m" }],
    ["v-belt", { "travel.decrease": "30 m" }],
    ["v-belt", { "largePulley.spokes.height": "55 m" }],
    ["flat-belt", { "smallPulley.rimThickness": "6 m" }],
  ])("doubts the unit of a %s with %o", async (kind, change) => {
    const { diagnostics } = await designOf(kind, change);
    expect(diagnostics.map(({ message }) => message)).toEqual([expect.stringContaining("far above what is usual")]);
  });
});
