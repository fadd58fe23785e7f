import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import Handlebars from "handlebars";
import { COMPILE_OPTIONS } from "../../src/report/options.ts";
import { writeIfChanged } from "./write.ts";

/** Compiles `templates/`, so that a report needs only the runtime of Handlebars. */
export function writeTemplates(): void {
  const templates = entries(".hbs", (text) => String(Handlebars.precompile(text, COMPILE_OPTIONS)));
  const styles = entries(".css", (text) => JSON.stringify(text));
  writeIfChanged(
    "src/generated/templates.ts",
    `// @ts-nocheck
export const TEMPLATES: Readonly<Record<string, TemplateSpecification>> = {\n${templates}\n};
export const STYLES = {\n${styles}\n};
`,
  );
}

function entries(extension: string, compile: (text: string) => string): string {
  return readdirSync("templates")
    .filter((file) => file.endsWith(extension))
    .sort()
    .map((file) => `"${path.basename(file, extension)}": ${compile(readFileSync(`templates/${file}`, "utf8"))},`)
    .join("\n");
}
