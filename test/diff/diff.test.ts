import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { DRUM, git, normcheck, THIN_DRUM } from "../support/command.ts";
import { projectWith } from "../support/manual.ts";

const RULE = "rope-drum/shell-thickness";

/** Commits some files, changes them (`null` deletes one), and compares. */
function diff(before, after, ...flags) {
  const { cwd } = projectWith(before);
  git(cwd, "add", "--force", "--", ...Object.keys(before));
  git(cwd, "commit", "--quiet", "--message", "Before");
  for (const [file, text] of Object.entries(after)) {
    if (text === null) rmSync(join(cwd, file));
    else writeFileSync(join(cwd, file), text);
  }
  return normcheck(cwd, "diff", "--base", "HEAD", ...flags);
}

it("sees no change in another unit or a moved line", () => {
  const { stdout } = diff({ "a.yaml": DRUM }, { "a.yaml": `\n${DRUM.replace("3000 mm", "3 м")}` });
  expect(stdout).toBe("No design has changed since HEAD.\n");
});

it("shows designs, components and waivers that come and go", () => {
  const waived = `${THIN_DRUM}    waivers: [{ rule: ${RULE}, reason: Tested, approvedBy: me }]\n`;
  const before = { "gone.yaml": DRUM, "renamed.yaml": DRUM, "waived.yaml": THIN_DRUM };
  const after = { "gone.yaml": null, "new.yaml": THIN_DRUM, "renamed.yaml": DRUM.replace("main-", "spare-") };
  const { designs } = JSON.parse(diff(before, { ...after, "waived.yaml": waived }, "--format", "json").stdout);
  expect(designs.map(({ file, status }) => [file, status])).toEqual([
    ["gone.yaml", { before: "pass" }],
    ["new.yaml", { after: "fail" }],
    ["renamed.yaml", { before: "pass", after: "pass" }],
    ["waived.yaml", { before: "fail", after: "pass" }],
  ]);
  expect(designs[2].components.map(({ id, kind }) => [id, kind])).toEqual([
    ["spare-drum", { after: "rope-drum" }],
    ["main-drum", { before: "rope-drum" }],
  ]);
  expect(designs[3].components[0].waivers).toMatchObject([{ after: { rule: RULE, reason: "Tested" } }]);
});

it("shows a rule that the config has weakened", () => {
  const config = `rules: { ${RULE}: { severity: warning, reason: Tested } }`;
  const { stdout } = diff({ "a.yaml": THIN_DRUM }, { "normcheck.config.yaml": config });
  expect(stdout).toContain(`verdict ${RULE}: failed (error) 1.05 → failed (warning) 1.05`);
});

it("exits with 2 for a design that has become invalid, and for an unknown commit", () => {
  expect(diff({ "a.yaml": DRUM }, { "a.yaml": DRUM.replace("24 mm", "24") })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("passes → invalid input\n  error: 16: rope.diameter"),
  });
  expect(diff({ "a.yaml": DRUM }, {}, "--base", "nowhere")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('git knows no commit "nowhere"'),
  });
});

it.each([
  ["normcheck.config.yaml", "exclude: [old]"],
  ["normcheck.config.yaml", "include: [a.yaml]"],
  [".gitignore", "old/"],
])("shows a design that %s takes out of the gate with %s, and only that once", (file, text) => {
  const designs = { "a.yaml": DRUM, "old/b.yaml": THIN_DRUM };
  expect(diff(designs, { [file]: text }).stdout).toMatch(/^old\/b.yaml: fails → —$/m);
  expect(diff({ ...designs, [file]: text }, {}).stdout).toBe("No design has changed since HEAD.\n");
});

it("shows a deleted design under a glob with braces", () => {
  expect(diff({ "a.yaml": DRUM, "b.yml": DRUM }, { "b.yml": null }, "*.{yaml,yml}").stdout).toContain(
    "b.yml: passes → —",
  );
});
