import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { browsers } from "../../src/report/browser/find.ts";
import { DRUM, lastingFolders } from "../support/command.ts";
import { openPdf, RINGLESS, run, start } from "../support/reports.ts";

const folderWith = lastingFolders();
const EARLIER = { "drum.yaml": DRUM, "reports/drum.pdf": "earlier" };
const PATIENTLY = { timeout: 100_000, interval: 50 };

/** Lets the HTML be written, and finds the disk full partway through the JSON. */
const FULL_DISK = `const fs = require("node:fs");
const write = fs.writeFileSync;
fs.writeFileSync = (file, content) => {
  if (!String(content).startsWith("{")) return write(file, content);
  write(file, content.slice(0, 100));
  throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
};
require("node:module").syncBuiltinESMExports();`;

function expectWholeReports(folder: string) {
  const read = (name: string) => readFileSync(join(folder, "reports", name), "utf8");
  expect(readdirSync(join(folder, "reports")).sort()).toEqual(["drum.html", "drum.json", "drum.pdf"]);
  expect(read("drum.html").endsWith("</html>\n")).toBe(true);
  expect(JSON.parse(read("drum.json")).formatVersion).toBe(1);
  expect(read("drum.pdf")).toBe("earlier");
}

const HAS_BUILT_IN = process.platform === "linux" && process.arch === "x64";

test.runIf(HAS_BUILT_IN).concurrent("two first runs at once both unpack the built-in browser and print", async () => {
  const folder = folderWith({ "drum.yaml": DRUM });
  const fresh = { XDG_CACHE_HOME: join(folder, "cache"), PATH: "", PUPPETEER_EXECUTABLE_PATH: "" };
  const runs = await Promise.all([1, 2].map(() => run(folder, ["report", "drum.yaml"], fresh)));
  for (const { status, stderr } of runs) expect(status, stderr).toBe(0);
  expect(readdirSync(join(folder, "cache/normcheck"))).toHaveLength(1);
  expect(readdirSync(join(folder, "reports"))).toHaveLength(3);
  expect((await openPdf(readFileSync(join(folder, "reports/drum.pdf")))).pages[0]).toContain("Passes");
});

test.concurrent("with no usable browser it writes the HTML and the JSON, says how to get one, and exits 3", async () => {
  const folder = folderWith({ ...EARLIER, "drum.yaml": RINGLESS });
  const { status, stdout, stderr } = await run(folder, ["report", "--browser", "none"]);
  expect(status).toBe(3);
  expect(stdout).toContain("shell-buckling");
  expect(stderr).toMatch(/give the path of Chrome, Chromium or Edge.*drum\.pdf is left from an earlier run/s);
  expectWholeReports(folder);
});

test.concurrent("a full disk leaves the earlier report whole, and no draft", async () => {
  const folder = folderWith({ "drum.yaml": DRUM, "reports/drum.html": "earlier", "full.cjs": FULL_DISK });
  const { status, stderr } = await run(folder, ["report", "--no-pdf"], { NODE_OPTIONS: "--require ./full.cjs" });
  expect([status, stderr]).toEqual([3, expect.stringContaining("(ENOSPC); free some space")]);
  expect(readdirSync(join(folder, "reports"))).toEqual(["drum.html"]);
  expect(readFileSync(join(folder, "reports/drum.html"), "utf8")).toBe("earlier");
});

describe
  .skipIf(process.platform === "win32")
  .concurrent("a faulty browser leaves no process, profile or half a report", () => {
    async function startWith(FAULT: string, ...flags: string[]) {
      const script = `#!/bin/sh\nprintf $$ > browser.pid\nexec "${process.execPath}" "${resolve("test/report/faulty-browser.js")}" "$@"\n`;
      const folder = folderWith({ ...EARLIER, browser: script });
      chmodSync(join(folder, "browser"), 0o755);
      const TMPDIR = join(folder, "tmp");
      mkdirSync(TMPDIR);
      const { value: real } = await browsers().next();
      const env = { ...real.env, REAL_BROWSER: real.path, FAULT, TMPDIR };
      return { folder, ...start(folder, ["report", "drum.yaml", "--browser", "browser", ...flags], env) };
    }

    async function expectNothingLeft(folder: string) {
      expectWholeReports(folder);
      // The browser leads a process group of its own. One that is dead but not yet reaped is in state Z.
      const alive = new RegExp(`^ *${readFileSync(join(folder, "browser.pid"))} +[^Z ]`, "m");
      await vi.waitFor(() => expect(String(execFileSync("ps", ["-A", "-o", "pgid,stat"]))).not.toMatch(alive), 5000);
      expect(readdirSync(join(folder, "tmp"))).toEqual([]);
    }

    test.each([
      ["dies at start", [], "did not start"],
      ["hangs at start", ["--timeout", "1"], "did not answer within 1 s"],
      ["is too old", [], "needs version 131 or later"],
      ["dies in printing", [], "stopped while printing"],
    ])("when it %s", async (fault, flags, told) => {
      const { folder, ended } = await startWith(fault, ...flags);
      expect(await ended).toMatchObject({ status: 3, stderr: expect.stringContaining(told) });
      await expectNothingLeft(folder);
    });

    test("when it hangs in printing, and Ctrl-C is pressed", async () => {
      const { folder, child, ended } = await startWith("hangs in printing");
      await vi.waitUntil(() => existsSync(join(folder, "failed")), PATIENTLY);
      child.kill("SIGINT");
      expect(await ended).toMatchObject({ status: 130, stderr: expect.stringContaining("interrupted") });
      await expectNothingLeft(folder);
    });
  });
