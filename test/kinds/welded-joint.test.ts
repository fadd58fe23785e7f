import { expect, it } from "vitest";
import { casesOf } from "../support/cases.ts";
import { changed, checkComponents } from "../support/designs.ts";

it("reads an electrode's type in Latin letters", async () => {
  const { component } = casesOf("welded-joint").find(({ name }) => name === "tee-bracket");
  const design = await checkComponents({ joint: changed(component, { "welding.electrode": "E46A" }) });
  expect(design.components[0].values.metalResistance.value).toBe(200);
});

it.each([
  ["fatigue.parentStress", "150 kPa", "butt-passes"],
  ["material.allowableStress", "160 kPa", "butt-fails"],
  ["spots.pitch", "30 m", "spots-pass"],
])("doubts the unit of %s: %s", async (path, written, name) => {
  const { component } = casesOf("welded-joint").find((each) => each.name === name);
  const { diagnostics } = await checkComponents({ part: changed(component, { [path]: written }) });
  expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining(written) }]);
});
