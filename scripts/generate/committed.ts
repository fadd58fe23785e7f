import { descriptorSchema } from "../../src/schema/descriptor-schema.ts";
import type { JsonSchema } from "../../src/schema/json-schema.ts";
import { kindSchema } from "../../src/schema/kind-schema.ts";
import { rulesSchema } from "../../src/schema/rules-schema.ts";
import type { BuiltInKind } from "./kinds.ts";
import { writeIfChanged } from "./write.ts";

/** The generated files that are kept in git, by path. A test fails when one is stale. */
export function committedFiles(kinds: readonly BuiltInKind[]): Map<string, string> {
  return new Map([
    ["schemas/descriptor.schema.json", json(descriptorSchema)],
    ["schemas/rules.schema.json", json(rulesSchema)],
    ...kinds.map(({ kind }) => [`schemas/kinds/${kind.name}.schema.json`, json(kindSchema(kind))] as const),
  ]);
}

export function writeCommittedFiles(kinds: readonly BuiltInKind[]): void {
  for (const [file, text] of committedFiles(kinds)) writeIfChanged(file, text);
}

function json(schema: JsonSchema): string {
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}
