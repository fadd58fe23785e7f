import { describe, expect, it } from "vitest";
import { casesOf } from "../support/cases.ts";
import { changed, checkComponents, statusesOf } from "../support/designs.ts";

const componentOf = (kind, name) => casesOf(kind).find((each) => each.name === name).component;
const drive = componentOf("drive", "belt-conveyor-passes");

describe("a drive and its transmissions", () => {
  it.each([
    { kind: "v-belt", name: "example-1", ratio: 400 / (100 * 0.98) },
    { kind: "flat-belt", name: "example", ratio: 355 / (180 * 0.99) },
    { kind: "chain-drive", name: "example-1-roller", ratio: 3 },
  ])("takes the actual ratio of a $kind that takes its load from the drive", async ({ kind, name, ratio }) => {
    const design = await checkComponents({
      drive: changed(drive, { "shafts.input.ratio": { from: "stage.ratio" } }),
      stage: changed(componentOf(kind, name), {
        power: { from: "drive.power.motor" },
        speed: { from: "drive.speed.motor" },
      }),
    });
    expect(design.diagnostics).toEqual([]);
    const [whole, stage] = design.components.map(({ values }) => values);
    expect(whole["speed[input]"].value).toBeCloseTo(1445 / ratio);
    expect(stage.torque.value).toBeCloseTo(whole["torque[motor]"].value);
  });

  it("gives only the speeds before a stage whose ratio is unknown", async () => {
    const design = await checkComponents({
      drive: changed(drive, { "shafts.drum.ratio": { from: "belts.nominalRatio" } }),
      belts: componentOf("v-belt", "narrow-slow"),
    });
    const [component] = design.components;
    expect(statusesOf(component)["ratio-deviation"]).toBe("not-checked");
    expect(Object.keys(component.values)).toContain("speed[slow]");
    expect(Object.keys(component.values)).not.toContain("torque[motor]");
  });

  it("is out of range with more shafts than any drive has", async () => {
    const names = Array.from({ length: 51 }, (_, index) => `s${index}`);
    const shafts = names.map((name, index) => [
      name,
      { drivenBy: names[index - 1] ?? "motor", transmission: "coupling" },
    ]);
    const design = await checkComponents({
      drive: changed(drive, { reducerRatio: null, shafts: Object.fromEntries(shafts) }),
    });
    expect(statusesOf(design.components[0])["motor-power"]).toBe("out-of-range");
  });
});
