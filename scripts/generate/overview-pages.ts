import { casesOf } from "../cases.ts";
import type { BuiltInKind } from "./kinds.ts";
import { bullets, code, page, table } from "./markdown.ts";
import type { Caveats } from "./provenance.ts";

function link({ kind: { name } }: BuiltInKind): string {
  return `[${code(name)}](kinds/${name}.md)`;
}

export function indexPage(kinds: readonly BuiltInKind[]): string {
  return page([
    "# Kinds",
    "A kind is one method for one sort of part. Its page gives its scope, rules, inputs and values, the data that are restored or unconfirmed, where normcheck departs from the source, and what it does not check.",
    table(
      ["kind", "what it checks", "rules"],
      kinds.map((each) => [
        link(each),
        each.kind.definition.en,
        String(new Set(each.ruleSet.rules.map(({ name }) => name)).size),
      ]),
    ),
    "## Legend",
    table(
      ["on a kind's page", "means"],
      [
        ["`NAME`", "your own name for a repeated part, or one of the kind's fixed cases"],
        ["decided earlier", "the guards that settle a rule before its condition is looked at, in order"],
        ["†", "rules may name this value, but results do not list it and `from` cannot take it"],
        [
          "‡",
          "the formula depends on the design; the one shown is the example's, with its parts' names in square brackets, and none is shown where the example has no such value",
        ],
        ["`x{mm}`", "the figure as a plain number in that unit, as an empirical formula takes it"],
        [
          "restored",
          "damaged or missing in the scan, and rebuilt from the source's examples, related standards or the physics",
        ],
        ["unconfirmed", "rebuilt with nothing in the source to confirm it; compare it with a clean copy"],
      ],
    ),
  ]);
}

export function verificationPage(kinds: readonly (BuiltInKind & { readonly caveats: Caveats })[]): string {
  const rows = kinds.map((each) => ({ each, ...evidenceFor(each.kind.name) }));
  const total = (column: "cases" | "printed" | "computed"): number => rows.reduce((sum, row) => sum + row[column], 0);
  return page([
    "# Verification",
    "The methods were restored by a model from damaged scans of their sources. No engineer has compared them with clean copies.",
    `The tests run ${total("cases")} cases. They reproduce ${total("printed")} figures printed in the sources, each within the tolerance that its case states; that is the only evidence from outside. They also hold ${total("computed")} figures to 0.1%. Those are model-labelled: worked out from the restored formulas apart from this code, they show that the code follows the restoration, not that the restoration is right.`,
    "Every rule has a passing and a failing case, or says why it cannot fail. For every kind, other units give the same result, perturbed inputs never yield NaN, and each printed formula gives its printed result.",
    table(
      ["kind", "cases", "printed figures reproduced", "widest tolerance", "computed figures"],
      rows.map(({ each, cases, printed, tolerance, computed }) =>
        [link(each), cases, printed, printed > 0 ? `${tolerance}%` : "", computed].map(String),
      ),
    ),
    "## Unconfirmed data",
    "A report names the checks that rest on these, and on restored data, which each kind's page lists.",
    bullets(
      kinds.flatMap((each) => {
        const items = each.caveats.unconfirmed;
        return items.length > 0 ? [link(each), ...items].join("\n  - ") : [];
      }),
    ),
  ]);
}

function evidenceFor(kind: string): Record<"cases" | "printed" | "tolerance" | "computed", number> {
  const cases = casesOf(kind);
  const printed = cases.flatMap((each) => Object.entries(each.printed ?? {}));
  return {
    cases: cases.length,
    // Two cases made from one example repeat its figures.
    printed: new Set(printed.map(([id, [figure]]) => `${id} ${figure}`)).size,
    tolerance: Math.max(...printed.map(([, [, tolerance]]) => Number.parseFloat(tolerance))),
    computed: cases.flatMap((each) => Object.keys(each.computed ?? {})).length,
  };
}
