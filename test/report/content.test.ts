import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { calculate } from "../../src/calc/expression/calculate.ts";
import { toBase } from "../../src/calc/units.ts";
import { check, renderHtml } from "../../src/index.ts";
import { substituted } from "../../src/report/math/substitution.ts";
import { Notation } from "../../src/report/notation.ts";
import { Sheet } from "../../src/report/view/sheet.ts";
import { builtInCatalog } from "../../src/run/workspace.ts";
import { DRUM } from "../support/command.ts";
import { changed, checkTexts, descriptorOf } from "../support/designs.ts";
import { fixture, htmlOf, RINGLESS, waivedUntil, wordsOf } from "../support/reports.ts";

const wordsFor = async (descriptor: string, options = {}) => wordsOf(await htmlOf(descriptor, options));
const drum = parse(DRUM).components["main-drum"];

/** Latin words that a Russian page has too. */
const INTERNATIONAL = /^(?:normcheck|verify|arctg|arcsin|arccos)$/;

describe.each(readdirSync("fixtures").filter((name) => name.endsWith(".yaml")))("the Russian report of %s", (name) => {
  test("has working links, no English of ours, and figures that give their results", async () => {
    const [design] = (await check(`fixtures/${name}`, { language: "ru", trace: true })).designs;
    const html = (await renderHtml(design)).replace(/<script.*<\/script>/s, "");

    const ids = [...html.matchAll(/ id="([^"]*)"/g)].map(([, id]) => id);
    const known = new Set(ids);
    expect(known.size).toBe(ids.length);
    expect([...html.matchAll(/ href="#([^"]*)"/g)].map(([, id]) => id).filter((id) => !known.has(id))).toEqual([]);

    const prose = wordsOf(html.replace(/<(code|math|sub|sup|i)\b.*?<\/\1>|<p class="hash">.*?<\/p>/gs, " "));
    const names = JSON.stringify([
      design.file,
      builtInCatalog.names,
      design.components.map(({ trace }) => trace.order.inputs),
      design.sources.map(({ text }) => parse(text)),
    ]);
    const latin = new Set(prose.match(/(?<![\w-])[A-Za-z][a-z]{3,}(?![\w-])/g));
    expect([...latin].filter((word) => !INTERNATIONAL.test(word) && !names.includes(word))).toEqual([]);

    for (const component of design.components) {
      const sheet = new Sheet(component, 1, new Notation("ru", "kgf"));
      for (const { working, result, label } of sheet.trace.steps) {
        if (working?.type !== "formula" || !(Math.abs(result?.value) > 1e-6)) continue;
        const redone = calculate(substituted(sheet, working.term, result.unit), () => Number.NaN);
        expect(Math.abs(redone / toBase(result.value, result.unit) - 1), label).toBeLessThan(1.001e-3);
      }
    }
  });
});

test.each([
  ["si", "en", "112.777 MPa; required ≤ 112.776 MPa", "1.000001"],
  ["kgf", "ru", "11,50001 кгс/мм²; требуется ≤ 11,5 кгс/мм²", "1,000001"],
])("a failure by a millionth does not round to a pass (%s, %s)", async (units, language, figures, utilization) => {
  const [{ values }] = (await checkTexts({ "design.yaml": DRUM })).components;
  const allowed = 11.5 * 9.80665;
  const tension = (6500 * 1.000001 * allowed) / values.shellRingStress.value;
  const words = await wordsFor(descriptorOf({ drum: changed(drum, { "rope.tension": `${tension} kgf` }) }), {
    units,
    language,
  });
  expect(words).toContain(figures);
  expect(words).toContain(utilization);
});

test("an angle stands in radians where a calculator needs them", async () => {
  expect(await wordsFor(fixture("cylindrical-gear.yaml"))).toMatch(/tan\(20\.63\d*°\)−0\.3601\d* rad=0\.01642/);
  expect(await wordsFor(fixture("shaft.yaml"))).toContain("=0.0003936 rad=0.02255°");
});

test("of many parts, the one that governs a check is worked in full and all are listed", async () => {
  const words = await wordsFor(fixture("shaft.yaml"));
  expect(words).toMatch(/Fatigue safety factor \(5\.5\) wheeln=[^ ]*=5\.2 /);
  expect(words).toMatch(/Fatigue safety factor n 6\.715 5\.487 5\.2 37\.04/);
});

test("the part that gives the largest figure is worked in full, though no check is its own", async () => {
  expect(await wordsFor(fixture("welded-beam.yaml"))).toMatch(
    /Stress in the outer fibres at midspanσ[^ ]*=max.*?=213\.4 MPa/,
  );
});

test("a pair's inputs stand side by side, and its sizes for the drawing have six digits", async () => {
  const words = await wordsFor(fixture("cylindrical-gear.yaml"));
  expect(words).toContain("Pinion Wheel Number of teeth z1, z2 29 145");
  expect(words).toMatch(/ 21\.4532 107\.612 .* β 14\.8351°/);
  expect(words).not.toMatch(/\p{L}_\p{L}/u);
});

test("a figure from a table names what picked its column, and an assumed flag is among the inputs", async () => {
  const words = await wordsFor(fixture("power-screw.yaml"), { language: "ru" });
  expect(words).toContain("П. 9.8 — Назначение: домкрат; Исполнение гайки: цельная");
  expect(words).toContain("Винт работает на сжатие да по умолчанию");
});

test("a figure that the designer gave is not marked as its formula is", async () => {
  expect(await wordsFor(fixture("v-belt.yaml"))).toContain("Centre distance restored (2.9)");
  expect(await wordsFor(fixture("flat-belt.yaml"))).not.toContain("Centre distance restored");
});

test("the remedy names no input whose alternative was chosen", async () => {
  const words = await wordsFor(fixture("welded-wheel.yaml").replace("42 kN", "420 kN"));
  expect(words).toContain("To mend it, change disc.weld.leg, disc.thickness.");
});

test("page one counts every status, and the signer's section says what the verdict rests on", async () => {
  const descriptor = waivedUntil("2999-12-31").replace("grade: СЧ24-44", "grade: СЧ24-44, allowableStress: 115 MPa");
  const [first, signer] = (await wordsFor(descriptor)).split(
    /What the signer must know(?!.*What the signer must know)/,
  );
  expect(first).toMatch(/Passes with reservations.* 0 failed 0 out of range 0 not checked 1 waived 4 passed/);
  for (const told of [
    "Ring ordered (failed; approved by Ivanova; valid until 2999-12-31)",
    /Figures given in place of the method’s Allowable stress \[σ\] = 115 MPa/,
    /Defaults that were assumed.*Axial load H = 12749 N/,
    /Restored data.*Departures from the source.*What the method does not check.*Sources РТМ 24\.090\.21-76/,
  ]) {
    expect(signer).toMatch(told);
  }
});

test.each([
  ["not checked", { endWall: null }],
  ["out of range", { "endWall.hubDiameter": "20 mm" }],
])("a check that is %s is on page one and in the table, with its reason", async (status, changes) => {
  const descriptor = descriptorOf({ drum: changed(drum, changes) });
  const { checks } = (await checkTexts({ "design.yaml": descriptor })).components[0];
  const { title, reason } = checks.find((each) => each.status === status.replaceAll(" ", "-"));
  const words = (await wordsFor(descriptor)).toLowerCase();
  expect(words).toContain(`${status}${title}. ${reason}`.toLowerCase());
  expect(words).toContain(`${reason} ${status}`.toLowerCase());
});

test("Russian has decimal commas and its own units, in reasons and remedies too", async () => {
  const words = await wordsFor(RINGLESS, { language: "ru" });
  expect(words).toMatch(/Условия не выполнены.*1,188; требуется ≥ 2.*ε = 0,095.*112,8 МПа.*Для исправления измените/);
});
