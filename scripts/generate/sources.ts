import { readFileSync } from "node:fs";
import { configSchema } from "../../src/schema/config-schema.ts";
import { descriptorSchema } from "../../src/schema/descriptor-schema.ts";
import { shapeSchema } from "../../src/schema/kind-schema.ts";
import { resultSchema } from "../../src/schema/result-schema.ts";
import { packSchema } from "../../src/schema/rules-schema.ts";
import type { BuiltInKind } from "./kinds.ts";
import { writeTemplates } from "./templates.ts";
import { writeValidator } from "./validators.ts";
import { writeIfChanged } from "./write.ts";

/** The schemas, other than the kinds', that a run validates against. */
export const VALIDATED = { descriptor: descriptorSchema, config: configSchema, pack: packSchema, result: resultSchema };

/** Fills `src/generated` with what would be slow to work out on every run. */
export function writeSources(kinds: readonly BuiltInKind[]): void {
  const { version } = JSON.parse(readFileSync("package.json", "utf8"));
  writeIfChanged("src/generated/version.ts", `export const VERSION: string = ${JSON.stringify(version)};\n`);
  for (const [name, schema] of Object.entries(VALIDATED)) writeValidator(name, schema);
  writeTemplates();
  for (const each of kinds) writeKind(each);
  const examples = Object.fromEntries(kinds.map(({ kind, example }) => [kind.name, example]));
  writeIfChanged(
    "src/generated/examples.ts",
    `export const EXAMPLES: Record<string, string> = ${JSON.stringify(examples)};\n`,
  );
  writeIfChanged(
    "src/generated/kinds.ts",
    `import type { KindLoaders } from "../rules/catalog.ts";

export const BUILT_IN_KINDS: KindLoaders = {
${kinds.map(({ kind: { name } }) => `  "${name}": () => import("./kinds/${name}.ts"),`).join("\n")}
};
`,
  );
}

function writeKind({ kind, ruleSet }: BuiltInKind): void {
  writeValidator(kind.name, shapeSchema(kind));
  writeIfChanged(
    `src/generated/kinds/${kind.name}.ts`,
    `import type { RuleSet } from "../../rules/definitions.ts";

export { kind } from "../../kinds/${kind.name}/index.ts";
export { validate } from "../validators/${kind.name}.ts";
export const ruleSet: RuleSet = ${JSON.stringify(ruleSet)};
`,
  );
}
