// Installs and builds what is missing. It runs before any dependency exists, hence plain JavaScript.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

// Installing builds too, through `prepare`.
execSync(existsSync("node_modules/tsx") ? "npm run --silent build" : "npm ci --include=dev", { stdio: "inherit" });
