import { expect, it } from "vitest";
import { check } from "../../src/index.ts";
import { FORMATS } from "../../src/output/formats.ts";
import { writeResult } from "../../src/output/writer.ts";
import { DRUM, THIN_DRUM } from "../support/command.ts";

const NAMES = Object.keys(FORMATS);
const HOSTILE = '<b a="1">&|`x` [y](z) {0} 100% @all \x1b[2J\n::error::forged';

const waived = (reason) =>
  `${THIN_DRUM}    waivers:\n      - { rule: rope-drum/shell-thickness, approvedBy: me, reason: ${JSON.stringify(reason)} }\n`;

async function write(format, text, options = {}, file = "hoist.yaml") {
  const result = await check({ text, file }, { config: false, ...options });
  return writeResult(result, (await FORMATS[format]())(result, {}));
}

const sarifOf = async (...args) => JSON.parse(await write("sarif", ...args)).runs[0];

it.each(NAMES)("shows invalid input in %s", async (format) => {
  expect(await write(format, DRUM.replace("24 mm", "24"))).toContain("rope.diameter");
});

it.each(NAMES)("lets no user's text steer a terminal or start a line in %s", async (format) => {
  const output = await write(format, waived(HOSTILE));
  expect(output).toContain("forged");
  expect(output).not.toContain("\x1b");
  expect(output).not.toMatch(/^::error/m);
});

it("escapes a user's text as each consumer needs", async () => {
  const text = waived(HOSTILE);
  expect(await write("junit", text)).not.toMatch(/<b|a="1"|&\|/);
  expect(await write("markdown", text)).toContain('&#60;b a="1"&#62;&#38;\\|\\`x\\` \\[y\\](z) {0} 100% @&#8203;all');
  expect(await write("github", text, {}, "a,b: c.yaml")).toMatch(/^::notice file=a%2Cb%3A c.yaml,.* 100%25 /);
  expect((await sarifOf(text)).results[0].message.text).toContain("\\[y\\](z) {{0}}");
});

it("gives SARIF its rule help, a waiver as a suppression, and paths as URIs", async () => {
  const { tool, results } = await sarifOf(waived("Tested"), {}, "кран 1.yaml");
  expect(tool.driver.rules).toMatchObject([
    {
      id: "rope-drum/shell-thickness",
      help: { text: expect.stringContaining("shell.thickness >= requiredThickness") },
    },
  ]);
  expect(results).toMatchObject([{ suppressions: [{ kind: "inSource", justification: "Tested (me)" }] }]);
  expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe("%D0%BA%D1%80%D0%B0%D0%BD%201.yaml");
});

it("keeps a fingerprint when lines move and figures change", async () => {
  const [before] = (await sarifOf(THIN_DRUM)).results;
  const [after] = (await sarifOf(`\n\n${THIN_DRUM.replace("19 mm", "19.5 mm")}`)).results;
  expect(after.locations).not.toEqual(before.locations);
  expect(after.partialFingerprints).toEqual(before.partialFingerprints);
});

it("skips nothing in JUnit that fails the gate", async () => {
  const incomplete = DRUM.replace(/ {4}endWall:[\s\S]*/, "");
  expect(await write("junit", incomplete)).toMatch(/<testsuites [^>]*errors="3"/);
  expect(await write("junit", incomplete, { allowIncomplete: true })).toMatch(/<testsuites [^>]*errors="0"/);
  const twoLayers = DRUM.replace("ends: 2", "ends: 2\n      layers: 2");
  expect(await write("junit", twoLayers)).toMatch(/<testsuites [^>]*tests="10" failures="0" errors="10" skipped="0"/);
});

it("writes the result itself as JSON", async () => {
  const result = await check({ text: waived(HOSTILE), file: "hoist.yaml" }, { config: false });
  expect(JSON.parse(await write("json", waived(HOSTILE)))).toEqual(result);
});
