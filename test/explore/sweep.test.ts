import { expect, it } from "vitest";
import { DRUM, folderWith, normcheck } from "../support/command.ts";

const sweep = (vary, ...flags) =>
  normcheck(
    folderWith({ "hoist.yaml": DRUM.replace("main-drum", '"=<drum>"') }),
    "sweep",
    "hoist.yaml",
    "--vary",
    `=<drum>.${vary}`,
    "--steps",
    "6",
    ...flags,
  );

it("shows the window in which all checks pass", () => {
  const { status, stdout } = sweep("shell.thickness=18..24mm");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^19 mm +1\.05\* .* fails$/m);
  expect(stdout).toMatch(/^23 mm .* invalid input: rings\.shellThickness/m);
  expect(stdout).toContain("shell.thickness = 20 mm … 22 mm");
});

it("checks each point as it prints it", () => {
  // The least thickness is 19.9219 mm, and the even point is 19.922 mm.
  const { stdout } = sweep("shell.thickness=19.844mm...20mm", "--steps", "2");
  expect(stdout).toMatch(/^19\.844 mm .* fails\n19\.92 mm .* fails\n20 mm .* passes$/m);
});

it("lends the first figure only the unit of the second", () => {
  expect(sweep("rope.tension=500..6 500 kgf").stdout).toMatch(/^500 kgf [\s\S]*^6500 kgf /m);
});

it("writes CSV that a spreadsheet will not run", () => {
  const [head, ...rows] = sweep("shell.thickness=18 mm..2.4 cm", "--format", "csv").stdout.trim().split("\r\n");
  expect(head).toMatch(/^"'=<drum>\.shell\.thickness, cm","status"/);
  const [thickness, status, , utilization] = rows[2].split(",");
  expect([thickness, status]).toEqual(["2", "pass"]);
  expect(Number(utilization)).toBeCloseTo(19.9219 / 20, 5);
});

it("plots it as HTML in which names stay text", () => {
  const { stdout } = sweep("shell.thickness=18..24mm", "--format", "html");
  expect(stdout.match(/<tr class="pass">/g)).toHaveLength(3);
  expect(stdout).toContain("<svg");
  expect(stdout).not.toContain("<drum>");
});

it.each([
  ["shell.thicknes=18..24mm", 'did you mean "=<drum>.shell.thickness"'],
  ["shell.thickness=18..24", "the unit is missing"],
  ["shell.thickness=0..24mm", "both ends must be > 0 mm"],
  ["shell.thickness", "FROM..TO"],
])("refuses %s", (vary, explanation) => {
  expect(sweep(vary)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(explanation) });
});
