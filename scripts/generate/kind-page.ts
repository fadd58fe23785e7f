import { Group } from "../../src/calc/inputs.ts";
import { ANY_PART, type Kind, keyAt } from "../../src/calc/kind.ts";
import { UNITS } from "../../src/calc/units.ts";
import type { Worksheet } from "../../src/calc/worksheet.ts";
import { memberOfExample } from "../../src/reference/example.ts";
import { outlineOf } from "../../src/reference/formulas.ts";
import { describeForm, describeNeed } from "../../src/reference/inputs.ts";
import { describeGuard } from "../../src/reference/rules.ts";
import { formatCitation, type RuleDefinition } from "../../src/rules/definitions.ts";
import { builtInCatalog } from "../../src/run/workspace.ts";
import type { BuiltInKind } from "./kinds.ts";
import { bullets, code, page, table } from "./markdown.ts";
import type { Caveats } from "./provenance.ts";

export async function kindPage({ kind, ruleSet, example }: BuiltInKind, caveats: Caveats): Promise<string> {
  const { name, definition } = kind;
  const member = await memberOfExample(example, name, builtInCatalog, "en");
  const provenance = (["restored", "unconfirmed"] as const).flatMap((mark) =>
    caveats[mark].map((item) => `${mark}: ${item}`),
  );
  const { departures } = caveats;
  return page([
    `# ${definition.en} (${code(name)})`,
    definition.scope.en,
    `Start with ${code(`normcheck init ${name}`)}, or from [the example](../../fixtures/${name}.yaml). The [legend](../kinds.md) explains the tables below.`,
    "## Rules",
    table(["rule", "severity", "condition", "decided earlier", "source"], ruleSet.rules.map(ruleRow)),
    "## Inputs",
    inputTable(kind),
    ruleSet.constraints.length > 0 &&
      `A design is invalid unless:\n\n${bullets(ruleSet.constraints.map(({ each, when, require }) => [code(require), each && `for each of ${code(each)}`, when && `where ${code(when)}`].filter(Boolean).join(" ")))}`,
    "## Values",
    ...valueTables(kind, member?.worksheet),
    "## Restored and unconfirmed data",
    provenance.length > 0 ? bullets(provenance) : "None.",
    departures.length > 0 && `## Departures from the source\n\n${bullets(departures)}`,
    "## Not checked",
    bullets(definition.notChecked.map(({ en }) => en)),
    "## Sources",
    bullets(ruleSet.rules.map(({ source }) => source.document.title.en)),
  ]);
}

function ruleRow({ name, title, severity, each, where, require, guards, source }: RuleDefinition): string[] {
  const scope = [each && `for each of ${code(each)}`, where && `where ${code(where)}`].filter(Boolean).join(" ");
  return [
    `${code(name)}: ${title.en}`,
    severity,
    `${code(require)} ${scope}`.trim(),
    guards.map((guard) => describeGuard(guard, "en", code)).join("; "),
    formatCitation(source, "en"),
  ];
}

function inputTable(kind: Kind): string {
  const rows = [...kind.places.values()].map(({ path, input }) => {
    const { en, hint } = input.options;
    const key = input instanceof Group ? `**${code(path)}**` : code(path);
    return [
      key,
      input.symbol && code(input.symbol),
      hint ? `${en}. ${hint.en}` : en,
      describeForm(input, "en"),
      describeNeed(input, "en", code),
    ];
  });
  return table(["input", "symbol", "meaning", "takes", "need"], rows);
}

function valueTables(kind: Kind, example: Worksheet | undefined): string[] {
  return kind.definition.chapters.flatMap(({ en }, index) => {
    const rows = [...kind.values.values()]
      .filter(({ chapter }) => chapter === index)
      .map(({ id, value }) => {
        const { text = "", varies = false } = example ? outlineOf(value, example) : {};
        const { ref = "" } = value.options;
        const key = code(keyAt(id, value.per && ANY_PART)) + (value.isPublic ? "" : " †");
        const formula = [value.symbol, text].filter(Boolean).join(" = ");
        return [
          key,
          value.options.en,
          (formula && code(formula)) + (varies ? " ‡" : ""),
          value.unit ? UNITS[value.unit].en : "",
          typeof ref === "object" ? ref.en : ref,
        ];
      });
    return rows.length > 0 ? [`### ${en}`, table(["value", "meaning", "formula", "unit", "no."], rows)] : [];
  });
}
