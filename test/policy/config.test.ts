import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { stringify } from "yaml";
import { check } from "../../src/index.ts";
import { DRUM, folderWith, normcheck, THIN_DRUM } from "../support/command.ts";

const RULE = "rope-drum/shell-thickness";
const WAIVER = { rule: RULE, reason: "Tested", approvedBy: "me" };

function folderUnder(config, files = {}) {
  return folderWith({ "normcheck.config.yaml": stringify(config), "hoist.yaml": THIN_DRUM, ...files });
}

async function faultsIn(cwd) {
  const { status, designs } = await check([], { cwd });
  expect(status).toBe("invalid");
  return designs.flatMap(({ file, diagnostics }) =>
    diagnostics.map(({ line, message }) => `${file}:${line}: ${message}`),
  );
}

describe("a config", () => {
  it("is found from a folder below, and its paths start from its own", async () => {
    const config = { include: ["cranes"], exclude: ["cranes/old"] };
    const root = folderUnder(config, { "cranes/a.yaml": DRUM, "cranes/old/b.yaml": THIN_DRUM, "notes/n.txt": "" });
    const { designs } = await check([], { cwd: join(root, "notes") });
    expect(designs.map(({ file }) => file)).toEqual(["../cranes/a.yaml"]);
  });

  it("is refused beside a second one, and pointed out where it is not applied", async () => {
    expect(await faultsIn(folderUnder({}, { "normcheck.config.yml": "{}" }))).toEqual([
      expect.stringContaining("two configs"),
    ]);
    const cwd = folderWith({ "a/normcheck.config.yaml": "{}", "a/hoist.yaml": DRUM });
    expect(normcheck(cwd, "check").stderr).toContain("a/normcheck.config.yaml was not applied");
    expect(normcheck(join(cwd, "a"), "check").stderr).toBe("");
  });

  it("lowers a rule only for a reason, which then shows", async () => {
    const cwd = folderUnder({ rules: { [RULE]: { severity: "warning", reason: "Checked by test" } } });
    const { status, stdout } = normcheck(cwd, "check");
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/to a warning: Checked by test[\s\S]*with reservations/),
    ]);
    expect((await check([], { cwd, failOn: "warning" })).status).toBe("fail");
    expect((await check([], { cwd, config: false })).status).toBe("fail");
  });

  it("waives in the paths that it names, until the waiver expires", async () => {
    const waivers = [{ paths: ["hoist.yaml"], ...WAIVER, expires: "30.06.2027" }];
    const cwd = folderUnder({ waivers }, { "new/hoist.yaml": THIN_DRUM });
    const verdictsOn = async (today) => (await check([], { cwd, today })).designs.map(({ status }) => status);
    expect(await verdictsOn("2027-06-30")).toEqual(["pass", "fail"]);
    expect(await verdictsOn("2027-07-01")).toEqual(["fail", "fail"]);
  });

  it("does not waive a folder that a later pattern takes back", async () => {
    const waivers = [{ paths: [".", "!new"], ...WAIVER }];
    const { designs } = await check([], { cwd: folderUnder({ waivers }, { "new/hoist.yaml": THIN_DRUM }) });
    expect(designs.map(({ status }) => status)).toEqual(["pass", "fail"]);
  });

  it.each([
    [{ paths: ["./sound.yaml"] }, 1],
    [{ paths: ["hoist.yaml"], component: "spare-drum" }, 1],
    [{ paths: ["hoist.yaml"] }, 0],
    [{ paths: ["*.yaml"] }, 0],
  ])("points out a waiver for %j in %i designs", async (scope, count) => {
    const cwd = folderUnder({ waivers: [{ ...scope, ...WAIVER }] }, { "sound.yaml": DRUM });
    const warnings = (await check([], { cwd })).designs.flatMap(({ diagnostics }) => diagnostics);
    expect(warnings).toMatchObject(Array(count).fill({ message: expect.stringContaining("waives nothing in it") }));
  });

  it.each([
    [{ waivers: [{ paths: ["*"], ...WAIVER, covers: ["fail"] }] }, /a single value is expected/],
    [{ rules: { [RULE]: "warning" } }, /yaml:2: lowering .* needs a reason/],
    [{ rules: { [RULE]: "off" } }, /yaml:2: .*error.*warning/],
    [{ rules: { "rope-drum/shel-thickness": "error" } }, /yaml:2: there is no rule .*shell-thickness/],
    [{ waivers: [{ paths: ["*"], rule: RULE, approvedBy: "me" }] }, /yaml:2: .*reason/],
    [{ exclued: [] }, /yaml:1: .*exclude/],
    [{ packs: ["lost.yaml"] }, /^lost.yaml:1: .*does not exist/],
    [{ plugins: ["lost.js"] }, /yaml:2: the plugin lost.js cannot be loaded/],
  ])("refuses %j, and then checks nothing", async (config, message) => {
    expect(await faultsIn(folderUnder(config))).toEqual([expect.stringMatching(message)]);
  });
});

describe("a pack", () => {
  const folderRequiring = (require, more = {}) =>
    folderUnder(
      { packs: ["pack.yaml"] },
      { "pack.yaml": stringify({ kind: "rope-drum", rules: [{ name: "own", title: "Own", require, ...more }] }) },
    );

  it.each([
    ["bucklingMargin >= 2.5", "fail"],
    ["shell.thickness >= 1.2 cm and rope.core == 'fibre'", "pass"],
    ["rings.maxSpan <= 2 m", "not-checked"],
    ["rope.metalArea <= 200 mm^2", "fail"],
    ["shell.thickness ≥ 1,9 см", "pass"],
    ["allowableReduction <= 3 %", "fail"],
  ])("judges %s", async (require, status) => {
    const { designs } = await check([], { cwd: folderRequiring(require) });
    expect(designs[0].components[0].checks.at(-1)).toMatchObject({ rule: "rope-drum/own", status });
  });

  it.each([
    ["bucklingMargn >= 2", /bucklingMargin/],
    ["shell.thickness >= 12", /length/],
    ["shell.thickness >= 12 MPa", /length/],
    ["constructor.name == 'x'", /constructor/],
    ["process.exit(1) > 0", /process/],
    ["rope.core == 'fiber'", /fibre/],
    ["rings != 'yes'", /write "has\(rings\)"/],
    ["allowableReduction <= 3", /write it with %/],
    ["rope.tension <= 5 mN", /milli- and mega-/],
    [`${"1 + ".repeat(1000)}1 > 0`, /limit/],
  ])("refuses %.40s on its line", async (require, message) => {
    const faults = await faultsIn(folderRequiring(require));
    expect(faults).toEqual([expect.stringMatching(/^pack.yaml:5: /)]);
    expect(faults[0]).toMatch(message);
  });

  it.each(["insulated != 'yes'", "insulated == false"])("refuses to compare a yes or no: %s", async (require) => {
    const faults = await faultsIn(folderRequiring(require, { kind: "flange-joint" }));
    expect(faults).toEqual([expect.stringContaining('write "insulated" or "not insulated"')]);
  });

  it.each([
    ["cylindrical-gear", "pinion.hardness / 45 HRC >= 1", {}, "out-of-range"],
    ["cylindrical-gear", "pinion.hardness >= wheel.hardness + 20 HRC", {}, "out-of-range"],
    ["cylindrical-gear", "pinion.hardness >= wheel.hardness + 20 HB", {}, "pass"],
    ["shaft", "1 < 2", { each: "sections", where: "position > 9 m" }, "not-applicable"],
  ])("judges of a %s %s %j", async (kind, require, more, status) => {
    const text = readFileSync(`fixtures/${kind}.yaml`, "utf8");
    const { designs } = await check({ text }, { cwd: folderRequiring(require, { kind, ...more }) });
    expect(designs[0].components[0].checks.at(-1)).toMatchObject({ rule: `${kind}/own`, status });
  });

  it("refuses where without each", async () => {
    const faults = await faultsIn(folderRequiring("1 < 2", { where: "dutyGroup > 3" }));
    expect(faults).toEqual([expect.stringMatching(/^pack.yaml:6: .*add "each"/)]);
  });

  it("cannot replace a built-in rule", async () => {
    const faults = await faultsIn(folderRequiring("1 < 2", { name: "shell-thickness" }));
    expect(faults).toEqual([expect.stringMatching(/^pack.yaml:3: there is a rule .* already/)]);
  });
});

describe("a plugin", () => {
  it("adds a kind beside the example's pack and waiver", async () => {
    const { status, totals, designs } = await check([], { cwd: "examples/company" });
    expect([status, totals.waived]).toEqual(["pass", 1]);
    // 64 kN over two sections of 30 mm.
    expect(designs[0].components[0].values.shearStress.value).toBeCloseTo(64_000 / (2 * 706.858), 3);
  });

  it("gives init its example", async () => {
    const { stdout } = normcheck("examples/company", "init", "clevis-pin");
    expect((await check({ text: stdout }, { cwd: "examples/company" })).totals.pass).toBe(2);
  });

  it("costs only its own design a verdict when it throws", () => {
    const example = (file) => readFileSync(`examples/company/${file}`, "utf8");
    const cwd = folderUnder(
      { plugins: ["plugins/pin.mjs"] },
      {
        "plugins/pin.mjs": example("plugins/clevis-pin.mjs").replace("formula`2 *", "() => null.lost`2 *"),
        "plugins/clevis-pin.rules.yaml": example("plugins/clevis-pin.rules.yaml"),
        "designs/anchor-pin.yaml": example("designs/anchor-pin.yaml"),
      },
    );
    const { status, stdout } = normcheck(cwd, "check", "--format", "json");
    expect(status).toBe(3);
    expect(JSON.parse(stdout).designs).toMatchObject([{ status: "invalid", isFault: true }, { status: "fail" }]);
  });

  it("is refused once it differs from the code that is loaded", async () => {
    const cwd = folderUnder({ plugins: ["plugin.mjs"] }, { "plugin.mjs": "export default 1;" });
    await check([], { cwd });
    writeFileSync(join(cwd, "plugin.mjs"), "export default 12;");
    expect(await faultsIn(cwd)).toEqual([expect.stringContaining("start it again")]);
  });

  it("runs only when the config names it", () => {
    const plugin = 'import { writeFileSync } from "node:fs"; writeFileSync("ran", "");';
    const cwd = folderUnder({ plugins: ["plugin.mjs"] }, { "plugin.mjs": plugin });
    normcheck(cwd, "check", "--no-config");
    expect(existsSync(join(cwd, "ran"))).toBe(false);
    expect(normcheck(cwd, "check").stdout).toContain("its default export is not a function");
    expect(existsSync(join(cwd, "ran"))).toBe(true);
  });
});
