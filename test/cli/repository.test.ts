import { appendFileSync, copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { Ajv } from "ajv";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { DRUM, git, normcheck, THIN_DRUM } from "../support/command.ts";
import { projectWith } from "../support/manual.ts";

const TWIN = DRUM.replace("thickness: 20 mm", 'thickness: { from: "hoist.yaml#main-drum.shell.thickness" }');
const RULE = "rope-drum/shell-thickness";

/** Five designs that pass, then a change that thins the wall of one, from which another takes its own. */
function thinnedRepository({ isCommitted = true } = {}) {
  const others = Object.fromEntries(["a", "b", "c"].map((name) => [`designs/${name}.yaml`, DRUM]));
  const project = projectWith({ "designs/hoist.yaml": DRUM, "designs/twin.yaml": TWIN, ...others });
  const { cwd } = project;
  git(cwd, "add", ".");
  git(cwd, "commit", "--quiet", "--message", "Add the drums");
  writeFileSync(join(cwd, "designs/hoist.yaml"), THIN_DRUM);
  if (isCommitted) git(cwd, "commit", "--quiet", "--all", "--message", "Thin the wall");
  return { ...project, read: (file) => readFileSync(join(cwd, file), "utf8") };
}

it("catches a thinned wall in every format, with paths from the repository's root", () => {
  const { cwd, read } = thinnedRepository();
  const outputs = ["json", "sarif", "junit", "markdown", "github", "gitlab"].map(
    (name) => `--output=${name}=../${name}`,
  );
  const { status, stdout } = normcheck(join(cwd, "designs"), "check", ...outputs);
  expect(status).toBe(1);
  expect(stdout).toContain(`hoist.yaml:24:18: error: main-drum: Shell thickness: failed (${RULE})`);

  const result = JSON.parse(read("json"));
  const validate = new Ajv().compile(JSON.parse(readFileSync("schemas/result.schema.json", "utf8")));
  expect(validate(result), JSON.stringify(validate.errors)).toBe(true);
  expect(result.designs.map((design) => design.status)).toEqual(["pass", "pass", "pass", "fail", "fail"]);

  const location = { artifactLocation: { uri: "designs/hoist.yaml" }, region: { startLine: 24 } };
  expect(JSON.parse(read("sarif")).runs[0].results).toMatchObject([
    { ruleId: RULE, level: "error", locations: [{ physicalLocation: location }] },
    { ruleId: RULE },
  ]);
  expect(read("junit")).toMatch(/<testsuites [^>]*failures="2" errors="0"/);
  expect(read("junit")).toContain(`file="designs/hoist.yaml" line="24"><failure type="${RULE}"`);
  expect(read("markdown")).toContain("### designs/hoist.yaml: fails");
  expect(read("github")).toContain(`::error file=designs/hoist.yaml,line=24,col=18,title=${RULE}::`);
  expect(JSON.parse(read("gitlab"))).toMatchObject([
    { check_name: RULE, severity: "critical", location: { path: "designs/hoist.yaml", lines: { begin: 24 } } },
    { check_name: RULE },
  ]);
});

it("shows the change and what it does through a reference, and leaves the work tree alone", () => {
  const { cwd } = thinnedRepository();
  const { status, stdout } = normcheck(cwd, "diff", "designs", "--base", "HEAD~1");
  expect(status).toBe(0);
  expect(stdout.match(/^\S.*/gm)).toEqual(["designs/hoist.yaml: passes → fails", "designs/twin.yaml: passes → fails"]);
  expect(stdout).toContain(`main-drum: verdict ${RULE}: passed 0.996 → failed 1.05`);
  expect(stdout).toContain("→ 19 mm (from hoist.yaml#main-drum.shell.thickness)");
  expect(normcheck(cwd, "diff", "--base", "HEAD~1", "--format", "markdown").stdout).toContain(
    "| main-drum | input shell.thickness | 20 mm | 19 mm |",
  );
  expect(git(cwd, "status", "--porcelain")).toBe("");
});

it("gives the same result sharded as whole, and refuses a shard that is missing, doubled or foreign", () => {
  const { cwd } = thinnedRepository();
  const shards = [1, 2, 3].map((index) => {
    normcheck(cwd, "check", "--shard", `${index}/3`, "--output", `json=${index}.json`);
    return `${index}.json`;
  });
  const whole = normcheck(cwd, "check", "--format", "json");
  expect(normcheck(cwd, "merge", ...shards, "--format", "json")).toMatchObject({ status: 1, stdout: whole.stdout });

  const refusal = (text) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });
  expect(normcheck(cwd, "merge", "1.json", "3.json")).toMatchObject(refusal("shard 2/3 is missing"));
  expect(normcheck(cwd, "merge", ...shards, "2.json")).toMatchObject(refusal("shard 2/3 is given twice"));
  expect(normcheck(cwd, "merge", "package.json")).toMatchObject(refusal("not a whole result"));
  normcheck(cwd, "check", "--allow-incomplete", "--shard", "3/3", "--output", "json=3.json");
  expect(normcheck(cwd, "merge", ...shards)).toMatchObject(refusal("not of one run"));
  appendFileSync(join(cwd, "designs/a.yaml"), "# Changed\n");
  normcheck(cwd, "check", "--shard", "3/3", "--output", "json=3.json");
  expect(normcheck(cwd, "merge", ...shards)).toMatchObject(refusal("not of one run"));
  normcheck(cwd, "check", "designs/a.yaml", "--shard", "3/3", "--output", "json=3.json");
  expect(normcheck(cwd, "merge", ...shards)).toMatchObject(refusal("not of one run"));
});

it("fails the step of the GitHub Action, with annotations, a summary and a log", () => {
  const { shell, read } = thinnedRepository();
  const { run } = parse(readFileSync("action.yml", "utf8")).runs.steps.at(-1);
  const env = { GITHUB_ACTION_PATH: resolve("."), GITHUB_STEP_SUMMARY: "summary", ARGS: "designs/h*", SARIF: "log" };
  expect(shell(run, env)).toMatchObject({ status: 1, stdout: expect.stringContaining("::error file=designs/hoist") });
  expect(read("summary")).toContain("## normcheck: fails");
  expect(JSON.parse(read("log")).runs[0].results).toHaveLength(1);
});

it("fails the GitLab job, with the reports that it declares", () => {
  const { shell, read } = thinnedRepository();
  const { script, artifacts } = parse(readFileSync("examples/ci/gitlab-ci.yml", "utf8")).normcheck;
  expect(shell(script.join("\n")).status).toBe(1);
  expect(Object.values(artifacts.reports).map(read)).toEqual(Array(2).fill(expect.stringContaining(RULE)));
});

it("stops a commit by what is staged, whatever the work tree holds", () => {
  const { cwd, shell } = thinnedRepository({ isCommitted: false });
  copyFileSync("examples/ci/pre-commit", join(cwd, ".git/hooks/pre-commit"));
  expect(shell("git commit --allow-empty --message Nothing").status).toBe(0);
  git(cwd, "add", ".");
  writeFileSync(join(cwd, "designs/hoist.yaml"), DRUM);
  expect(shell("git commit --message Thin")).toMatchObject({ status: 1, stdout: expect.stringContaining(RULE) });
});
