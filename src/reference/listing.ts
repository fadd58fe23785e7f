import { Group, WordInput } from "../calc/inputs.ts";
import { ANY_PART, keyAt } from "../calc/kind.ts";
import type { Language } from "../calc/text.ts";
import type { Unit } from "../calc/units.ts";
import type { Method } from "../rules/catalog.ts";
import { formatCitation, type Severity } from "../rules/definitions.ts";
import { describeForm, describeNeed } from "./inputs.ts";

/** What `list --format json` prints for a kind. */
interface KindListing {
  readonly kind: string;
  readonly title: string;
  readonly scope: string;
  readonly inputs: readonly {
    readonly path: string;
    readonly title: string;
    readonly unit?: Unit;
    readonly choices?: readonly string[];
    readonly form: string;
    readonly need: string;
  }[];
  readonly values: readonly { readonly id: string; readonly title: string; readonly unit?: Unit }[];
  readonly rules: readonly {
    readonly rule: string;
    readonly title: string;
    readonly severity: Severity;
    readonly source: string;
    readonly condition: string;
  }[];
  readonly notChecked: readonly string[];
}

const HEADINGS = {
  en: { inputs: "Inputs", values: "Values", rules: "Rules", notChecked: "Not checked" },
  ru: { inputs: "Исходные данные", values: "Расчётные величины", rules: "Правила", notChecked: "Не проверяется" },
};

export function listKind({ kind, rules }: Method, language: Language): KindListing {
  const { definition } = kind;
  return {
    kind: kind.name,
    title: definition[language],
    scope: definition.scope[language],
    inputs: [...kind.places.values()]
      .filter(({ input }) => !(input instanceof Group))
      .map(({ path, input }) => ({
        path,
        title: input.options[language],
        unit: input.unit,
        choices: input instanceof WordInput ? input.choices : undefined,
        form: describeForm(input, language),
        need: describeNeed(input, language),
      })),
    values: [...kind.values.values()]
      .filter(({ value }) => value.isPublic)
      .map(({ id, value }) => ({
        id: keyAt(id, value.per && ANY_PART),
        title: value.options[language],
        unit: value.unit,
      })),
    rules: rules.map(({ id, definition: { title, severity, source, require } }) => ({
      rule: id,
      title: title[language],
      severity,
      source: formatCitation(source, language),
      condition: require,
    })),
    notChecked: definition.notChecked.map((text) => text[language]),
  };
}

function columns(rows: readonly (readonly [string, string])[], indent = ""): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `${indent}${name.padEnd(width)}  ${text}`);
}

export function formatKinds(listings: readonly KindListing[]): string {
  return `${columns(listings.map(({ kind, title }) => [kind, title])).join("\n")}\n`;
}

export function formatKind(
  { kind, title, scope, inputs, values, rules, notChecked }: KindListing,
  language: Language,
): string {
  const headings = HEADINGS[language];
  const paragraphs = [
    [`${kind}: ${title}`, scope],
    [
      `${headings.rules}:`,
      ...columns(
        rules.map((each) => [each.rule, `${each.title} (${each.severity}; ${each.source})`]),
        "  ",
      ),
    ],
    [
      `${headings.inputs}:`,
      ...columns(
        inputs.map((each) => [each.path, `${each.title}: ${each.form}; ${each.need}`]),
        "  ",
      ),
    ],
    [
      `${headings.values}:`,
      ...columns(
        values.map((each) => [each.id, each.unit === "1" ? each.title : `${each.title}, ${each.unit}`]),
        "  ",
      ),
    ],
    [`${headings.notChecked}:`, ...notChecked.map((text) => `  ${text}`)],
  ];
  return `${paragraphs.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
