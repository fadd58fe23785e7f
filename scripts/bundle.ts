import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

/** Every run needs these, and one bundled file loads much faster than their many modules. */
const BUNDLED = ["yaml", "commander", "fastest-levenshtein", "ajv-formats"];

/** One chunk for what every run needs, and one for each kind and command that is loaded on demand. */
export async function bundle(): Promise<void> {
  const { dependencies, optionalDependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  rmSync("dist", { recursive: true, force: true });
  await build({
    entryPoints: { cli: "src/cli/main.ts", index: "src/index.ts" },
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    charset: "utf8",
    external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => !BUNDLED.includes(name)),
    // The bundled CommonJS libraries require Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
    logLevel: "warning",
  });
  chmodSync("dist/cli.js", 0o755);
}
