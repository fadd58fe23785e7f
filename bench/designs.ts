import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";

export const DRUM = readFileSync("fixtures/rope-drum.yaml", "utf8");
export const ALL_KINDS = readdirSync("src/kinds").map((kind) => readFileSync(`fixtures/${kind}.yaml`, "utf8"));

/** Fills a folder with these designs, over and over. */
export function writeFolder(folder: string, count: number, designs: readonly string[]): void {
  mkdirSync(folder);
  for (let index = 0; index < count; index++) {
    writeFileSync(path.join(folder, `${index}.yaml`), designs[index % designs.length] as string);
  }
}

export function drumsInOneFile(count: number): string {
  const [head, drum] = DRUM.split("  main-drum:\n");
  return head + Array.from({ length: count }, (_, index) => `  drum-${index}:\n${drum}`).join("");
}

/** A Warren girder, loaded lightly enough to pass at any length, with its nodes out of order. */
export function truss(members: number): string {
  const nodeCount = members / 2 + 1;
  const last = nodeCount - 1;
  const node = (index: number): string => {
    const held = index === 0 ? "support: pin" : index === last ? "support: roller" : "load: 0.1 N";
    return `      n${index}: { x: ${index} m, y: ${index % 2} m, ${held} }`;
  };
  const member = (from: number, to: number, role: string): string =>
    `      m${from}-${to}: { start: n${from}, end: n${to}, role: ${role}, section: angles, effectiveLengthY: 2 m }`;
  const indices = Array.from({ length: nodeCount }, (_, index) => index);
  const scrambled = indices.toSorted((a, b) => Math.sin(a * 1e3) - Math.sin(b * 1e3));
  return [
    "normcheck: 1",
    "components:",
    "  girder:",
    "    kind: welded-truss",
    "    material: { grade: С245 }",
    "    sections:",
    "      angles: { type: double-angle, area: 39.38 cm2, radiusX: 38.7 mm, radiusY: 54.6 mm, thickness: 8 mm }",
    "    nodes:",
    ...scrambled.map(node),
    "    members:",
    ...indices.slice(1).map((to) => member(to - 1, to, "web")),
    ...indices.slice(2).map((to) => member(to - 2, to, "chord")),
    "",
  ].join("\n");
}
