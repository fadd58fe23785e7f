import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { buildSync } from "esbuild";
import { ALL_KINDS, DRUM, drumsInOneFile, truss, writeFolder } from "./designs.ts";
import { type Command, measure } from "./measure.ts";

interface Row {
  readonly name: string;
  readonly work: Command;
  readonly baseline: Command;
  readonly runs: number;
  readonly mostRatio: number;
  readonly mostMegabytes?: number;
}

const CLI = path.resolve("dist/cli.cjs");
const check = (...args: string[]): Command => [CLI, "check", "--no-config", ...args];
const report = (...args: string[]): Command => [CLI, "report", "--no-config", ...args];
const baseline = (name: string, folder: string): Command => [path.resolve(`dist/baselines/${name}.js`), folder];

const ROWS: readonly Row[] = [
  { name: "one drum", work: check("drum.yaml"), baseline: ["-e", "0"], runs: 41, mostRatio: 2.5, mostMegabytes: 80 },
  { name: "1,000 drums", work: check("drums"), baseline: baseline("parse-yaml", "drums"), runs: 9, mostRatio: 1.5 },
  ...["text", "json"].map((format) => ({
    name: `10,000 files, ${format}`,
    work: check("10000", "--format", format),
    baseline: check("1000", "--format", format),
    runs: 3,
    mostRatio: 11,
    mostMegabytes: 400,
  })),
  { name: "5,000 components", work: check("5000.yaml"), baseline: check("500.yaml"), runs: 3, mostRatio: 11 },
  {
    name: "truss of 2,000 members",
    work: check("truss-2000.yaml", "--allow-incomplete"),
    baseline: check("truss-200.yaml", "--allow-incomplete"),
    runs: 5,
    mostRatio: 15,
  },
  {
    name: "50 PDFs",
    work: report("50", "--out", "reports"),
    baseline: baseline("print-pdf", "reports"),
    runs: 3,
    mostRatio: 1.2,
  },
];

function prepare(folder: string): void {
  // Compiled beforehand, so that no baseline pays for TypeScript.
  const options = { bundle: true, packages: "external", platform: "node", format: "esm", logLevel: "warning" } as const;
  buildSync({ ...options, entryPoints: ["bench/baselines/*.ts"], outdir: "dist/baselines" });
  const at = (name: string): string => path.join(folder, name);
  writeFileSync(at("drum.yaml"), DRUM);
  writeFolder(at("drums"), 1000, [DRUM]);
  for (const count of [50, 1000, 10_000]) writeFolder(at(String(count)), count, ALL_KINDS);
  for (const count of [500, 5000]) writeFileSync(at(`${count}.yaml`), drumsInOneFile(count));
  for (const count of [200, 2000]) writeFileSync(at(`truss-${count}.yaml`), truss(count));
}

function print({ name, work, baseline, runs, mostRatio, mostMegabytes }: Row, folder: string): void {
  const { seconds, baselineSeconds, megabytes } = measure(work, baseline, runs, folder);
  const ratio = seconds / baselineSeconds;
  const isMet = ratio <= mostRatio && megabytes <= (mostMegabytes ?? Number.POSITIVE_INFINITY);
  const target = `≤ ${mostRatio}×${mostMegabytes ? `, ≤ ${mostMegabytes} MB` : ""}`;
  const times = [seconds, baselineSeconds].map((each) => `${each.toPrecision(3)} s`);
  const cells = [name, ...times, `${ratio.toFixed(2)}×`, `${megabytes.toFixed(0)} MB`, target, isMet ? "yes" : "NO"];
  console.log(`| ${cells.join(" | ")} |`);
  if (!isMet) process.exitCode = 1;
}

const folder = mkdtempSync(path.join(os.tmpdir(), "normcheck-bench-"));
try {
  prepare(folder);
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}\n`);
  console.log(`| work | time | baseline | ratio | peak memory | target | met |\n|${" --- |".repeat(7)}`);
  const [wanted = ""] = process.argv.slice(2);
  for (const row of ROWS.filter(({ name }) => name.includes(wanted))) print(row, folder);
} finally {
  rmSync(folder, { recursive: true });
  rmSync("dist/baselines", { recursive: true });
}
