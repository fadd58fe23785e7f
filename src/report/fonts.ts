import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import subsetFont from "subset-font";

export type Style = "400-normal" | "400-italic" | "600-normal";

const { resolve } = createRequire(import.meta.filename);
const SCRIPTS = ["latin", "latin-ext", "greek", "cyrillic"] as const;
const RANGES: Record<(typeof SCRIPTS)[number], string> = JSON.parse(read("stix-two-text/unicode.json").toString());
const FEATURES = ["kern", "mark", "ccmp", "locl", "tnum", "lnum"];
/** What most reports use, so that they can share their subsets; and markers and roots, which no markup spells. */
const ALWAYS = `${span(" ", "~")}${span("А", "я")}${span("α", "ω")}${span("⁴", "⁹")}ёΔΘΣϑ\u00a0\u2002\u0304§«°±²³µ·¹»×–—’•…′″⁻₀₁₂№→∈−√≤≥⋅⌈⌉⌊⌋✓✗`;
const ASCII = /\p{ASCII}+/gu;

const subsets = new Map<string, Promise<string>>();
const MOST_SUBSETS = 200;

/** The `@font-face` rules that set `text`, with the fonts inside them and cut down to its characters. */
export async function fontFaces(text: string, styles: readonly Style[]): Promise<string> {
  const characters = [...new Set(ALWAYS + text.replace(ASCII, ""))].sort();
  const faces = SCRIPTS.flatMap((script) => {
    const covered = characters.filter((character) => covers(RANGES[script], character)).join("");
    return styles
      .filter(() => covered !== "")
      .map(async (style) => {
        const [weight, slant] = style.split("-");
        const source = await subset(`stix-two-text/files/stix-two-text-${script}-${style}.woff2`, covered);
        return `@font-face{font-family:"Report Text";font-weight:${weight};font-style:${slant};unicode-range:${RANGES[script]};src:${source}}`;
      });
  });
  // The maths font also stands in for the signs that the text font lacks.
  const signs = characters.filter(
    (character) => !/[\p{L}\p{Nd}]/u.test(character) || !SCRIPTS.some((script) => covers(RANGES[script], character)),
  );
  const maths = await subset("stix-two-math/files/stix-two-math-latin-400-normal.woff2", signs.join(""));
  return [...(await Promise.all(faces)), `@font-face{font-family:"Report Math";src:${maths}}`].join("\n");
}

/** The ten digits of the text font, as a TrueType file. */
export function digitsFont(): Promise<Buffer> {
  const font = read("stix-two-text/files/stix-two-text-latin-400-normal.woff2");
  return subsetFont(font, span("0", "9"), { targetFormat: "truetype", keepFeatures: [], noHinting: true });
}

function span(first: string, last: string): string {
  const [start, end] = [first.charCodeAt(0), last.charCodeAt(0)];
  return String.fromCharCode(...Array.from({ length: end - start + 1 }, (_, index) => start + index));
}

function read(file: string): Buffer {
  return readFileSync(resolve(`@fontsource/${file}`));
}

function covers(ranges: string, character: string): boolean {
  const code = character.codePointAt(0) as number;
  return ranges.split(",").some((range) => {
    const [first = 0, last = first] = range
      .slice(2)
      .split("-")
      .map((hex) => Number.parseInt(hex, 16));
    return first <= code && code <= last;
  });
}

function subset(file: string, characters: string): Promise<string> {
  if (subsets.size > MOST_SUBSETS) subsets.clear();
  const source =
    subsets.get(file + characters) ??
    subsetFont(read(file), characters, { targetFormat: "woff", keepFeatures: FEATURES, noHinting: true }).then(
      (font) => `url(data:font/woff;base64,${font.toString("base64")})`,
    );
  subsets.set(file + characters, source);
  return source;
}
