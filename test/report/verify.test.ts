import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.ts";
import { reportOf } from "../../src/report/html.ts";
import { Theme } from "../../src/report/theme.ts";
import { verifyReport } from "../../src/report/verify.ts";
import { DRUM, lastingFolders } from "../support/command.ts";
import { RINGLESS, run, waivedUntil } from "../support/reports.ts";

const folderWith = lastingFolders();
const TAKER = DRUM.replace("6500 kgf", '{ from: "../loads/crane.yaml#main-drum.rope.tension" }');
const PACK = `rules:
  - name: works-margin
    kind: rope-drum
    title: Works margin against buckling
    source: { document: STP 14, clause: "2" }
    require: bucklingMargin >= 3
`;

/** Writes these files, and beside them r.json and r.html: the report of the first. */
async function reported(files: Record<string, string>, options = {}) {
  const cwd = folderWith(files);
  const { designs } = await check(Object.keys(files)[0], { cwd, trace: true, ...options });
  expect(designs[0].diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  const { json, html, record } = await reportOf(designs[0], {}, await Theme.load(undefined));
  writeFileSync(join(cwd, "r.json"), json);
  writeFileSync(join(cwd, "r.html"), html);
  const edit = (name: string, from: string | RegExp, to: string) => {
    const text = readFileSync(join(cwd, name), "utf8");
    expect(text).toMatch(from);
    writeFileSync(join(cwd, name), text.replace(from, to));
  };
  const verify = async (name: string, against?: string) => {
    const { differences, notes } = await verifyReport(join(cwd, name), { against: against && join(cwd, against) });
    return [...differences, ...notes].map(({ en }) => en);
  };
  return { cwd, record, edit, verify };
}

test.concurrent("exits 0 where all agrees, 1 with the figure that was changed, and 2 for what is no report", async () => {
  const { cwd, edit } = await reported({ "drum.yaml": RINGLESS });
  edit("r.json", /("nominalStress": \{\s*"value": )118/, "$1108");
  const [sound, changed, other] = await Promise.all(
    ["r.html", "r.json", "drum.yaml"].map((name) => run(cwd, ["verify", name])),
  );
  expect(sound).toMatchObject({ status: 0, stdout: "r.html agrees with its descriptors; its verdict: fails\n" });
  expect(changed.status).toBe(1);
  expect(changed.stdout).toMatch(
    /\[main-drum\]\.values\.nominalStress\.value: the report has 108\.04.*recomputed 118\.04/,
  );
  expect(other).toMatchObject({ status: 2, stderr: expect.stringContaining("no report can be read from drum.yaml") });
});

test.concurrent.each([
  ["the verdict", "r.json", '"status": "fail"', '"status": "pass"', "status: the report has"],
  ["the descriptor", "r.json", "6500 kgf", "3000 kgf", "report.files[drum.yaml].sha256"],
  ["the hash of the rules", "r.json", /("kind": "rope-drum",\s*"sha256": ")/, "$10", "report.rules[rope-drum].sha256"],
  ["a figure that the reader sees", "r.html", ">1.188<", ">2.188<", "of the page has"],
  ["what follows the page", "r.html", "</html>\n", "</html>\n<h1>Passes</h1>", "of the page has"],
  ["the result inside the page", "r.html", '"failsGate":true', '"failsGate":false', "failsGate"],
])("notices a change to %s", async (_, name, from, to, told) => {
  const { edit, verify } = await reported({ "drum.yaml": RINGLESS });
  edit(name, from, to);
  expect((await verify(name)).join("\n")).toContain(told);
});

test.concurrent("judges waivers as on the day of the report, and tells of one that has since expired", async () => {
  const { record, verify } = await reported({ "drum.yaml": waivedUntil("2020-06-30") }, { today: "2020-06-01" });
  expect(record.status).toBe("pass");
  expect(await verify("r.html")).toEqual([expect.stringContaining("has since expired: its last day was 2020-06-30")]);
});

describe.concurrent("a design that takes from another file", () => {
  const files = { "hoist/drum.yaml": TAKER, "loads/crane.yaml": DRUM };

  test("has the hash of each file, and verifies with both gone", async () => {
    const { cwd, record, verify } = await reported(files);
    expect(record.report.files.map(({ file, sha256 }) => [file, sha256])).toEqual(
      Object.entries(files).map(([file, text]) => [file, createHash("sha256").update(text).digest("hex")]),
    );
    for (const file of Object.keys(files)) rmSync(join(cwd, file));
    expect(await verify("r.json")).toEqual([]);
  });

  test("--against names the file that has changed, and forgives other line ends", async () => {
    const { cwd, edit, verify } = await reported(files);
    edit("hoist/drum.yaml", /\n/g, "\r\n");
    for (const against of ["hoist/drum.yaml", "hoist", "."]) expect(await verify("r.json", against)).toEqual([]);
    edit("loads/crane.yaml", "6500 kgf", "7000 kgf");
    const { status, stdout } = await run(cwd, ["verify", "r.json", "--against", "hoist"]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/crane\.yaml has changed since the report was made/)]);
    await expect(verify("r.json", "nowhere")).rejects.toMatchObject({ outcome: "invalid" });
  });
});

describe.concurrent("a report made under a config", () => {
  const files = {
    "drum.yaml": RINGLESS,
    "works.yaml": PACK,
    "normcheck.config.yaml": `packs: [works.yaml]
rules:
  rope-drum/shell-buckling: { severity: warning, reason: Proved by test 14 }
waivers:
  - { paths: [drum.yaml], rule: rope-drum/works-margin, reason: Older than the standard, approvedBy: Ivanova }
`,
  };

  test("verifies away from its pack, override and waiver, and not once one of them is altered", async () => {
    const { cwd, record, edit, verify } = await reported(files);
    expect(record).toMatchObject({ status: "pass", totals: { fail: 1, waived: 1 } });
    expect(readFileSync(join(cwd, "r.html"), "utf8")).toMatch(/<section class="signer">.*Proved by test 14.*<section/s);
    edit("works.yaml", ">= 3", ">= 1");
    expect(await verify("r.json", "drum.yaml")).toEqual([expect.stringContaining("works.yaml has changed")]);
    for (const file of Object.keys(files)) rmSync(join(cwd, file));
    expect(await verify("r.html")).toEqual([]);
    edit("r.json", "bucklingMargin >= 3\\n", "bucklingMargin >= 1\\n");
    expect((await verify("r.json")).join("\n")).toContain("[rope-drum/works-margin].status");
  });

  test("never has its plugin run, unless the verifier's own config names it", async () => {
    const cwd = folderWith({});
    cpSync("examples/company", cwd, { recursive: true });
    const plugin = join(cwd, "plugins/clevis-pin.mjs");
    writeFileSync(plugin, `${readFileSync(plugin)}\nimport * as fs from "node:fs";\nfs.writeFileSync("ran", "");\n`);
    expect((await run(cwd, ["report", "--no-pdf"])).status).toBe(0);
    rmSync(join(cwd, "ran"));
    const [ofPlugin, ofBuiltIn] = await Promise.all(
      ["anchor-pin.json", "hoist.html"].map((name) => run(cwd, ["verify", `reports/${name}`, "--no-config"])),
    );
    expect(ofPlugin).toMatchObject({ status: 2, stderr: expect.stringContaining("no code is run from a report") });
    expect(ofBuiltIn.status, ofBuiltIn.stdout).toBe(0);
    expect(existsSync(join(cwd, "ran"))).toBe(false);
    expect(await run(cwd, ["verify", "reports/anchor-pin.html"])).toMatchObject({ status: 0 });
  });
});
