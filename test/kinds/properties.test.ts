import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { calculate } from "../../src/calc/expression/calculate.ts";
import { leavesOf } from "../../src/calc/expression/tree.ts";
import { roundToDigits, USUAL_DIGITS } from "../../src/calc/figure.ts";
import { WordInput } from "../../src/calc/inputs.ts";
import { fromBase, toBase, unitsLike } from "../../src/calc/units.ts";
import { builtInCatalog } from "../../src/run/workspace.ts";
import { casesOf, KINDS, validCasesOf } from "../support/cases.ts";
import { changed, checkComponents, statusesOf } from "../support/designs.ts";
import { givenFigures, givenInputs, write } from "../support/inputs.ts";

/** RUNS=2000 searches harder. */
const SEARCH = { seed: 20_240_921, numRuns: Number(process.env.RUNS ?? 60), endOnFailure: true };
const RUSSIAN = /[а-яё]/i;

const BEYOND_ITS_METHOD = casesOf("rope-drum").find(({ name }) => name === "two-layers").component;

const check = (component, options = {}) => checkComponents({ part: component }, options);

function nonFiniteNumbers(design) {
  const found = [];
  JSON.stringify(design, (key, value) => {
    if (
      typeof value === "number"
        ? !Number.isFinite(value)
        : /\bNaN\b|undefined|\[object/.test(typeof value === "string" ? value : "")
    )
      found.push(key);
    return value;
  });
  return found;
}

/** How far a printed formula may miss: what moving each operand by its last printed digit can do. */
function printedFormulaMiss({ working, result }, steps) {
  const exact = (leaf) => steps[leaf].result;
  const printed = (leaf) => toBase(roundToDigits(exact(leaf).value, USUAL_DIGITS), exact(leaf).unit);
  const redone = calculate(working.term, printed);
  const allowed = [...new Set(leavesOf(working.term))].reduce(
    (total, moved) => {
      const shifted = [-1, 1].map((sign) =>
        calculate(working.term, (leaf) => printed(leaf) * (leaf === moved ? 1 + sign * 1e-3 : 1)),
      );
      return total + Math.max(...shifted.map((each) => Math.abs(each - redone) || 0));
    },
    1e-9 * Math.abs(redone) + 1e-12,
  );
  return Math.abs(redone - toBase(result.value, result.unit)) / allowed;
}

describe.each(KINDS)("%s", async (name) => {
  const { kind, ruleSet } = await builtInCatalog.load(name);
  const components = validCasesOf(name).map(({ component }) => component);

  it("gives the same verdicts and values in other units", async () => {
    for (const [index, component] of components.entries()) {
      const changes = givenFigures(kind, component).flatMap(({ path, value, unit }, position) => {
        const others = unitsLike(unit).filter((other) => other !== unit && other !== "1" && unit !== "1");
        const other = others[(index + position) % others.length];
        return other ? [[path, write(fromBase(toBase(value, unit), other).toExponential(), other)]] : [];
      });
      const [before] = (await check(component)).components;
      const design = await check(changed(component, Object.fromEntries(changes)));
      expect(design.diagnostics).toEqual([]);
      const [after] = design.components;
      expect(statusesOf(after)).toEqual(statusesOf(before));
      expect(Object.keys(after.values)).toEqual(Object.keys(before.values));
      const moved = Object.entries(before.values).filter(
        ([id, { value }]) => Math.abs(after.values[id].value - value) > 1e-6 * (Math.abs(value) + 1e-3),
      );
      expect(moved).toEqual([]);
    }
  });

  it("never throws, and yields no NaN or infinity, on perturbed designs", async () => {
    const factor = fc.oneof(fc.double({ min: 0.5, max: 2, noNaN: true }), fc.constantFrom(0, -1, 0.01, 0.1, 10, 100));
    const edits = fc.array(fc.record({ which: fc.nat(), factor, word: fc.nat() }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(fc.constantFrom(...components), edits, async (component, chosen) => {
      const words = givenInputs(kind.root, component).filter(
        ({ input }) => input instanceof WordInput && input.choices,
      );
      const targets = [...givenFigures(kind, component), ...words];
      const changes = chosen.map(({ which, factor, word }) => {
        const { path, input, value, unit } = targets[which % targets.length];
        if (input.choices) return [path, input.choices[word % input.choices.length]];
        return [path, write(input.isWhole ? Math.round(value * factor) : value * factor, unit)];
      });
      const design = await check(changed(component, Object.fromEntries(changes)), { trace: true });
      expect(nonFiniteNumbers(design)).toEqual([]);
    });
    await fc.assert(property, SEARCH);
  });

  it("survives the loss of any input, and any group left empty", async () => {
    const tried = new Set();
    for (const component of components) {
      for (const { path, input } of givenInputs(kind.root, component)) {
        if (tried.has(input)) continue;
        tried.add(input);
        const design = await check(changed(component, { [path]: null }), { trace: true });
        expect(nonFiniteNumbers(design), path).toEqual([]);
        if (input.isRequired) expect(design.status, path).toBe("invalid");
        if (!input.fields) continue;
        expect(nonFiniteNumbers(await check(changed(component, { [path]: {} }))), path).toEqual([]);
      }
    }
  });

  it("lets no figure that fails to arrive improve a verdict or change a figure", async () => {
    const tried = new Set();
    const improved = [];
    for (const component of components) {
      const [before] = (await check(component)).components;
      const was = statusesOf(before);
      for (const { path, input, unit } of givenFigures(kind, component)) {
        if (tried.has(input)) continue;
        tried.add(input);
        const lost = { calc: `x * ${write(1, unit)}`, with: { x: { from: "beyond.lengthRatio" } } };
        const design = await checkComponents({ part: changed(component, { [path]: lost }), beyond: BEYOND_ITS_METHOD });
        expect(design.diagnostics, path).toEqual([]);
        const [after] = design.components;
        const verdicts = Object.entries(statusesOf(after)).filter(
          ([rule, status]) => status !== was[rule] && (status === "pass" || status === "not-applicable"),
        );
        const figures = Object.entries(after.values).filter(([id, { value }]) => value !== before.values[id]?.value);
        improved.push(...[...verdicts, ...figures].map(([what]) => `${path}: ${what}`));
      }
    }
    expect([...new Set(improved)]).toEqual([]);
  });

  it("prints formulas that give their printed results", async () => {
    for (const component of components) {
      const { steps } = (await check(component, { trace: true })).components[0].trace;
      const formulas = steps.filter(({ working, result }) => working?.type === "formula" && typeof result === "object");
      expect(formulas.filter((step) => printedFormulaMiss(step, steps) > 1).map(({ label }) => label)).toEqual([]);
    }
  });

  it("lists every table that it reads", async () => {
    const listed = kind.tables.map(({ provenance }) => provenance.en);
    for (const component of components) {
      const { steps } = (await check(component, { trace: true })).components[0].trace;
      const read = steps.flatMap(({ working }) => (working?.type === "table" ? working.table : []));
      expect(read.filter((table) => !listed.includes(table))).toEqual([]);
    }
  });

  it("has every label in both languages", () => {
    const { definition } = kind;
    const labels = [
      definition,
      definition.scope,
      ...definition.chapters,
      ...definition.notChecked,
      ...(definition.departures ?? []),
      ...[...kind.places.keys(), ...kind.values.keys()].map(({ options }) => options),
      ...ruleSet.rules.flatMap(({ title, guards }) => [title, ...guards.flatMap(({ reason }) => reason ?? [])]),
      ...ruleSet.constraints.map(({ message }) => message),
    ];
    expect(labels.filter(({ en, ru }) => !/[a-z]/i.test(en) || !RUSSIAN.test(ru)).map(({ en }) => en)).toEqual([]);
  });
});
