import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { writeIfChanged } from "./generate/write.ts";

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

/** Scripts for `src/cli/launch.ts` to run: the program, and one for each kind, so that a run reads only what it uses. */
async function bundleCommand(): Promise<void> {
  const program = { contents: 'export * from "./kit.ts"; import "./cli/main.ts";', resolveDir: "src" };
  await Promise.all([
    build({ ...COMMON, entryPoints: ["src/cli/launch.ts"], outfile: COMMAND, format: "cjs" }),
    buildScripts({ stdin: program, outfile: "dist/program.js" }, /^\.\/(kinds\/.+)\.ts$/, "$1"),
    buildScripts(
      { entryPoints: ["src/generated/kinds/*.ts"], outdir: "dist/kinds" },
      /^.*\/(calc|drawing)\/.*$/,
      "kit",
    ),
  ]);
  chmodSync(COMMAND, 0o755);
  // The program's bytecode is that of the commonest run, a single file; the second run adds that of the other kinds.
  for (const designs of ["fixtures/rope-drum.yaml", "fixtures"]) {
    const env = { ...process.env, NORMCHECK_KEEP_BYTECODE: "1" };
    spawnSync(process.execPath, [COMMAND, "check", "--no-config", designs], { env });
  }
}

/** Imports that match `leftOut` are not bundled, but required under the name that replaces the match. */
async function buildScripts(options: BuildOptions, leftOut: RegExp, name: string): Promise<void> {
  const leaveOut: Plugin["setup"] = ({ onResolve }) =>
    onResolve({ filter: leftOut }, ({ path }) => ({ path: path.replace(leftOut, name), external: true }));
  const { outputFiles = [] } = await build({
    ...COMMON,
    ...options,
    plugins: [{ name: "leave-out", setup: leaveOut }],
    write: false,
    format: "cjs",
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.filename": "__filename" },
    banner: { js: '(function (require, module, __filename) { "use strict";' },
    footer: { js: "})" },
  });
  for (const { path, text } of outputFiles) writeIfChanged(path, asAscii(text));
}

/** ASCII is read without decoding. esbuild leaves regular expressions and tagged templates unescaped. */
function asAscii(code: string): string {
  return code.replace(/[\u0080-\uffff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
