import { existsSync, readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { parse } from "yaml";
import type { Kind } from "../../src/calc/kind.ts";
import { bindConditionalInputs, bindConstraint, bindRule } from "../../src/rules/bind.ts";
import type { RuleSet } from "../../src/rules/definitions.ts";
import { flattenRules, type RuleFile, type RuleLibrary } from "../../src/rules/rule-file.ts";
import { rulesSchema } from "../../src/schema/rules-schema.ts";

export interface BuiltInKind {
  readonly kind: Kind;
  readonly ruleSet: RuleSet;
  /** The text of its fixture; empty while a new kind has none. */
  readonly example: string;
}

const ajv = new Ajv({ strictRequired: false });
const validateRules = ajv.compile<RuleFile>(rulesSchema);

function readYaml(file: string): unknown {
  return within(file, () => parse(readFileSync(file, "utf8"), { schema: "failsafe" }));
}

const library: RuleLibrary = {
  file(name) {
    const rules = readYaml(`rules/${name}.yaml`);
    if (validateRules(rules)) return rules;
    throw new Error(
      `rules/${name}.yaml: ${ajv.errorsText(validateRules.errors)} ${JSON.stringify(validateRules.errors?.[0]?.params)}`,
    );
  },
  document: (id) => readYaml(`rules/documents/${id}.yaml`) as ReturnType<RuleLibrary["document"]>,
};

/** Every kind with its rules, proved to bind: a name that does not exist fails the build. */
export async function loadBuiltInKinds(): Promise<BuiltInKind[]> {
  const names = readdirSync("src/kinds").filter((name) => existsSync(`src/kinds/${name}/index.ts`));
  return Promise.all(names.sort().map(loadKind));
}

async function loadKind(name: string): Promise<BuiltInKind> {
  const { kind }: { kind: Kind } = await import(`../../src/kinds/${name}/index.ts`);
  if (kind.name !== name) throw new Error(`src/kinds/${name} defines the kind "${kind.name}"`);
  const ruleSet = flattenRules(library.file(name), library);
  for (const rule of ruleSet.rules) within(`rule ${name}/${rule.name}`, () => bindRule(rule, kind));
  for (const each of ruleSet.constraints)
    within(`${name}: constraint ${each.require}`, () => bindConstraint(each, kind));
  within(`${name}: requiredWhen or onlyWhen`, () => bindConditionalInputs(kind));
  const fixture = `fixtures/${name}.yaml`;
  return { kind, ruleSet, example: existsSync(fixture) ? readFileSync(fixture, "utf8") : "" };
}

function within<T>(place: string, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new Error(`${place}: ${(error as Error).message}`);
  }
}
