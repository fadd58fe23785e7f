import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, it } from "vitest";

const BELOW_ENGINE = ["calc", "rules", "schema", "descriptor"];

/** What each folder of `src` may import, besides itself. The command line and the library's face may import anything. */
const MAY_IMPORT = {
  calc: [],
  drawing: ["calc"],
  materials: ["calc"],
  methods: ["calc", "materials", "drawing"],
  kinds: ["calc", "materials", "methods", "drawing"],
  rules: ["calc"],
  schema: ["calc", "rules"],
  descriptor: ["calc", "rules", "schema", "generated"],
  engine: BELOW_ENGINE,
  files: [...BELOW_ENGINE, "engine"],
  policy: [...BELOW_ENGINE, "engine", "kit.ts", "files", "generated"],
  diff: [...BELOW_ENGINE, "engine", "files", "output", "run"],
  output: [...BELOW_ENGINE, "engine", "drawing", "generated"],
  explore: [...BELOW_ENGINE, "engine", "drawing", "output"],
  reference: [...BELOW_ENGINE, "engine", "output"],
  run: [...BELOW_ENGINE, "engine", "explore", "policy", "files", "generated"],
  report: [...BELOW_ENGINE, "engine", "drawing", "output", "files", "policy", "run", "generated"],
};
const UNRESTRICTED = ["cli", "generated"];
const WITHOUT_SIDE_EFFECTS = [
  "calc",
  "drawing",
  "materials",
  "methods",
  "kinds",
  "rules",
  "schema",
  "descriptor",
  "engine",
  "output",
];

const imports = readdirSync("src", { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts") && file.includes("/") && !UNRESTRICTED.includes(file.split("/")[0]))
  .flatMap((file) =>
    [...readFileSync(`src/${file}`, "utf8").matchAll(/(?:^(?:import|export|\}).* from |import\()"([^"]+)"/gm)].map(
      ([, name]) => ({
        file,
        target: name.startsWith(".") ? posix.join(posix.dirname(file), name) : undefined,
        name,
      }),
    ),
  );

it("lets each folder import only from those below it, and no kind from another", () => {
  const breaches = imports.filter(({ file, target }) => {
    if (!target) return false;
    const [[from, ownKind], [to, kind]] = [file.split("/"), target.split("/")];
    return from === to ? from === "kinds" && kind !== ownKind : !MAY_IMPORT[from]?.includes(to);
  });
  expect(breaches.map(({ file, target }) => `${file} → ${target}`)).toEqual([]);
});

it("keeps the disk and other processes out of the pure layers", () => {
  const breaches = imports.filter(
    ({ file, name }) =>
      WITHOUT_SIDE_EFFECTS.includes(file.split("/")[0]) && /^node:(fs|child_process|net|http)/.test(name),
  );
  expect(breaches.map(({ file }) => file)).toEqual([]);
});
