import axe from "axe-core";
import type { Page } from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { parse } from "yaml";
import { BrowserProcess } from "../../src/report/browser/launch.ts";
import { changed, descriptorOf } from "../support/designs.ts";
import { fixture, htmlOf, RINGLESS } from "../support/reports.ts";

const HOSTILE = `</style></script></svg></math>"'><img src=x onerror=alert(1)><x-hostile>{{title}}`;

/** 172 mm, between the margins of the plain layout. */
const TEXT_WIDTH = 650;

const drum = parse(RINGLESS).components["main-drum"];
const shaft = parse(fixture("shaft.yaml")).components["output-shaft"];
const waiver = { rule: "rope-drum/shell-buckling", reason: "Ring ordered", approvedBy: "Ivanova" };
const MACHINE = descriptorOf({
  drum,
  spare: changed(drum, { "rope.tension": { from: "drum.rope.tension" }, waivers: [waiver] }),
  shaft,
});

let browser: BrowserProcess;
let page: Page;
const requests: string[] = [];

const shown = (selector: string, read = "textContent") =>
  page.$$eval(selector, (all, key) => all.filter((each) => each.checkVisibility()).map((each) => each[key]), read);

beforeAll(async () => {
  browser = new BrowserProcess({ sandbox: false });
  page = await (await browser.ready).newPage();
  page.on("request", (request) => request.url().startsWith("data:") || requests.push(request.url()));
});

afterAll(() => browser.close());

describe("a machine's page", () => {
  beforeAll(async () => {
    await page.setViewport({ width: 1100, height: 800 });
    await page.setContent(await htmlOf(MACHINE));
  });

  test("opens with each component's verdict and governing check, and what takes from what", async () => {
    const rows = await shown(".machine tbody tr", "innerText");
    expect(rows.map((row) => row.replace(/\s+/g, " "))).toEqual([
      "1 Main hoist drum Buckling of the shell 1.68 failed",
      "2 Main hoist drum Buckling of the shell 1.68 with reservations",
      "3 Output shaft Angle of twist 0.79 passed",
    ]);
    expect(await shown(".flow svg", "ariaLabel")).toEqual(["spare takes from drum"]);
  });

  test("has no script, and asks the network for nothing", async () => {
    expect(await page.$$eval("script", (all) => all.map(({ type }) => type))).toEqual(["application/json"]);
    expect(requests).toEqual([]);
  });

  test("filters its checks by status", async () => {
    const statuses = () =>
      page.$$eval("[data-status]", (all) =>
        all.filter((each) => each.checkVisibility()).map((each) => each.dataset.status),
      );
    const all = await statuses();
    await page.click('.filter [value="fail"]');
    expect(await statuses()).toEqual(["fail", "fail"]);
    await page.click('.filter [value="waived"]');
    expect(await shown(".check")).toEqual([expect.stringContaining("Ring ordered (failed; approved by Ivanova")]);
    await page.click('.filter [value="all"]');
    expect(await statuses()).toEqual(all);
    expect(new Set(all)).toEqual(new Set(["pass", "fail", "waived", "not-applicable"]));
  });

  test.each([
    ["the verdict to the governing check", ".governs a", /Buckling of the shell/],
    ["a symbol to its step", '.card a[title="Required buckling margin"]', /Required buckling margin.*2/s],
    ["a symbol to its input", '.step a[title="Winding pitch"]', /^Winding pitch$/],
    ["the contents to a section", '.contents a[href$="proof"]', /^5$/],
  ])("leads from %s", async (_, link, target) => {
    await page.click(link);
    expect(await shown(":target")).toEqual([expect.stringMatching(target)]);
    expect(await (await page.$(":target")).isIntersectingViewport()).toBe(true);
  });

  test("fits a phone", async () => {
    await page.setViewport({ width: 360, height: 740 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test("has no serious finding of axe-core", async () => {
    await page.evaluate(axe.source);
    // Contrast is slow to measure, so of the components only the first is measured.
    const { violations } = await page.evaluate(`(async () => {
      const options = { resultTypes: ["violations"] };
      const rest = await axe.run({ ...options, rules: { "color-contrast": { enabled: false } } });
      const contrast = await axe.run({ exclude: ".component ~ .component" }, { ...options, runOnly: "color-contrast" });
      return { violations: [...rest.violations, ...contrast.violations] };
    })()`);
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });
});

test("the longest formulas break, and nothing is wider than the paper", async () => {
  await page.emulateMediaType("print");
  await page.setViewport({ width: TEXT_WIDTH, height: 1000 });
  await page.setContent(await htmlOf(fixture("flange-joint.yaml"), { language: "ru", units: "kgf" }));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(TEXT_WIDTH);
});

test.each(["plain", "eskd"])("a user's words stay text in the %s layout", async (layout) => {
  const hostile = changed(shaft, {
    title: HOSTILE,
    notes: HOSTILE,
    loads: { coupling: shaft.loads.coupling, [HOSTILE]: shaft.loads.wheel },
    waivers: [{ rule: "shaft/twist", reason: HOSTILE, approvedBy: HOSTILE }],
  });
  const fields = ["title", "document", "revision", "organization", "author", "checker", "approver"];
  const project = JSON.stringify(Object.fromEntries(fields.map((field) => [field, HOSTILE])));
  await page.setContent(await htmlOf(`${descriptorOf({ [HOSTILE]: hostile })}project: ${project}\n`, { layout }));
  expect(await page.$$("x-hostile, img")).toEqual([]);
  expect(await page.title()).toBe(HOSTILE);
  for (const place of ["h1", ".notes", "svg text", "math"]) expect((await shown(place)).join()).toContain(HOSTILE);
  expect(JSON.parse(await page.$eval("script", ({ text }) => text)).designs[0].project.title).toBe(HOSTILE);
  expect(await page.$$eval("style", (all) => all.filter((each) => each.parentNode === document.head).length)).toBe(1);
});
