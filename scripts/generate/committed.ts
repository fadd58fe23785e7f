import { kindSchema, linkedSchema } from "../../src/reference/editor-schema.ts";
import type { JsonSchema } from "../../src/schema/json-schema.ts";
import { rulesSchema } from "../../src/schema/rules-schema.ts";
import { kindPage } from "./kind-page.ts";
import type { BuiltInKind } from "./kinds.ts";
import { VALIDATED } from "./sources.ts";
import { writeIfChanged } from "./write.ts";

/** The generated files that are kept in git, by path. A test fails when one is stale. */
export async function committedFiles(kinds: readonly BuiltInKind[]): Promise<Map<string, string>> {
  const pages = kinds.map(async (each) => [`docs/kinds/${each.kind.name}.md`, await kindPage(each)] as const);
  return new Map([
    ...Object.entries(VALIDATED).map(([name, schema]) => [`schemas/${name}.schema.json`, json(schema)] as const),
    ["schemas/normcheck.schema.json", json(linkedSchema(kinds.map(({ kind }) => kind)))],
    ["schemas/rules.schema.json", json(rulesSchema)],
    ...kinds.map(({ kind }) => [`schemas/kinds/${kind.name}.schema.json`, json(kindSchema(kind))] as const),
    ...(await Promise.all(pages)),
  ]);
}

export async function writeCommittedFiles(kinds: readonly BuiltInKind[]): Promise<void> {
  for (const [file, text] of await committedFiles(kinds)) writeIfChanged(file, text);
}

function json(schema: JsonSchema): string {
  return `${JSON.stringify(schema, undefined, 2)}\n`;
}
