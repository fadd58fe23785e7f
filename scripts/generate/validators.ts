import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { _, Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import formats from "ajv-formats";
import type { JsonSchema } from "../../src/schema/json-schema.ts";
import { writeIfChanged } from "./write.ts";

const ajv = new Ajv({
  allErrors: true,
  // An error then carries its schema, whose keys are what a misspelt one is compared with.
  verbose: true,
  allowUnionTypes: true,
  strictRequired: false,
  unicode: false,
  logger: false,
  code: { source: true, esm: true, formats: _`fullFormats` },
});
formats.default(ajv, ["date"]);

/** Importing Ajv costs more than a whole check, so validators are compiled here and run without it. */
export function writeValidator(name: string, schema: JsonSchema): void {
  const file = `src/generated/validators/${name}.ts`;
  const header = `// @ts-nocheck\n// Schema ${createHash("sha256")
    .update(JSON.stringify([schema, ajv.opts.verbose]))
    .digest("hex")}\n`;
  if (existsSync(file) && readFileSync(file, "utf8").startsWith(header)) return;
  const code = standalone.default(ajv, ajv.compile(schema));
  const imports = code.includes("fullFormats") ? 'import { fullFormats } from "ajv-formats/dist/formats.js";\n' : "";
  writeIfChanged(file, header + imports + code.replace('"use strict";', ""));
}
