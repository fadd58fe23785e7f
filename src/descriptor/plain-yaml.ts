// biome-ignore-all lint/suspicious/noControlCharactersInRegex: they are left to the library
import { LIMITS } from "../calc/limits.ts";
import type { YamlNode } from "./yaml-tree.ts";

// Groups repeat only so often, or a hostile file would overflow the stack of the matcher.
const GAP = /(?: *(?:#.*)?\n){0,999} */y;
const END_OF_LINE = /(?: +#.*| *)(?:\n|$)/y;
const SPACES = / */y;
const KEY = /[\wЁА-яё][-\wЁА-яё]{0,99}:(?=[ \n])/y;
const QUOTED = /"[^\0-\x1f"\\]*"/y;
/** Words that begin with none of YAML's indicators, and hold none that could end them. */
const WORDS = /(?:-?\d|[A-Za-z\u00a1-\u04ff])(?: *[^\0- :#]){0,999}/y;
const WORDS_IN_BRACES = /(?:-?\d|[A-Za-z\u00a1-\u04ff])(?: *[^\0- :#,[\]{}]){0,999}/y;
const NULL = /^null$/i;
const DEEPEST = 12;

/**
 * Reads a file that has only nested keys, one-line values, one-line `{ … }` and comments, several times faster than the
 * library does. It is no judge of YAML: at anything else, right or wrong, it gives up, and the library reads the file.
 * A property test holds the two to the same tree.
 */
export function readPlainYaml(text: string): YamlNode | undefined {
  return new PlainReader(`${text}\n`).file();
}

class PlainReader {
  private at = 0;

  constructor(private readonly text: string) {}

  file(): YamlNode | undefined {
    this.skip(GAP);
    const root = this.indent === 0 ? this.block(0, 0) : undefined;
    return this.at === this.text.length ? root : undefined;
  }

  /** Of the key at which the reader stands; -1 at the end. */
  private get indent(): number {
    return this.at === this.text.length ? -1 : this.at - this.text.lastIndexOf("\n", this.at) - 1;
  }

  private block(keyOffset: number, depth: number): YamlNode | undefined {
    const { at: offset, indent } = this;
    const map = new Map<string, YamlNode>();
    do {
      if (!this.pair(map, (at) => this.valueInBlock(at, indent, depth))) return undefined;
    } while (this.indent === indent);
    return this.indent < indent ? { offset, keyOffset, map } : undefined;
  }

  private valueInBlock(keyOffset: number, indent: number, depth: number): YamlNode | undefined {
    if (this.nextLine()) return this.indent > indent && depth < DEEPEST ? this.block(keyOffset, depth + 1) : undefined;
    const value = this.value(WORDS, keyOffset, depth);
    return this.nextLine() ? value : undefined;
  }

  private value(words: RegExp, keyOffset: number, depth: number): YamlNode | undefined {
    this.skip(SPACES);
    const offset = this.at;
    if (this.text[offset] === "{") return depth < DEEPEST ? this.braces(keyOffset, depth + 1) : undefined;
    if (this.skip(QUOTED)) return { offset, keyOffset, text: this.text.slice(offset + 1, this.at - 1) };
    const text = this.skip(words) && this.text.slice(offset, this.at);
    return text && !NULL.test(text) ? { offset, keyOffset, text } : undefined;
  }

  private braces(keyOffset: number, depth: number): YamlNode | undefined {
    const offset = this.at;
    const map = new Map<string, YamlNode>();
    do {
      this.at++;
      this.skip(SPACES);
      if (!this.pair(map, (at) => this.value(WORDS_IN_BRACES, at, depth))) return undefined;
      this.skip(SPACES);
    } while (this.text[this.at] === ",");
    return this.text[this.at++] === "}" ? { offset, keyOffset, map } : undefined;
  }

  private pair(map: Map<string, YamlNode>, readValue: (keyOffset: number) => YamlNode | undefined): boolean {
    const offset = this.at;
    const key = this.skip(KEY) && this.text.slice(offset, this.at - 1);
    const value = key && !map.has(key) && !NULL.test(key) && readValue(offset);
    if (value) map.set(key, value);
    return Boolean(value) && map.size <= LIMITS.parts;
  }

  private nextLine(): boolean {
    return this.skip(END_OF_LINE) && this.skip(GAP);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const isThere = pattern.test(this.text);
    if (isThere) this.at = pattern.lastIndex;
    return isThere;
  }
}
