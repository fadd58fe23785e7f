import { Composer, type Document, Lexer, LineCounter, Parser } from "yaml";
import { LIMITS } from "../calc/limits.ts";
import { readPlainYaml } from "./plain-yaml.ts";
import type { Position, Problems } from "./problems.ts";
import { reportSyntaxErrors } from "./yaml-errors.ts";
import { joinDocuments, TreeBuilder, type YamlNode } from "./yaml-tree.ts";

export type { YamlNode };

export interface YamlFile {
  /** Absent if the text is not YAML. Several documents in one file read as one. */
  readonly root: YamlNode | undefined;
  position(offset: number): Position;
}

/** Word processors put these where YAML needs a plain space: in an indent, and after a colon or a dash. */
const PASTED_SPACES = /^[ \u00a0\u2002-\u200a\u202f]+|[:-][\u00a0\u2002-\u200a\u202f]/gm;

const TOO_LONG = {
  en: `the file has more lines and commas than the limit of ${LIMITS.separators}; split it`,
  ru: `строк и запятых в файле больше предельных ${LIMITS.separators}; разделите его`,
};
const TOO_DEEP = {
  en: `the file nests deeper than the limit of ${LIMITS.nesting} levels; check its brackets and indentation`,
  ru: `вложенность превышает предел в ${LIMITS.nesting} уровня; проверьте скобки и отступы`,
};
const TOO_WIDE = {
  en: `there are more components, parts or items here than the limit of ${LIMITS.parts}; split them`,
  ru: `компонентов, частей или элементов здесь больше предельных ${LIMITS.parts}; разделите их`,
};

export function readYaml(written: string, problems: Problems): YamlFile {
  const isTooLong = exceedsSeparators(written);
  if (isTooLong) problems.error(0, TOO_LONG);
  const text = isTooLong ? "" : tidy(written);
  const lines = new LineCounter();
  lines.addNewLine(0);
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) lines.addNewLine(end + 1);
  return {
    root: isTooLong ? undefined : (readPlainYaml(text) ?? readAnyYaml(text, problems)),
    position(offset) {
      const { line, col } = lines.linePos(offset);
      return { line: Math.max(line, 1), column: Math.max(col, 1) };
    },
  };
}

export function readAnyYaml(text: string, problems: Problems): YamlNode | undefined {
  const documents = parseDocuments(text, problems);
  if (!documents || reportSyntaxErrors(documents, text, problems)) return undefined;
  const builder = new TreeBuilder(problems);
  const roots = documents.map(({ contents }) => builder.build(contents, 0));
  return builder.isOverLimit ? undefined : joinDocuments(roots, problems);
}

function exceedsSeparators(text: string): boolean {
  const most = LIMITS.separators;
  return text.length > most && text.split(/\r\n?|[\n,]/, most + 2).length > most + 1;
}

function tidy(written: string): string {
  const text = written.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n");
  if (!/[\u00a0\u2002-\u200a\u202f]/.test(text)) return text;
  return text.replace(PASTED_SPACES, (found) => found.replace(/\s/g, " "));
}

/** The library's three stages are driven by hand so that a runaway file is stopped as it is read. */
function parseDocuments(text: string, problems: Problems): Document.Parsed[] | undefined {
  const parser = new Parser();
  const tokens = [];
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    // A collection being read may end in an empty item, and the readers of components and parts count exactly.
    const wide = parser.stack.find((token) => "items" in token && token.items.length > LIMITS.parts + 2);
    if (!wide && parser.stack.length <= LIMITS.nesting) continue;
    problems.error(wide?.offset ?? parser.offset, wide ? TOO_WIDE : TOO_DEEP);
    return undefined;
  }
  tokens.push(...parser.end());
  // The library's own search for duplicate keys is quadratic, so the tree's builder finds them.
  return [...new Composer({ schema: "failsafe", uniqueKeys: false }).compose(tokens)];
}

/** Objects made from it inherit nothing, so `__proto__` is a key like any other; unlike bare ones, V8 keeps them fast. */
const NOTHING = Object.create(null);

/** Plain data for a validator. */
export function plainData({ text, map, list }: YamlNode): unknown {
  if (list) return list.map(plainData);
  if (!map) return text;
  const data: Record<string, unknown> = Object.create(NOTHING);
  for (const [key, node] of map) data[key] = plainData(node);
  return data;
}

export function textAt(node: YamlNode | undefined, key: string): string | undefined {
  return node?.map?.get(key)?.text;
}
