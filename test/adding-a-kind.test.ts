import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import * as calc from "../src/calc/index.ts";
import * as drawing from "../src/drawing/index.ts";
import { blocksOf, patternOf } from "./support/manual.ts";

const PAGE = "docs/adding-a-kind.md";

const unindented = (text: string) => text.replace(/^ +/gm, "").trim();

describe(PAGE, () => {
  const excerpts = blocksOf(PAGE).filter(({ language }) => language !== "sh");

  it("names the file of every excerpt", () => {
    expect(excerpts).not.toEqual([]);
    expect(excerpts.filter(({ title }) => !title)).toEqual([]);
  });

  it.each(excerpts)("quotes $title as it stands", ({ title, body }) => {
    expect(unindented(readFileSync(title, "utf8"))).toMatch(patternOf(`…${unindented(body)}…`));
  });

  it("lists the whole kit", () => {
    const [, reference] = readFileSync(PAGE, "utf8").split("\n## The kit\n");
    const unlisted = Object.keys({ ...calc, ...drawing }).filter((name) => !reference.match(`[\`{]${name}[\`(]`));
    expect(unlisted).toEqual([]);
  });
});
