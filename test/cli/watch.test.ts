import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { CLI, DRUM, folderWith, THIN_DRUM } from "../support/command.ts";

const PATIENCE = { timeout: 60_000 };
const TWIN = DRUM.replace("thickness: 20 mm", 'thickness: { from: "base.yaml#main-drum.shell.thickness" }');

/** Returns a function that waits until the latest run has this verdict. */
function watching(cwd, ...args) {
  const child = spawn(process.execPath, [CLI, ...args, "--watch"], { cwd, stdio: ["ignore", "pipe", "ignore"] });
  onTestFinished(() => child.kill());
  let output = "";
  child.stdout.on("data", (text) => {
    output += text;
  });
  return (verdict) => expect.poll(() => output.match(/^.*(?=: \d design)/gm)?.at(-1), PATIENCE).toBe(verdict);
}

it("follows a reference into another file, and survives that file half-typed", async () => {
  const cwd = folderWith({ "base.yaml": DRUM, "twin.yaml": TWIN });
  const until = watching(cwd, "check", "twin.yaml");
  await until("passes");
  writeFileSync(join(cwd, "base.yaml"), DRUM.replace("thickness: 20 mm", "thickness: {"));
  await until("invalid input");
  writeFileSync(join(cwd, "base.yaml"), THIN_DRUM);
  await until("fails");
});

it("rewrites the HTML on each save", async () => {
  const cwd = folderWith({ "hoist.yaml": DRUM });
  const until = watching(cwd, "report");
  await until("passes");
  writeFileSync(join(cwd, "hoist.yaml"), THIN_DRUM.replace("Hoist 12.5 t", "Thinned hoist"));
  await until("fails");
  expect(readFileSync(join(cwd, "reports/hoist.html"), "utf8")).toContain("Thinned hoist");
});

it("sees a design in a new subfolder", async () => {
  const cwd = folderWith({ "designs/a.yaml": DRUM });
  const until = watching(cwd, "check", "designs");
  await until("passes");
  mkdirSync(join(cwd, "designs/new"));
  writeFileSync(join(cwd, "designs/new/b.yaml"), THIN_DRUM);
  await until("fails");
});
