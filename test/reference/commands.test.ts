import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import formats from "ajv-formats";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { EXAMPLES } from "../../src/generated/examples.ts";
import { kindSchema } from "../../src/reference/editor-schema.ts";
import { memberOfExample } from "../../src/reference/example.ts";
import { explainRule } from "../../src/reference/rules.ts";
import { writeTemplate } from "../../src/reference/template.ts";
import { builtInCatalog } from "../../src/run/workspace.ts";
import { KINDS, validCasesOf } from "../support/cases.ts";
import { folderWith, normcheck } from "../support/command.ts";
import { checkTexts } from "../support/designs.ts";

describe.each(KINDS)("%s", (kind) => {
  it.each(["en", "ru"])("has a template that passes and rules that can be explained, in %s", async (language) => {
    const example = await memberOfExample(EXAMPLES[kind], kind, builtInCatalog, language);
    const design = await checkTexts({ "new.yaml": writeTemplate(example, "schema.json") });
    expect(design).toMatchObject({ status: "pass", hasReservations: false, diagnostics: [] });
    for (const rule of example.component.method.rules) {
      expect(explainRule(rule, example.worksheet)).not.toMatch(/undefined|\[object/);
    }
  });

  it("has a published schema that accepts its cases and its template", async () => {
    const example = await memberOfExample(EXAMPLES[kind], kind, builtInCatalog, "en");
    const ajv = formats(new Ajv({ code: { optimize: false }, inlineRefs: false }));
    const validate = ajv.compile(kindSchema(example.worksheet.kind));
    const components = [
      parse(writeTemplate(example, "")).components[kind],
      ...validCasesOf(kind).flatMap(({ base, component }) => (base ? [] : component)),
    ];
    expect(components.flatMap((component) => (validate(component) ? [] : ajv.errorsText(validate.errors)))).toEqual([]);
  });
});

it("init writes a file with its schema, and never overwrites", () => {
  const cwd = folderWith({ "taken.yaml": "mine" });
  expect(normcheck(cwd, "init", "rope-drum", "--out", "taken.yaml").status).toBe(2);
  expect(readFileSync(join(cwd, "taken.yaml"), "utf8")).toBe("mine");
  expect(normcheck(cwd, "init", "rope-drum", "--lang", "ru", "--out", "new/drum.yaml").status).toBe(0);
  expect(readFileSync(join(cwd, "new/normcheck.schema.json"), "utf8")).toContain("Шаг навивки");
  expect(normcheck(cwd, "check", "new").status).toBe(0);
});

it("list describes a kind as data", () => {
  const { inputs, rules } = JSON.parse(normcheck(".", "list", "rope-drum", "--format", "json").stdout);
  expect(inputs).toContainEqual(expect.objectContaining({ path: "shell.pitch", unit: "mm", need: "required" }));
  expect(rules).toHaveLength(10);
});

it("explain gives the clause, the formulas and what to change", () => {
  const { stdout } = normcheck(".", "explain", "rope-drum/shell-buckling");
  for (const part of ["cl. 1.3", "not applicable when", "n = σ_к/(φ·σ_н)", "change: shell.thickness"])
    expect(stdout).toContain(part);
});

it.each([
  [["explain", "rope-drum/shell-bukling"], '"rope-drum/shell-buckling"'],
  [["list", "rope-drun"], '"rope-drum"'],
  [["init", "ropedrum"], '"rope-drum"'],
])("%j names the nearest", (args, nearest) => {
  expect(normcheck(".", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(nearest) });
});
