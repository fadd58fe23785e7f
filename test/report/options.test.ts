import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { verifyReport } from "../../src/report/verify.ts";
import { DRUM, lastingFolders } from "../support/command.ts";
import { fixture, htmlOf, RINGLESS, run, waivedUntil, wordsOf } from "../support/reports.ts";

const folderWith = lastingFolders();
const reader = (folder: string) => (name: string) => readFileSync(join(folder, name), "utf8");

describe.concurrent("SOURCE_DATE_EPOCH", () => {
  const IN_2020 = { SOURCE_DATE_EPOCH: String(Date.UTC(2020, 0, 15) / 1000) };

  test("makes runs identical, wherever and whenever, and revives no waiver", async () => {
    const files = { "drum.yaml": DRUM, "lapsed.yaml": waivedUntil("2020-06-30") };
    const folders = [folderWith(files), folderWith(files)];
    // These two zones never have the same date.
    const runs = await Promise.all(
      ["Etc/GMT-14", "Etc/GMT+12"].map((TZ, index) => run(folders[index], ["report", "--no-pdf"], { ...IN_2020, TZ })),
    );
    const [east, west] = folders.map(reader);
    for (const name of ["reports/drum.html", "reports/drum.json"]) expect(east(name) === west(name), name).toBe(true);
    expect(wordsOf(east("reports/drum.html"))).toContain("Date 2020-01-15");
    expect(runs.map(({ status }) => status)).toEqual([1, 1]);
    expect(JSON.parse(east("reports/lapsed.json"))).toMatchObject({ status: "fail", report: { date: "2020-01-15" } });
    expect((await verifyReport(join(folders[0], "reports/lapsed.html"))).differences).toEqual([]);
  });

  test("is refused if it is no number", async () => {
    const { status, stderr } = await run(folderWith({ "a.yaml": DRUM }), ["report"], { SOURCE_DATE_EPOCH: "May" });
    expect([status, stderr]).toEqual([2, expect.stringContaining("whole number of seconds")]);
  });
});

test.concurrent("no report replaces another, the index or a descriptor, and a bad file stops none", async () => {
  const folder = folderWith({
    "a/drum.yaml": DRUM,
    "b/drum.yaml": RINGLESS,
    "b/DRUM.yml": DRUM,
    "index.yaml": DRUM,
    "out/own.json": DRUM,
    "broken.yaml": "normcheck: 1\ncomponents: [",
    "out/broken.pdf": "earlier",
  });
  const paths = ["a", "b", "index.yaml", "out/own.json", "broken.yaml"];
  const { status, stderr } = await run(folder, ["report", ...paths, "--out", "out", "--no-pdf"]);
  const read = reader(folder);
  const reports = readdirSync(join(folder, "out")).filter((name) => name.endsWith(".json") && name !== "own.json");
  expect(Object.fromEntries(reports.map((name) => [name, JSON.parse(read(`out/${name}`)).designs[0].file]))).toEqual({
    "a-drum.json": "a/drum.yaml",
    "b-DRUM.json": "b/DRUM.yml",
    "b-drum-2.json": "b/drum.yaml",
    "index-2.json": "index.yaml",
    "own-2.json": "out/own.json",
  });
  expect(read("out/own.json")).toBe(DRUM);
  expect(wordsOf(read("out/index.html"))).toMatch(/broken\.yaml.*Invalid input/);
  expect([status, stderr]).toEqual([2, expect.stringContaining("broken.pdf is left from an earlier run")]);
});

describe.concurrent("--templates", () => {
  test("puts a company's logo, CSS and partials in place, and verify asks for the same", async () => {
    const folder = folderWith({
      "drum.yaml": DRUM.replace("Hoist 12.5 t", "<Hoist>"),
      "works/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
      "works/works.css": ":root { --accent: teal }",
      "works/title-block.hbs": '<h1><img src="{{@logo}}" alt="">{{> motto}}: {{title}}</h1>',
      "works/motto.hbs": "Crane works",
    });
    expect((await run(folder, ["report", "drum.yaml", "--no-pdf", "--templates", "works"])).status).toBe(0);
    const page = join(folder, "reports/drum.html");
    expect(readFileSync(page, "utf8")).toMatch(
      /--accent: teal.*src="data:image\/svg\+xml;.*Crane works: &lt;Hoist&gt;/s,
    );
    expect((await verifyReport(page, { templates: join(folder, "works") })).differences).toEqual([]);
    await expect(verifyReport(page)).rejects.toThrow("name its own with --templates");
  });

  test("reads them as Windows saves them", async () => {
    const templates = folderWith({
      "works.css": "\ufeff:root { --accent: teal }",
      "verdict.hbs": Buffer.from([0xc8, 0xf2, 0xee, 0xe3, 0x21]),
    });
    const html = await htmlOf(DRUM, { templates });
    expect(html).toContain("Итог!");
    expect(html).toMatch(/[^\ufeff]:root \{ --accent: teal/);
  });

  test.each([
    [{ "verdict.hbs": "{{#if verdict}}" }, "the template verdict.hbs is at fault"],
    [{ "verdict.hbs": "{{verdikt}}" }, /verdict\.hbs is at fault.*verdikt/],
    [{ "notes.txt": "" }, "no templates can be read"],
  ])("refuses %j", async (files, told) => {
    await expect(htmlOf(DRUM, { templates: folderWith(files) })).rejects.toThrow(told);
  });
});

describe.concurrent("a run with --lang ru and --units kgf", () => {
  let read: ReturnType<typeof reader>;
  beforeAll(async () => {
    const folder = folderWith({
      "a.yaml": fixture("flange-joint.yaml"),
      "b.yaml": fixture("shaft-with-key.yaml"),
      "drum.yaml": DRUM,
    });
    read = reader(folder);
    await run(folder, ["report", "--no-pdf", "--units", "kgf", "--lang", "ru"]);
  });

  test("has an index that names a machine's governing component, and a load case in Russian", () => {
    expect(wordsOf(read("reports/index.html"))).toMatch(/— расчётные нагрузки .*Key under the gear wheel: Смятие/);
  });

  test("shows the figures that the source prints, and leaves the JSON as it is", () => {
    const words = wordsOf(read("reports/drum.html"));
    expect(words).toMatch(/6500 кгс20 мм⋅27 мм=12,04 кгс\/мм²/);
    expect(words).not.toMatch(/МПа|\d Н(?!\p{L})/u);
    expect(JSON.parse(read("reports/drum.json")).designs[0].components[0].values.nominalStress.unit).toBe("MPa");
  });
});
