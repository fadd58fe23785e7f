import { type Alias, isAlias, isMap, isNode, isScalar, isSeq, type Pair, type Scalar, type YAMLMap } from "yaml";
import { LIMITS } from "../calc/limits.ts";
import type { Problems } from "./problems.ts";

/** YAML with every scalar kept as it was typed: `1.10`, `007` and `no` mean what their reader says they mean. */
export interface YamlNode {
  readonly offset: number;
  /** Where its key stands, if it is in a map. */
  readonly keyOffset: number;
  readonly text?: string;
  readonly map?: ReadonlyMap<string, YamlNode>;
  readonly list?: readonly YamlNode[];
}

const NULLS = ["~", "null", "Null", "NULL"];

/** Resolves aliases and merge keys, and finds the mistakes that are valid YAML. */
export class TreeBuilder {
  private readonly anchors = new Map<string, { readonly node: YamlNode; readonly size: number }>();
  private written = 0;
  private expanded = 0;

  constructor(private readonly problems: Problems) {}

  get isOverLimit(): boolean {
    return this.expanded > LIMITS.aliasExpansion;
  }

  build(node: unknown, keyOffset: number): YamlNode {
    if (!isNode(node)) return { offset: keyOffset, keyOffset, text: "" };
    const offset = node.range?.[0] ?? keyOffset;
    if (isAlias(node)) return this.follow(node, offset, keyOffset);
    if (node.tag?.startsWith("!")) {
      this.problems.error(offset, {
        en: `the tag ${node.tag} means nothing here; remove it, or put the text in quotes`,
        ru: `тег ${node.tag} здесь ничего не значит; удалите его или возьмите текст в кавычки`,
      });
    }
    const before = this.written++ + this.expanded;
    let built: YamlNode;
    if (isMap(node)) built = { offset, keyOffset, map: this.buildMap(node, offset) };
    else if (isSeq(node)) built = { offset, keyOffset, list: node.items.map((item) => this.build(item, offset)) };
    else built = { offset, keyOffset, text: textOf(node) };
    if (node.anchor) this.anchors.set(node.anchor, { node: built, size: this.written + this.expanded - before });
    return built;
  }

  private follow({ source }: Alias, offset: number, keyOffset: number): YamlNode {
    const anchor = this.anchors.get(source);
    if (!anchor) {
      this.problems.error(offset, {
        en: `there is no complete anchor &${source} above this alias; define it first`,
        ru: `выше нет законченного якоря &${source}; определите его раньше ссылки`,
      });
    } else if (!this.isOverLimit) {
      this.expanded += anchor.size;
      if (!this.isOverLimit) return { ...anchor.node, keyOffset };
      this.problems.error(offset, {
        en: `aliases expand this file by more than the limit of ${LIMITS.aliasExpansion} items; split it`,
        ru: `ссылки на якоря добавляют в файл больше предельных ${LIMITS.aliasExpansion} элементов; разделите его`,
      });
    }
    return { offset, keyOffset, text: "" };
  }

  private buildMap({ items, flow }: YAMLMap, mapOffset: number): Map<string, YamlNode> {
    const map = new Map<string, YamlNode>();
    const merged: YamlNode[] = [];
    for (const [index, pair] of items.entries()) {
      if (flow && this.mendDecimalComma(items[index - 1], pair, map)) continue;
      const { text = "", offset } = this.build(pair.key, mapOffset);
      const key = text.trim();
      const node = this.build(pair.value, offset);
      if (key === "<<") merged.push(...(node.list ?? [node]));
      else if (map.has(key)) reportDuplicate(key, offset, this.problems);
      else map.set(key, node);
    }
    for (const source of merged) {
      if (!source.map && !this.isOverLimit) {
        this.problems.error(source.offset, {
          en: "<< merges groups of keys; point it at one, as in <<: *common",
          ru: "<< объединяет группы ключей; укажите группу, например <<: *common",
        });
      }
      for (const [key, node] of source.map ?? []) if (!map.has(key)) map.set(key, node);
    }
    return map;
  }

  /** `{ p: 1,6 MPa }` is valid YAML for `p: 1` and a key `6 MPa`. Once reported, it is read on as it was meant. */
  private mendDecimalComma(previous: Pair | undefined, pair: Pair, map: Map<string, YamlNode>): boolean {
    if (pair.value !== null || !isScalar(previous?.value) || !isScalar(pair.key)) return false;
    const [whole, fraction, key] = [textOf(previous.value), textOf(pair.key), String(previous.key)];
    const node = map.get(key);
    if (!node || !/\d$/.test(whole) || !/^\d/.test(fraction)) return false;
    const meant = `${whole}.${fraction}`;
    this.problems.error(node.offset, {
      en: `inside { … } a comma separates items, so "${whole},${fraction}" falls apart; write ${meant}, or put it in quotes`,
      ru: `внутри { … } запятая разделяет элементы, и «${whole},${fraction}» распадается; напишите ${meant} или возьмите число в кавычки`,
    });
    map.set(key, { ...node, text: meant });
    return true;
  }
}

function textOf({ value, type }: Scalar): string {
  const text = String(value ?? "");
  return type === "PLAIN" && text.length <= 4 && NULLS.includes(text) ? "" : text;
}

function reportDuplicate(key: string, offset: number, problems: Problems): void {
  problems.error(offset, {
    en: `"${key}" is given twice; keep one of them`,
    ru: `ключ «${key}» задан дважды; оставьте один`,
  });
}

/** The documents of a file pool their components, rules or waivers. Anything else that they repeat must agree. */
export function joinDocuments(roots: readonly YamlNode[], problems: Problems): YamlNode {
  const [first = { offset: 0, keyOffset: 0, map: new Map() }, ...rest] = roots.filter(({ text }) => text !== "");
  return rest.reduce((joined, next) => join(joined, next, "", 2, problems), first);
}

function join(a: YamlNode, b: YamlNode, key: string, levels: number, problems: Problems): YamlNode {
  if (a.text !== undefined && a.text === b.text) return a;
  if (levels > 0 && a.list && b.list) return { ...a, list: [...a.list, ...b.list] };
  if (levels > 0 && a.map && b.map) {
    const map = new Map(a.map);
    for (const [name, node] of b.map) {
      const known = map.get(name);
      map.set(name, known ? join(known, node, name, levels - 1, problems) : node);
    }
    return { ...a, map };
  }
  problems.error(b.keyOffset || b.offset, {
    en: `the documents of one file are read as one, and they clash${key && ` at "${key}"`}; rename it, or split the file`,
    ru: `документы одного файла читаются как один, а они противоречат друг другу${key && ` в «${key}»`}; переименуйте ключ или разделите файл`,
  });
  return a;
}
