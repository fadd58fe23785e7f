import { execFileSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type BuildOptions, build } from "esbuild";

/** Nearly every run needs these, and bundled they load much faster than as their many modules. */
const BUNDLED = ["yaml", "commander", "fastest-levenshtein", "ajv-formats", "ignore"];
const COMMAND = "dist/cli.cjs";

const { dependencies, optionalDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const COMMON: BuildOptions = {
  bundle: true,
  platform: "node",
  target: "node20",
  external: Object.keys({ ...dependencies, ...optionalDependencies }).filter((name) => !BUNDLED.includes(name)),
  // The build of yaml for Node reads an environment variable at every token.
  alias: { yaml: "./node_modules/yaml/browser/index.js" },
  logLevel: "warning",
};

export async function bundle(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  await Promise.all([bundleLibrary(), bundleCommand()]);
}

/** ES modules, with a chunk for each kind that is loaded on demand. */
async function bundleLibrary(): Promise<void> {
  await build({
    ...COMMON,
    entryPoints: ["src/index.ts"],
    outdir: "dist/library",
    format: "esm",
    splitting: true,
    charset: "utf8",
    // The bundled CommonJS libraries require Node's own modules.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
}

/** One function for `src/cli/launch.ts` to call. A module in it is still evaluated only when it is imported. */
async function bundleCommand(): Promise<void> {
  await build({ ...COMMON, entryPoints: ["src/cli/launch.ts"], outfile: COMMAND, format: "cjs" });
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: ["src/cli/main.ts"],
    write: false,
    format: "cjs",
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.filename": "__filename" },
    banner: { js: '(function (require, __filename) { "use strict";' },
    footer: { js: "})" },
  });
  writeFileSync("dist/program.js", asAscii(outputFiles.map(({ text }) => text).join("")));
  chmodSync(COMMAND, 0o755);
  execFileSync(process.execPath, [COMMAND, "check", "--no-config", "fixtures/rope-drum.yaml"], {
    env: { ...process.env, NORMCHECK_KEEP_BYTECODE: "1" },
  });
}

/** ASCII is read without decoding. esbuild leaves regular expressions and tagged templates unescaped. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
