#!/usr/bin/env node
// Compiling the program takes longer than a check. So the build runs it once and keeps V8's bytecode, which every run
// then starts from. Another version of Node refuses that bytecode, and compiles the source as usual.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

/** Runs one of the scripts that `scripts/bundle.ts` makes, and returns its exports. */
function load(name: string): unknown {
  const [filename, bytecode] = [`${__dirname}/${name}.js`, `${__dirname}/${name}.bytecode`];
  const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
  if (!cachedData && process.env.NORMCHECK_KEEP_BYTECODE) {
    process.on("exit", () => writeFileSync(bytecode, script.createCachedData()));
  }
  const module = { exports: {} };
  script.runInThisContext()(requireInScript, module, filename);
  return module.exports;
}

/** The program asks for a kind when a design names it, and the kind for the program's kit. */
function requireInScript(name: string): unknown {
  if (name === "kit") return program;
  return name.startsWith("kinds/") ? load(name) : require(name);
}

const program = load("program");
