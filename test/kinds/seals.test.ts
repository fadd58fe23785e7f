import { describe, expect, it } from "vitest";
import { solveReynolds } from "../../src/kinds/valve-stem-seal/friction.ts";
import { casesOf } from "../support/cases.ts";
import { changed, checkComponents } from "../support/designs.ts";

const componentOf = (kind, name) => casesOf(kind).find((each) => each.name === name).component;
const seal = componentOf("labyrinth-seal", "diaphragm-passes");
const stem = componentOf("valve-stem-seal", "control-valve-passes");

describe("the iterations of a stem's seal", () => {
  it("enter the trace as named methods", async () => {
    const trace = JSON.stringify(await checkComponents({ stem }, { trace: true }));
    expect(trace).toContain("Successive approximation of Re");
    expect(trace).toContain("enthalpy of 3324.8 kJ/kg, by bisection");
  });

  it("find the root of a laminar slot, where α² + 64·α·1000/100 = 1", () => {
    expect(solveReynolds(100, 1, 1000)).toMatchObject({ result: expect.closeTo(100 * (Math.hypot(320, 1) - 320), 8) });
  });

  it("are out of range where α never settles", () => {
    expect(solveReynolds(1e4, 1, Number.NaN)).toMatchObject({
      cause: "out-of-range",
      reason: { en: expect.stringContaining("does not converge") },
    });
  });
});

it.each([
  ["machine.rotorDistance", "1.2 mm", seal],
  ["segment.chord", "0.2 mm", seal],
  ["segment.width", "56 m", seal],
  ["grooves.depth", "11 m", seal],
  ["sections.inner.clearance", "0.2 um", stem],
  ["sections.inner.outletPressure", "0.7 Pa", { ...stem, airSection: undefined }],
])("doubts the unit of %s: %s", async (path, written, component) => {
  const { diagnostics } = await checkComponents({ part: changed(component, { [path]: written }) });
  expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining(written) }]);
});
