import { stringify } from "yaml";
import { figureOf } from "../calc/figure.ts";
import { Group, type Input, inputOf, NumberInput, Parts, WordInput } from "../calc/inputs.ts";
import type { Language } from "../calc/text.ts";
import { exampleOf } from "../descriptor/quantities.ts";
import type { Member } from "../engine/network.ts";
import { describeInput } from "./inputs.ts";

const WIDTH = 110;

const WORDS = {
  en: {
    intro: "This design passes as it stands. Put in your own figures, then run: normcheck check FILE --suggest",
    optional: 'To give an optional input, remove the "# " before it and fill it in.',
    project: "Printed in the report's title block.",
  },
  ru: {
    intro: "Этот пример проходит проверку. Впишите свои данные и выполните: normcheck check ФАЙЛ --lang ru --suggest",
    optional: "Чтобы задать необязательную величину, уберите перед ней «# » и впишите значение.",
    project: "Печатается в основной надписи отчёта.",
  },
};

/** A descriptor to start from: the example's figures, each input explained, and the ones that it lacks commented out. */
export function writeTemplate(example: Member, schema: string): string {
  const { language, kind } = example.worksheet;
  const words = WORDS[language];
  const title = scalar(kind.definition[language]);
  const lines = [
    `# yaml-language-server: $schema=${schema}`,
    ...[kind.definition.scope[language], words.intro, words.optional].flatMap((text) => comment(text, "")),
    "normcheck: 1",
    "",
    `## ${words.project}`,
    "project:",
    `  title: ${title}`,
    "",
    "components:",
    `  ${kind.name}:`,
    `    kind: ${kind.name}`,
    `    title: ${title}`,
    ...new TemplateWriter(example, language).fields(kind.root, {
      path: "",
      indent: "    ",
      part: undefined,
      explains: true,
      isGiven: true,
    }),
  ];
  return `${lines.join("\n")}\n`;
}

interface Spot {
  readonly path: string;
  readonly indent: string;
  readonly part: string | undefined;
  /** Of repeated parts, only the first has its inputs explained. */
  readonly explains: boolean;
  readonly isGiven: boolean;
}

class TemplateWriter {
  constructor(
    private readonly example: Member,
    private readonly language: Language,
  ) {}

  fields(group: Group, spot: Spot): string[] {
    return Object.entries(group.fields).flatMap(([key, field]) => {
      const input = inputOf(field);
      const path = spot.path + key;
      const isGiven = spot.isGiven && this.example.component.entries.has(path);
      if (!isGiven && !spot.explains) return [];
      const gap = spot.path === "" ? [""] : [];
      const explanation = spot.explains ? comment(describeInput(input, this.language), spot.indent) : [];
      return [...gap, ...explanation, ...this.entry(key, input, { ...spot, path, isGiven })];
    });
  }

  private entry(key: string, input: Input<unknown>, spot: Spot): string[] {
    const lead = spot.indent + (spot.isGiven ? "" : "# ");
    if (!(input instanceof Group))
      return [`${lead}${key}: ${spot.isGiven ? this.given(input, spot) : placeholder(input)}`];
    const inner = { ...spot, path: `${spot.path}.`, indent: `${spot.indent}  ` };
    if (!(input instanceof Parts)) {
      const isEmpty =
        spot.isGiven &&
        !Object.keys(input.fields).some((field) => this.example.component.entries.has(inner.path + field));
      return [`${lead}${key}:${isEmpty ? " {}" : ""}`, ...this.fields(input, inner)];
    }
    const names = spot.isGiven ? this.example.worksheet.partsGiven(input) : ["first"];
    const parts = names.flatMap((part, index) => [
      `${inner.indent}${spot.isGiven ? "" : "# "}${scalar(part)}:`,
      ...this.fields(input, {
        ...inner,
        path: `${inner.path}${part}.`,
        indent: `${inner.indent}  `,
        part,
        explains: index === 0,
      }),
    ]);
    return [`${lead}${key}:`, ...parts];
  }

  /** What the example takes from a neighbour is written out, so that the template stands alone. */
  private given(input: Input<unknown>, { path, part }: Spot): string {
    const source = this.example.component.entries.get(path)?.source;
    if (source?.type === "literal") return input instanceof WordInput ? scalar(source.written) : source.written;
    const { result, unit = "1" } = this.example.worksheet.slot(input, part);
    if (typeof result !== "number") return typeof result === "string" ? scalar(result) : String(result);
    return exampleOf(unit, Number(figureOf(result, unit).value.toPrecision(6)));
  }
}

function placeholder(input: Input<unknown>): string {
  const fallback = input.options.default;
  if (input instanceof NumberInput) return exampleOf(input.unit, (fallback as number | undefined) ?? "…");
  return input instanceof WordInput ? scalar((fallback as string | undefined) ?? "…") : String(fallback ?? true);
}

function scalar(text: string): string {
  return stringify(text, { lineWidth: 0 }).trimEnd();
}

function comment(text: string, indent: string): string[] {
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return lines.map((line) => `${indent}## ${line}`);
}
