import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import path from "node:path";

/** The arguments of one Node process. */
export type Command = readonly string[];

interface Measured {
  readonly seconds: number;
  readonly baselineSeconds: number;
  readonly megabytes: number;
}

// Extra certificates add a fixed cost to every start of Node, which would flatter the ratios.
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;
const PEAK_MEMORY_HOOK = path.join(import.meta.dirname, "peak-memory.cjs");

/** Medians of whole processes, run in turns so that a drift of the machine touches both alike. */
export function measure(work: Command, baseline: Command, runs: number, cwd: string): Measured {
  // The run that finds the memory also warms the caches.
  run(["--require", PEAK_MEMORY_HOOK, ...work], cwd);
  const megabytes = Number(readFileSync(path.join(cwd, "peak-memory"), "utf8")) / 1024;
  const pairs = Array.from({ length: runs }, () => [run(work, cwd), run(baseline, cwd)] as const);
  return {
    seconds: median(pairs.map(([seconds]) => seconds)),
    baselineSeconds: median(pairs.map(([, seconds]) => seconds)),
    megabytes,
  };
}

/** Every design of the benchmark passes, so any other exit status means that the work was not done. */
function run(command: Command, cwd: string): number {
  const output = openSync(path.join(cwd, "output"), "w");
  const start = performance.now();
  const { status } = spawnSync(process.execPath, command, { cwd, env: ENVIRONMENT, stdio: ["ignore", output, output] });
  const seconds = (performance.now() - start) / 1000;
  closeSync(output);
  if (status === 0) return seconds;
  const ending = readFileSync(path.join(cwd, "output"), "utf8").slice(-2000);
  throw new Error(`${command.join(" ")} exited with ${status}:\n${ending}`);
}

function median(figures: readonly number[]): number {
  return figures.toSorted((a, b) => a - b)[Math.floor(figures.length / 2)] as number;
}
