import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { check } from "../../src/index.ts";
import { DRUM, folderWith, THIN_DRUM } from "../support/command.ts";

async function verdicts(cwd, paths = []) {
  const { designs } = await check(paths, { cwd });
  return Object.fromEntries(designs.map(({ file, status }) => [file, status]));
}

it("passes over YAML and JSON that are no descriptors", async () => {
  const cwd = folderWith({
    "чертежи/барабан 1.YAML": DRUM,
    ".github/workflows/ci.yml": "on: push\njobs:\n  normcheck:\n    steps: [{ run: normcheck check }]\n",
    ".gitlab-ci.yml": "normcheck:\n  script: [normcheck check]\n",
    ".drone.yml": "kind: pipeline\nsteps: []\n",
    "steps.yaml": "steps:\n  - kind: drive\n",
    "compose.yaml": "services: { db: { image: postgres } }\n",
    "deployment.yaml": "kind: Deployment\nspec: {{ template }}\n",
    "openapi.yaml": "openapi: 3.1.0\ncomponents:\n  schemas: {}\n",
    "package.json": '{ "devDependencies": { "normcheck": "1" } }',
    "result.json": JSON.stringify(await check({ text: THIN_DRUM }, { trace: true }), undefined, 2),
  });
  expect(await verdicts(cwd)).toEqual({ "чертежи/барабан 1.YAML": "pass" });
});

it.each([
  ["has lost its version", DRUM.replace("normcheck: 1", "")],
  ["has lost its version and misspells its kind", DRUM.replace("normcheck: 1", "").replace("rope-drum", "rope-drun")],
  ["has lost its version and anchors its kind", DRUM.replace("normcheck: 1", "").replace("kind:", "kind: &k")],
  ["has lost its version and respells its kind", DRUM.replace("normcheck: 1", "").replace("rope-drum", "Rope_Drum")],
  ["has capitals in its keys", DRUM.replace(/normcheck:|components:|kind:/g, (key) => key.toUpperCase())],
  ["has lost its version and mixes alphabets", DRUM.replace("normcheck: 1", "").replace("rope-drum", "rоpe-drum")],
  [
    "has a decimal version and an unknown kind",
    DRUM.replace("normcheck: 1", "normcheck: 1.0").replace("rope-drum", "drum"),
  ],
  ["is broken YAML", DRUM.replace("{ grade", "{{ grade")],
  ["has no components", "normcheck: 1\n"],
  ["is binary", Buffer.from([0, 1, 2, 0, 255, 0, 0, 7])],
])("does not pass over a descriptor that %s", async (_, text) => {
  expect(await verdicts(folderWith({ "good.yaml": DRUM, "bad.yaml": text }))).toEqual({
    "bad.yaml": "invalid",
    "good.yaml": "pass",
  });
});

it("honours .gitignore in folders and globs, but checks what is named", async () => {
  const cwd = folderWith({
    ".gitignore": "drafts/\n*.old.yaml\n",
    "a/.gitignore": "!kept.old.yaml\n",
    "a/kept.old.yaml": DRUM,
    "a/lost.old.yaml": THIN_DRUM,
    "drafts/try.yaml": THIN_DRUM,
  });
  expect(await verdicts(cwd)).toEqual({ "a/kept.old.yaml": "pass" });
  expect(await verdicts(cwd, ["**/*.yaml"])).toEqual({ "a/kept.old.yaml": "pass" });
  expect(await verdicts(cwd, ["drafts", "a/lost.old.yaml"])).toEqual({
    "drafts/try.yaml": "fail",
    "a/lost.old.yaml": "fail",
  });
});

it("comes out of a loop of links, and reports a link that leads nowhere", async () => {
  const cwd = folderWith({ "a/hoist.yaml": DRUM });
  symlinkSync("..", join(cwd, "a/up"));
  symlinkSync("self.yaml", join(cwd, "self.yaml"));
  expect(await verdicts(cwd)).toEqual({ "a/hoist.yaml": "pass", "self.yaml": "invalid" });
});

it("finds a folder to which an excluded link leads", async () => {
  const cwd = folderWith({ "normcheck.config.yaml": "exclude: [a]", "a/old.yaml": DRUM, "b/hoist.yaml": THIN_DRUM });
  symlinkSync("../b", join(cwd, "a/latest"));
  expect(await verdicts(cwd)).toEqual({ "b/hoist.yaml": "fail" });
});

it("enters the folders that a glob matches", async () => {
  const cwd = folderWith({ "a/top.yaml": DRUM, "a/b/deep.yaml": THIN_DRUM });
  expect(await verdicts(cwd, ["a/*"])).toEqual({ "a/top.yaml": "pass", "a/b/deep.yaml": "fail" });
  expect(await verdicts(cwd, ["a/*.yaml"])).toEqual({ "a/top.yaml": "pass" });
});
