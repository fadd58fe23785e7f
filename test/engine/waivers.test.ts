import { expect, it } from "vitest";
import { parse } from "yaml";
import { governingCheck } from "../../src/engine/verdict.ts";
import { DRUM } from "../support/command.ts";
import { changed, checkComponents } from "../support/designs.ts";

const drum = parse(DRUM).components["main-drum"];
const WAIVER = {
  rule: "rope-drum/shell-buckling",
  reason: "Ring added by change notice 14",
  approvedBy: "chief-designer",
};
const waive = (waiver, changes = { rings: null }) =>
  checkComponents(
    { drum: changed(drum, { ...changes, waivers: [{ ...WAIVER, ...waiver }] }) },
    { today: "2027-06-30" },
  );

it("holds the gate with reservations, and still shows the figures", async () => {
  const design = await waive({ expires: "30.06.2027", upTo: 1.7 });
  expect(design).toMatchObject({ status: "pass", hasReservations: true, diagnostics: [], totals: { waived: 1 } });
  const check = governingCheck(design.components[0].checks);
  expect(check).toMatchObject({ status: "waived", originalStatus: "fail", limit: { value: 2 }, waiver: WAIVER });
});

it.each([
  [{ expires: "2027-06-29" }, "fail", "expired"],
  [{ upTo: 1.05 }, "fail", "has lapsed"],
  [{ covers: "out-of-range" }, "fail", "covers out-of-range, but the check is fail"],
  [{ rule: "rope-drum/shell-bukling" }, "invalid", 'did you mean "rope-drum/shell-buckling"'],
  [{ at: "left" }, "invalid", 'not checked at "left"'],
  [{ expires: "31.02.2027" }, "invalid", "not a date"],
  [{ expires: "next year" }, "invalid", "write a date"],
  [{ reason: " " }, "invalid", "empty"],
  [{ upTo: "5 %" }, "invalid", "not a utilization"],
])("waives nothing with %j", async (waiver, status, explanation) => {
  expect(await waive(waiver)).toMatchObject({
    status,
    diagnostics: [{ message: expect.stringContaining(explanation) }],
  });
});

it("points out a waiver that is no longer needed", async () => {
  const diagnostics = [{ severity: "warning", message: expect.stringContaining("no longer needed") }];
  expect(await waive({}, {})).toMatchObject({ status: "pass", diagnostics });
});

it("covers a check that could not be made only when it says so", async () => {
  const welded = { "material.grade": "15ХСНД" };
  expect((await waive({ rule: "rope-drum/weld-strength" }, welded)).status).toBe("fail");
  expect((await waive({ rule: "rope-drum/weld-strength", covers: "not-checked" }, welded)).status).toBe("pass");
});
