import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { changed } from "./designs.ts";

const VARIANTS = "variants.yaml";

/** KINDS=shaft,key-joint narrows a run to those kinds. */
export const KINDS = process.env.KINDS?.split(",") ?? readdirSync("src/kinds");

function read(file: string) {
  return parse(readFileSync(file, "utf8"));
}

/** A kind's cases: one to a file, and those of `variants.yaml`, each of which changes a few inputs of another. */
export function casesOf(kind: string) {
  const folder = `test/cases/${kind}`;
  const files = readdirSync(folder).filter((file) => file !== VARIANTS);
  const cases = new Map(files.map((file) => [file.replace(".yaml", ""), read(`${folder}/${file}`)]));
  const variants = existsSync(`${folder}/${VARIANTS}`) ? read(`${folder}/${VARIANTS}`) : {};
  for (const [name, variant] of Object.entries(variants)) {
    cases.set(name, { ...variant, component: changed(cases.get(variant.base).component, variant.change) });
  }
  return [...cases].map(([name, each]) => ({ name, ...each }));
}

export function validCasesOf(kind: string) {
  return casesOf(kind).filter((each) => !each.invalid);
}
