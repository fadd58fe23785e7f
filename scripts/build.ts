import { bundle } from "./bundle.ts";
import { writeCommittedFiles } from "./generate/committed.ts";
import { loadBuiltInKinds } from "./generate/kinds.ts";
import { writeSources } from "./generate/sources.ts";

const kinds = await loadBuiltInKinds();
writeSources(kinds);
await bundle();
if (process.argv.includes("--update")) writeCommittedFiles(kinds);
