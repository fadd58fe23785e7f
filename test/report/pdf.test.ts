import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PDFDocument } from "@cantoo/pdf-lib";
import { beforeAll, describe, expect, test } from "vitest";
import { check, renderPdf } from "../../src/index.ts";
import { verifyReport } from "../../src/report/verify.ts";
import { DRUM, lastingFolders } from "../support/command.ts";
import { openPdf, RINGLESS, run, wordsOf } from "../support/reports.ts";

const HOSTILE = String.raw`"} </style><b>\41 ../../up`;
const SIGNED = DRUM.replace(
  "  revision: B\n",
  "  revision: B\n  author: Петров\n  checker: Сидорова\n  approver: <Иванов & Ко>\n",
);

const folderWith = lastingFolders();
let folder: string;
const read = (name: string) => readFileSync(join(folder, name));
let plain: Awaited<ReturnType<typeof run>>;
let eskd: typeof plain;
let ringed: Awaited<ReturnType<typeof openPdf>>;
let ringless: typeof ringed;
let ofLibrary: Uint8Array;

beforeAll(async () => {
  folder = folderWith({
    "designs/ringed.yaml": DRUM,
    "designs/ringless.yaml": RINGLESS.replace("Hoist 12.5 t", `'${HOSTILE}'`).replace("main-drum", "../../up"),
    "signed.yaml": SIGNED,
  });
  const { designs } = await check({ text: DRUM }, { trace: true, config: false });
  [plain, eskd, ofLibrary] = await Promise.all([
    run(folder, ["report", "designs", "--out", "out/plain"]),
    run(folder, ["report", "signed.yaml", "--out", "out/eskd", "--layout", "eskd", "--lang", "ru"]),
    renderPdf(designs[0], { sandbox: false, units: "kgf" }),
  ]);
  expect(plain.status, plain.stderr).toBe(1);
  ringed = await openPdf(read("out/plain/ringed.pdf"));
  ringless = await openPdf(read("out/plain/ringless.pdf"));
});

describe("example 1 of the drum, from YAML to PDF", () => {
  test("fails on buckling without its ring, and page one says by how much", () => {
    const { pages } = ringless;
    expect(pages[0]).toMatch(/Fails Governing check Buckling of the shell 1\.188; required ≥ 2 .* 1\.68/);
  });

  test("passes with its ring, and shows each step in symbols, in figures and as a result", () => {
    const { pages, text } = ringed;
    expect(pages[0]).toMatch(/Passes .* Buckling of the shell cl\. 1\.3, \(4\) 2\.375 ≥ 2 0\.84 ✓ ?passed/);
    expect(pages[0]).toContain("R/δ does not exceed 25");
    expect(text.replaceAll(" ", "")).toContain("σн=Tδ⋅t=63743N20mm⋅27mm=118MPa");
  });
});

describe("the PDF", () => {
  test("is A4, with its number and verdict on every page", async () => {
    const { pdf, pages } = ringed;
    const [, , width, height] = (await pdf.getPage(1)).view;
    expect([width, height].map((points) => Math.round((points * 25.4) / 72))).toEqual([210, 297]);
    expect(pages.length).toBeGreaterThan(3);
    for (const [index, page] of pages.entries()) expect(page).toContain(`Page ${index + 1} of ${pages.length}Passes`);
  });

  test("has bookmarks that lead to their headings, and the same pages in its contents", async () => {
    const { pdf, pages } = ringed;
    const flatten = (items) => items.flatMap((item) => [item, ...flatten(item.items)]);
    const numbered = flatten(await pdf.getOutline()).filter(({ title }) => /^\d/.test(title));
    expect(numbered.map(({ title }) => title)).toContain("1.5 Buckling of the shell");
    const found = await Promise.all(numbered.map(({ dest }) => pdf.getPageIndex(dest[0])));
    for (const [index, { title }] of numbered.entries()) expect(pages[found[index]]).toContain(title);
    expect(pages[0]).toContain(found.map((index) => index + 1).join(" "));
  });

  test("embeds every font", async () => {
    const { context } = await PDFDocument.load(read("out/plain/ringed.pdf"));
    const objects = context.enumerateIndirectObjects().map(([, object]) => String(object));
    const fonts = objects.filter((object) => object.includes("/BaseFont"));
    expect(fonts.length).toBeGreaterThan(0);
    for (const font of fonts) expect(font).toMatch(/\/FontDescriptor|\/DescendantFonts/);
  });

  test("carries the JSON, and in it the descriptor, as an attachment", async () => {
    const { pdf } = ringed;
    const { content } = (await pdf.getAttachments())["normcheck-report.json"];
    expect(Buffer.from(content).equals(read("out/plain/ringed.json"))).toBe(true);
    expect(JSON.parse(Buffer.from(content).toString()).report.files[0].text).toBe(DRUM);
  });

  test("keeps a hostile title as text in its running heads", () => {
    const { pages } = ringless;
    for (const page of pages) expect(page).toContain(HOSTILE);
  });

  test("after ГОСТ 2.104 has form 2 with its names on the first sheet, and form 2а on the rest", async () => {
    expect(eskd.status, eskd.stderr).toBe(0);
    const { pages } = await openPdf(read("out/eskd/signed.pdf"));
    const [first, ...rest] = pages;
    for (const word of ["Разраб.", "Петров", "Пров.", "Сидорова", "Утв.", "<Иванов & Ко>", "Листов", "0,996"]) {
      expect(first).toContain(word);
    }
    for (const [index, sheet] of rest.entries()) {
      expect(sheet).toMatch(new RegExp(`№ докум\\..*KR-125\\.01\\.000 RR.*\\b${index + 2}\\b`));
      expect(sheet).not.toContain("Разраб.");
    }
  });
});

test("the library prints the same report", async () => {
  const { pages } = await openPdf(ofLibrary);
  expect(pages[0]).toMatch(/Passes.*≤ 11\.5 kgf\/mm²/);
});

test("no id or title leads out of --out, and several designs get an index", () => {
  const files = (name: string) => ["html", "json", "pdf"].map((extension) => `${name}.${extension}`);
  expect(readdirSync(folder).sort()).toEqual(["designs", "out", "signed.yaml"]);
  expect(readdirSync(join(folder, "out")).sort()).toEqual(["eskd", "plain"]);
  expect(readdirSync(join(folder, "out/eskd")).sort()).toEqual(files("signed"));
  expect(readdirSync(join(folder, "out/plain")).sort()).toEqual([
    "index.html",
    ...files("ringed"),
    ...files("ringless"),
  ]);
  const index = read("out/plain/index.html").toString();
  expect(wordsOf(index)).toMatch(/ringed\.yaml.*Shell thickness.*0\.996 Passes.*Buckling of the shell.*1\.68 Fails/);
  expect(index).toContain('href="ringless.pdf"');
});

describe("verify", () => {
  test.each([
    "plain/ringless.html",
    "plain/ringless.json",
    "plain/ringless.pdf",
    "eskd/signed.html",
    "eskd/signed.pdf",
  ])("finds %s in agreement, whatever its verdict", async (name) => {
    expect(await verifyReport(join(folder, "out", name))).toMatchObject({ differences: [], notes: [] });
  });

  const edited = async (name: string, edit: (pdf: PDFDocument) => unknown) => {
    const pdf = await PDFDocument.load(read(name));
    await edit(pdf);
    const { differences, notes } = await verifyReport(join(folderWith({ pdf: Buffer.from(await pdf.save()) }), "pdf"));
    return [differences, notes].map((texts) => texts.map(({ en }) => en).join());
  };

  test.each([
    ["written over", (pdf) => pdf.getPage(0).drawText("Passes")],
    ["short of a page", (pdf) => pdf.removePage(0)],
    [
      "given another design's result",
      (pdf) => {
        pdf.detach("normcheck-report.json");
        return pdf.attach(read("out/plain/ringed.json"), "normcheck-report.json");
      },
    ],
  ])("refutes a PDF that was %s", async (_, edit) => {
    const [differences] = await edited("out/plain/ringless.pdf", edit);
    expect(differences).toBe("the pages of the PDF are not those that its result was attached to");
  });

  test("lets a stamp or a signature be added to a PDF, and says that it is there", async () => {
    const [differences, notes] = await edited("out/plain/ringed.pdf", (pdf) => {
      const stamp = pdf.context.obj({ Type: "Annot", Subtype: "Stamp", Rect: [0, 0, 50, 50] });
      pdf.getPage(0).node.Annots().push(pdf.context.register(stamp));
    });
    expect([differences, notes]).toEqual(["", expect.stringContaining("lie over the pages (1)")]);
  });
});
