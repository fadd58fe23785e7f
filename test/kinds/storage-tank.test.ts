import { expect, it } from "vitest";
import { casesOf } from "../support/cases.ts";
import { changed, checkComponents, statusesOf } from "../support/designs.ts";

const tank = casesOf("storage-tank").find(({ name }) => name === "vertical-passes").component;

it.each([
  { count: 100, status: "pass" },
  { count: 101, status: "out-of-range" },
])("gives $status for a wall of $count courses", async ({ count, status }) => {
  const courses = Array.from({ length: count }, (_, index) => [
    `c${index}`,
    { elevation: `${100 * index} mm`, thickness: "12 mm" },
  ]);
  const design = await checkComponents({ tank: changed(tank, { courses: Object.fromEntries(courses) }) });
  expect(statusesOf(design.components[0])["course-stability[c0]"]).toBe(status);
});
