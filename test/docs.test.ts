import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, it } from "vitest";
import { follow } from "./support/manual.ts";

it.each(["tutorial", "quick-start.ru", "ci", "custom-rules", "api"])("docs/%s.md works as it is written", (page) => {
  expect(follow(`docs/${page}.md`)).toBeGreaterThan(1);
});

it("shows in the README what the command prints", () => {
  expect(follow("README.md")).toBe(1);
});

it("names every kind in the README, and no other", () => {
  const named = [...readFileSync("README.md", "utf8").matchAll(/\(docs\/kinds\/(.+?)\.md\)/g)].map(([, kind]) => kind);
  expect(named.sort()).toEqual(readdirSync("src/kinds").sort());
});

it("links only to files and headings that exist", () => {
  const anchorsOf = (file) =>
    [...readFileSync(file, "utf8").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!https:)([^)#\s]*)(?:#([^)]+))?\)/g)].flatMap(
      ([link, path, anchor]) => {
        const file = path === "" ? page : join(dirname(page), path);
        return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor)) ? [] : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});
