import { describe, expect, it } from "vitest";
import { casesOf } from "../support/cases.ts";
import { changed, checkComponents } from "../support/designs.ts";

async function check(kind, name, changes = {}) {
  const { component } = casesOf(kind).find((each) => each.name === name);
  return checkComponents({ part: changed(component, changes) }, { trace: true });
}

describe("a welded truss", () => {
  it.each(["example-fig-4-5", "bracket-fails"])("shades each member of %s as its checks say", async (name) => {
    const [{ checks, trace }] = (await check("welded-truss", name)).components;
    const members = checks.filter(({ rule }) => rule.endsWith("/strength")).map(({ at }) => at);
    const expected = members.map((member) => {
      const own = checks.filter(({ at, category }) => at === member && category !== "geometry");
      const worst = Math.max(...own.map(({ utilization = 0 }) => utilization));
      return worst <= 1 && own.some(({ status }) => status === "not-checked") ? undefined : expect.closeTo(worst, 9);
    });
    const lines = trace.pictures[0].shapes.slice(0, members.length);
    expect(lines.map(({ utilization }) => utilization)).toEqual(expected);
  });

  it("gives no figure and no verdict for a mechanism", async () => {
    expect(await check("welded-truss", "mechanism")).toMatchObject({ status: "invalid", components: [] });
  });

  it("refuses an empty map of nodes", async () => {
    expect((await check("welded-truss", "bracket-fails", { nodes: {} })).status).toBe("invalid");
  });
});

describe("a welded column", () => {
  it("points at the leg of each weld whose size fails", async () => {
    const [{ checks }] = (await check("welded-column", "undersized-details", { "cap.endWeld.leg": "3 mm" })).components;
    const failed = checks.filter(({ rule, status }) => rule.endsWith("/weld-size") && status === "fail");
    expect(failed.map(({ adjust }) => adjust)).toEqual([
      ["base.traverse.weld.leg"],
      ["cap.endWeld.leg"],
      ["seats.side-beam.weld.leg"],
    ]);
  });

  it("never passes a base plate whose map of panels is empty", async () => {
    expect((await check("welded-column", "i-section-complete", { "base.panels": {} })).status).not.toBe("pass");
  });
});
