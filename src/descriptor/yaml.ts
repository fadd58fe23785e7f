import { type Document, isAlias, isMap, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import type { Position, Problems } from "./problems.ts";

/** YAML with every scalar kept as it was typed: `1.10`, `007` and `no` mean what their reader says they mean. */
export interface YamlNode {
  readonly offset: number;
  /** Where its key stands, if it is in a map. */
  readonly keyOffset: number;
  readonly text?: string;
  readonly map?: ReadonlyMap<string, YamlNode>;
  readonly list?: readonly YamlNode[];
}

export interface YamlFile {
  /** Absent if the text is not YAML. */
  readonly root: YamlNode | undefined;
  position(offset: number): Position;
}

export function readYaml(text: string, problems: Problems): YamlFile {
  const lineCounter = new LineCounter();
  // The library's own search for duplicate keys is quadratic, so they are found while the maps are built.
  const document = parseDocument(text, { schema: "failsafe", uniqueKeys: false, prettyErrors: false, lineCounter });
  for (const { pos, message } of document.errors) {
    problems.error(pos[0], {
      en: `this is not valid YAML: ${message}; check the indentation, colons and brackets here`,
      ru: `нарушен синтаксис YAML (${message}); проверьте здесь отступы, двоеточия и скобки`,
    });
  }
  return {
    root: document.errors.length > 0 ? undefined : convert(document.contents, 0, document, problems),
    position(offset) {
      const { line, col } = lineCounter.linePos(offset);
      return { line: Math.max(line, 1), column: Math.max(col, 1) };
    },
  };
}

function convert(node: unknown, keyOffset: number, document: Document, problems: Problems): YamlNode {
  if (isAlias(node)) return convert(node.resolve(document), keyOffset, document, problems);
  if (isScalar(node)) return { offset: node.range?.[0] ?? keyOffset, keyOffset, text: String(node.value ?? "") };
  if (isSeq(node)) {
    const offset = node.range?.[0] ?? keyOffset;
    return { offset, keyOffset, list: node.items.map((item) => convert(item, offset, document, problems)) };
  }
  if (!isMap(node)) return { offset: keyOffset, keyOffset, text: "" };
  const map = new Map<string, YamlNode>();
  for (const pair of node.items) {
    const { text: key = "", offset } = convert(pair.key, keyOffset, document, problems);
    if (map.has(key)) {
      problems.error(offset, {
        en: `"${key}" is given twice; keep one of them`,
        ru: `ключ «${key}» задан дважды; оставьте один`,
      });
    } else map.set(key, convert(pair.value, offset, document, problems));
  }
  return { offset: node.range?.[0] ?? keyOffset, keyOffset, map };
}

/** Plain data for a validator. The objects have no prototype, so `__proto__` is a key like any other. */
export function plainData({ text, map, list }: YamlNode): unknown {
  if (list) return list.map(plainData);
  if (!map) return text;
  const data: Record<string, unknown> = Object.create(null);
  for (const [key, node] of map) data[key] = plainData(node);
  return data;
}

export function textAt(node: YamlNode | undefined, key: string): string | undefined {
  return node?.map?.get(key)?.text;
}
