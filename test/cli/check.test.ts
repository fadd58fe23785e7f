import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { CLI, DRUM, folderWith, normcheck } from "../support/command.ts";

const WITHOUT_RING = DRUM.replace(/ {4}rings:[\s\S]*?(?= {4}endWall)/, "");
const WITHOUT_END_WALL = DRUM.replace(/ {4}endWall:[\s\S]*/, "");

it("reads like a compiler, without colour in a pipe", () => {
  const { status, stdout } = normcheck(folderWith({ "hoist.yaml": WITHOUT_RING }), "check", "hoist.yaml");
  expect(status).toBe(1);
  expect(stdout).toContain(
    "hoist.yaml:24:18: error: main-drum: Buckling of the shell: failed (rope-drum/shell-buckling)",
  );
  expect(stdout).toContain("1.188, required ≥ 2 (utilization 1.68)\n    РТМ 24.090.21-76, cl. 1.3, (4)");
  expect(stdout).not.toContain("\x1b");
});

it("gates on checks that lack inputs, unless told not to", () => {
  const cwd = folderWith({ "hoist.yaml": WITHOUT_END_WALL });
  expect(normcheck(cwd, "check", "hoist.yaml")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("it needs endWall"),
  });
  const allowed = normcheck(cwd, "check", "hoist.yaml", "--allow-incomplete");
  expect(allowed).toMatchObject({ status: 0, stdout: expect.stringContaining("passes with reservations") });
});

it("checks the other files when one is bad, and exits with the highest status", () => {
  const cwd = folderWith({
    "a/bad.yaml": DRUM.replace("24 mm", "24"),
    "a/good.yaml": DRUM,
    "b/weak.yaml": WITHOUT_RING,
  });
  const { status, stdout } = normcheck(cwd, "check", "a", "b/*.yaml", "--format", "json");
  expect([status, ...JSON.parse(stdout).designs.map((design) => design.status)]).toEqual([
    2,
    "invalid",
    "pass",
    "fail",
  ]);
});

it.each([[["check", "empty"]], [["check", "hoist.yaml", "typo.yaml"]], [["check", "--format", "pdf"]], [["chek"]]])(
  "is never green by accident: %j",
  (args) => {
    expect(normcheck(folderWith({ "hoist.yaml": DRUM, "empty/notes.txt": "" }), ...args).status).toBe(2);
  },
);

it.skipIf(!existsSync("/dev/full"))("tells a full disk from a closed pipe", () => {
  const cwd = folderWith({ "hoist.yaml": WITHOUT_RING });
  const run = (ending) =>
    spawnSync("bash", ["-o", "pipefail", "-c", `"$0" "$1" check hoist.yaml ${ending}`, process.execPath, CLI], {
      cwd,
      encoding: "utf8",
    });
  expect(run("> /dev/full")).toMatchObject({ status: 3, stderr: expect.stringContaining("could not be written") });
  expect(run("| true")).toMatchObject({ status: 1, stderr: "" });
});

it("leaves an earlier output whole, and no draft, when it is interrupted", async () => {
  const designs = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`in/${index}.yaml`, WITHOUT_RING]));
  const cwd = folderWith({ ...designs, "out/result.json": "earlier" });
  // Its output is more than a pipe holds and is left unread, so it cannot finish before the signal comes.
  const child = spawn(process.execPath, [CLI, "check", "in", "--verbose", "--output", "json=out/result.json"], { cwd });
  await once(child.stdout, "readable");
  child.kill("SIGINT");
  child.stdout.resume();
  expect(await once(child, "exit")).toEqual([130, null]);
  expect(readdirSync(`${cwd}/out`)).toEqual(["result.json"]);
  expect(readFileSync(`${cwd}/out/result.json`, "utf8")).toBe("earlier");
});

it("does not write an output over a design", () => {
  const cwd = folderWith({ "hoist.yaml": DRUM });
  expect(normcheck(cwd, "check", "--output", "json=hoist.yaml").stderr).toContain("That file is a design");
  expect(normcheck(cwd, "check").status).toBe(0);
});
