import type { Document, YAMLError } from "yaml";
import type { Text } from "../calc/text.ts";
import type { Problems } from "./problems.ts";

/** One slip makes a parser stumble on for lines; beyond a few, its complaints are noise. */
const MOST_SHOWN = 5;

const BY_CODE: Partial<Record<YAMLError["code"], Text>> = {
  TAB_AS_INDENT: {
    en: "this line is indented with a tab, which YAML forbids; indent with spaces",
    ru: "отступ сделан табуляцией, а YAML её не допускает; сделайте отступ пробелами",
  },
  BAD_INDENT: {
    en: "this is not valid YAML: the indentation is uneven, or a bracket above is not closed; align the keys of one group",
    ru: "нарушен синтаксис YAML: неровный отступ или выше не закрыта скобка; выровняйте ключи одной группы",
  },
  BLOCK_AS_IMPLICIT_KEY: {
    en: 'this is not valid YAML: either the next line is indented too far, or a text with ": " in it needs quotes',
    ru: "нарушен синтаксис YAML: либо у следующей строки лишний отступ, либо текст с «: » нужно взять в кавычки",
  },
  MULTILINE_IMPLICIT_KEY: {
    en: 'this is not valid YAML: write "key: value", with a colon and a space, and align the keys of one group',
    ru: "нарушен синтаксис YAML: пишите «ключ: значение», с двоеточием и пробелом, и выравнивайте ключи одной группы",
  },
  MISSING_CHAR: {
    en: "this is not valid YAML: a closing quote or bracket, a comma or a colon is missing here or above",
    ru: "нарушен синтаксис YAML: здесь или выше не хватает закрывающей кавычки, скобки, запятой или двоеточия",
  },
  BAD_DQ_ESCAPE: {
    en: "a backslash inside double quotes starts an escape; use forward slashes or single quotes",
    ru: "обратная косая черта в двойных кавычках служебная; используйте прямую черту или одинарные кавычки",
  },
};

/** Returns whether there were any. */
export function reportSyntaxErrors(documents: readonly Document.Parsed[], text: string, problems: Problems): boolean {
  const linesSeen = new Set<number>();
  for (const error of documents.flatMap(({ errors }) => errors)) {
    const [offset] = error.pos;
    const start = offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
    if (linesSeen.has(start) || linesSeen.size === MOST_SHOWN) continue;
    linesSeen.add(start);
    const [line = ""] = text.slice(start, start + 500).split("\n", 1);
    const cause = knownCause(line);
    problems.error(offset, cause ?? BY_CODE[error.code] ?? generic(error));
    if (cause === BY_CODE.TAB_AS_INDENT) break;
  }
  return linesSeen.size > 0;
}

function knownCause(line: string): Text | undefined {
  if (/^ *\t/.test(line)) return BY_CODE.TAB_AS_INDENT;
  const [, reference] = /\bfrom: *([^\s"'{}[\],]+\[[^\]]*\][^\s,}]*)/.exec(line) ?? [];
  if (reference) {
    return {
      en: `inside { … } a reference with square brackets needs quotes; write { from: "${reference}" }`,
      ru: `внутри { … } ссылку с квадратными скобками нужно взять в кавычки: { from: "${reference}" }`,
    };
  }
  if (line.startsWith("```")) {
    return {
      en: "this line of backticks is Markdown, not YAML; remove it",
      ru: "строка с ``` относится к Markdown, а не к YAML; удалите её",
    };
  }
  if (!/^(<{7}|={7}|>{7})/.test(line)) return undefined;
  return {
    en: "a merge conflict is left in the file; resolve it",
    ru: "в файле остался конфликт слияния; разрешите его",
  };
}

function generic({ message }: YAMLError): Text {
  return {
    en: `this is not valid YAML (${message}); check the indentation, colons and brackets here`,
    ru: "нарушен синтаксис YAML; проверьте здесь отступы, двоеточия и скобки",
  };
}
