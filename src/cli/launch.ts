#!/usr/bin/env node
// Compiling the program takes longer than a check. So the build runs it once and keeps V8's bytecode, which every run
// then starts from. Another version of Node refuses that bytecode, and compiles the source as usual.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

const filename = `${__dirname}/program.js`;
const bytecodeFile = `${__dirname}/program.bytecode`;

const cachedData = existsSync(bytecodeFile) ? readFileSync(bytecodeFile) : undefined;
const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData });
if (process.env.NORMCHECK_KEEP_BYTECODE)
  process.on("exit", () => writeFileSync(bytecodeFile, script.createCachedData()));
script.runInThisContext()(require, filename);
