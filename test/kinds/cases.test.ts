import { describe, expect, it } from "vitest";
import { loadBuiltInKinds } from "../../scripts/generate/kinds.ts";
import { fromBase, sameMeasure, toBase } from "../../src/calc/units.ts";
import { checkPaths } from "../../src/run/check-files.ts";
import { casesOf, KINDS } from "../support/cases.ts";
import { checkComponents, errorsOf, statusesOf } from "../support/designs.ts";

const COMPUTED_TOLERANCE = 1e-3;
const builtIn = await loadBuiltInKinds();

function inUnit(figure, to) {
  const [number, unit = "1"] = String(figure).split(" ");
  if (unit === "degC" && to === "K") return Number(number) + 273.15;
  if (unit === "K" && to === "degC") return Number(number) - 273.15;
  return sameMeasure(unit, to) ? fromBase(toBase(Number(number), unit), to) : Number.NaN;
}

function wrongFigures({ printed = {}, computed = {} }, values) {
  const wanted = [
    ...Object.entries(printed).map(([id, [figure, within]]) => [id, figure, Number.parseFloat(within) / 100]),
    ...Object.entries(computed).map(([id, figure]) => [id, figure, COMPUTED_TOLERANCE]),
  ];
  return wanted.flatMap(([id, figure, tolerance]) => {
    const found = values[id];
    if (!found) return figure === null ? [] : `${id} is absent, not ${figure}`;
    const expected = inUnit(figure, found.unit);
    const slack = expected === 0 ? 1e-6 : tolerance * Math.max(Math.abs(expected), Math.abs(found.value));
    return Math.abs(found.value - expected) <= slack ? [] : `${id} is ${found.value} ${found.unit}, not ${figure}`;
  });
}

/** A rule that several kinds include counts once, so it is known by what it says and not by its kind. */
function identityOf({ name, require, title }) {
  return `${name}: ${require} (${title.en})`;
}

const expectedStatuses = new Map();
for (const { kind, ruleSet } of builtIn) {
  const expected = casesOf(kind.name).flatMap(({ checks = {} }) => Object.entries(checks));
  for (const rule of ruleSet.rules) {
    const statuses = expected.filter(([key]) => key.split("[")[0] === rule.name).map(([, status]) => status);
    expectedStatuses.set(identityOf(rule), [...(expectedStatuses.get(identityOf(rule)) ?? []), ...statuses]);
  }
}

describe.each(KINDS)("%s", (name) => {
  it.each(casesOf(name))("$name", async (wanted) => {
    const design = await checkComponents({ part: wanted.component }, { trace: true });
    if (wanted.invalid) {
      expect(errorsOf(design).join("\n")).toContain(wanted.invalid);
      return;
    }
    expect(design.diagnostics).toEqual([]);
    const [component] = design.components;
    expect(wrongFigures(wanted, component.values)).toEqual([]);
    expect(statusesOf(component)).toMatchObject(wanted.checks ?? {});
  });

  it("has a passing and a failing case for every rule", () => {
    const { rules } = builtIn.find(({ kind }) => kind.name === name).ruleSet;
    const lacking = rules.flatMap((rule) =>
      (rule.cannotFail ? ["pass"] : ["pass", "fail"])
        .filter((status) => !expectedStatuses.get(identityOf(rule)).includes(status))
        .map((status) => `${rule.name}: ${status}`),
    );
    expect(lacking).toEqual([]);
  });

  it("has an example design that passes without reservation", async () => {
    const [design] = (await checkPaths([`fixtures/${name}.yaml`])).designs;
    expect(design.diagnostics).toEqual([]);
    expect(design.components.map(({ kind }) => kind)).toContain(name);
    const reservations = design.components
      .flatMap(({ checks }) => checks)
      .filter(({ status }) => status !== "pass" && status !== "not-applicable");
    expect(reservations.map(({ rule, status }) => `${rule}: ${status}`)).toEqual([]);
  });
});
