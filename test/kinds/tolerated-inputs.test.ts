import { expect, it } from "vitest";
import { casesOf } from "../support/cases.ts";
import { changed, checkComponents, statusesOf } from "../support/designs.ts";

const METAL = { "gasket.material": "other-metal", "gasket.factor": 4, "gasket.seatingStress": "60 MPa" };

it.each([
  ["gasket.allowableStress", "20 MPa", "flange-joint", "flat-low-pressure", METAL],
  ["gasket.compressionFactor", 0.5, "flange-joint", "flat-low-pressure", METAL],
  ["gasket.modulus", "70 GPa", "flange-joint", "flat-low-pressure", METAL],
  ["bolts.shankDiameter", "21 mm", "bolted-joint", "friction-lap", {}],
  ["thrust.allowablePressure", "1 MPa", "power-screw", "hardened-lead-screw", {}],
])("warns of an unused %s, and judges the design as without it", async (path, figure, kind, base, changes) => {
  const plain = changed(casesOf(kind).find(({ name }) => name === base).component, changes);
  const [without] = (await checkComponents({ part: plain })).components;
  const { diagnostics, components } = await checkComponents({ part: changed(plain, { [path]: figure }) });
  expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining(`${path} has no use`) }]);
  expect(components[0].values).toEqual(without.values);
  expect(statusesOf(components[0])).toEqual(statusesOf(without));
});
