import { formatJson } from "../../src/output/json.ts";
import { kindSchema, linkedSchema } from "../../src/reference/editor-schema.ts";
import { rulesSchema } from "../../src/schema/rules-schema.ts";
import { kindPage } from "./kind-page.ts";
import type { BuiltInKind } from "./kinds.ts";
import { indexPage, verificationPage } from "./overview-pages.ts";
import { caveatsOf } from "./provenance.ts";
import { VALIDATED } from "./sources.ts";
import { writeIfChanged } from "./write.ts";

/** The generated files that are kept in git, by path. A test fails when one is stale. */
export async function committedFiles(kinds: readonly BuiltInKind[]): Promise<Map<string, string>> {
  const described = await Promise.all(kinds.map(async (each) => ({ ...each, caveats: await caveatsOf(each.kind) })));
  const pages = described.map(
    async (each) => [`docs/kinds/${each.kind.name}.md`, await kindPage(each, each.caveats)] as const,
  );
  return new Map([
    ...Object.entries(VALIDATED).map(([name, schema]) => [`schemas/${name}.schema.json`, formatJson(schema)] as const),
    ["schemas/normcheck.schema.json", formatJson(linkedSchema(kinds.map(({ kind }) => kind)))],
    ["schemas/rules.schema.json", formatJson(rulesSchema)],
    ...kinds.map(({ kind }) => [`schemas/kinds/${kind.name}.schema.json`, formatJson(kindSchema(kind))] as const),
    ["docs/kinds.md", indexPage(kinds)],
    ["docs/verification.md", verificationPage(described)],
    ...(await Promise.all(pages)),
  ]);
}

export async function writeCommittedFiles(kinds: readonly BuiltInKind[]): Promise<void> {
  for (const [file, text] of await committedFiles(kinds)) writeIfChanged(file, text);
}
