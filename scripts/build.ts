import { bundle } from "./bundle.ts";
import { loadBuiltInKinds } from "./generate/kinds.ts";
import { writeSources } from "./generate/sources.ts";

const kinds = await loadBuiltInKinds();
writeSources(kinds);
await bundle();
if (process.argv.includes("--update")) {
  // It runs the engine, which needs the sources that have only now been written.
  const { writeCommittedFiles } = await import("./generate/committed.ts");
  await writeCommittedFiles(kinds);
}
