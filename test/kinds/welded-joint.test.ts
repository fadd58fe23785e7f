import { expect, it } from "vitest";
import { casesOf } from "../support/cases.ts";
import { changed, checkComponents } from "../support/designs.ts";

it("reads an electrode's type in Latin letters", async () => {
  const { component } = casesOf("welded-joint").find(({ name }) => name === "tee-bracket");
  const design = await checkComponents({ joint: changed(component, { "welding.electrode": "E46A" }) });
  expect(design.components[0].values.metalResistance.value).toBe(200);
});
