import { expect, it } from "vitest";
import { follow } from "./support/manual.ts";

it.each(["tutorial", "quick-start.ru", "ci", "custom-rules", "api"])("docs/%s.md works as it is written", (page) => {
  expect(follow(`docs/${page}.md`)).toBeGreaterThan(1);
});

it("shows in the README what the command prints", () => {
  expect(follow("README.md")).toBe(1);
});
