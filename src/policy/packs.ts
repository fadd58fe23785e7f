import { posix } from "node:path";
import { ExpressionError } from "../calc/expression/tree.ts";
import type { Kind } from "../calc/kind.ts";
import { suggestion } from "../calc/nearest.ts";
import { type Text, verbatim } from "../calc/text.ts";
import { plainExpression } from "../descriptor/expressions.ts";
import type { Problems } from "../descriptor/problems.ts";
import { plainData, textAt, type YamlNode } from "../descriptor/yaml.ts";
import { bindConstraint, bindRule } from "../rules/bind.ts";
import type { Catalog } from "../rules/catalog.ts";
import type { ConstraintDefinition, RuleDefinition, RuleSet } from "../rules/definitions.ts";
import { flattenRules, type RuleFile, type RuleLibrary } from "../rules/rule-file.ts";
import type { SettingsFile } from "./settings-file.ts";

const TEXT_KEYS = ["title", "reason", "advice", "ifNone", "message"];
const EXPRESSION_KEYS = ["require", "where", "when", "unless"];
const NO_SUCH_PARTS: Text = { en: "the design has no such parts", ru: "таких частей в конструкции нет" };
const NO_LIBRARY: RuleLibrary = { file: () => ({}), document: () => undefined };

/** A rule, then the groups around it, outwards. */
type Lineage = readonly [YamlNode, ...YamlNode[]];

/** Adds a pack's rules to those that other packs have given each kind. */
export async function readPack(
  pack: SettingsFile,
  catalog: Catalog,
  added: Map<string, RuleDefinition[]>,
): Promise<void> {
  for (const lineage of rulesOf(pack)) {
    const named = lineage.map((node) => node.map?.get("kind")).find(Boolean);
    const method = await catalog.load(named?.text ?? "");
    if (!method) {
      const remedy = suggestion(named?.text ?? "", catalog.names);
      const text = named
        ? { en: `unknown kind "${named.text}"; ${remedy.en}`, ru: `неизвестный вид «${named.text}»; ${remedy.ru}` }
        : {
            en: 'say which kind this rule is for, as in "kind: rope-drum"',
            ru: "укажите, к какому виду относится правило, например «kind: rope-drum»",
          };
      pack.problems.error((named ?? lineage[0]).offset, text);
      continue;
    }
    const earlier = added.get(method.kind.name) ?? [];
    const rule = readRule(lineage, method.kind, [...method.ruleSet.rules, ...earlier], pack);
    added.set(method.kind.name, [...earlier, rule]);
  }
  for (const { offset } of pack.listAt("constraints")) {
    pack.problems.error(offset, {
      en: "a pack holds rules only; make this one a rule",
      ru: "набор содержит только правила; оформите это ограничение как правило",
    });
  }
}

/** The rules and constraints of a plugin's kind. */
export function readRuleSet(file: SettingsFile, kind: Kind): RuleSet {
  const rules: RuleDefinition[] = [];
  for (const lineage of rulesOf(file)) rules.push(readRule(lineage, kind, rules, file));
  const constraints = file.listAt("constraints").map((node) => {
    const constraint = inBothLanguages(plainData(withPlainExpressions(node, file.problems))) as ConstraintDefinition;
    const fault = faultOf(() => bindConstraint(constraint, kind));
    if (fault) file.problems.error(node.offset, fault);
    return constraint;
  });
  return { rules, constraints };
}

function rulesOf({ root, problems }: SettingsFile): Lineage[] {
  const under = (lineage: Lineage): Lineage[] =>
    lineage[0].map?.get("rules")?.list?.flatMap((child) => under([child, ...lineage])) ?? [lineage];
  return root ? under([withPlainExpressions(root, problems)]) : [];
}

/** An expression that cannot be respelt is reported, and stands as `true` while the rest is read. */
function withPlainExpressions(node: YamlNode, problems: Problems, key = ""): YamlNode {
  const { text, map, list } = node;
  if (list) return { ...node, list: list.map((item) => withPlainExpressions(item, problems)) };
  if (map) {
    const children = [...map].map(([name, child]) => [name, withPlainExpressions(child, problems, name)] as const);
    return { ...node, map: new Map(children) };
  }
  if (text === undefined || !EXPRESSION_KEYS.includes(key)) return node;
  let plain = "true";
  const fault = faultOf(() => {
    plain = plainExpression(text);
  });
  if (fault) problems.error(node.offset, fault);
  return { ...node, text: plain };
}

function readRule(
  lineage: Lineage,
  kind: Kind,
  known: readonly RuleDefinition[],
  { file, problems }: SettingsFile,
): RuleDefinition {
  const own = (node: YamlNode): object =>
    inBothLanguages(
      plainData({ ...node, map: new Map([...(node.map ?? [])].filter(([key]) => key !== "rules" && key !== "kind")) }),
    ) as object;
  const nested = lineage.slice(1).reduce((inner, group) => ({ ...own(group), rules: [inner] }), own(lineage[0]));
  const rule = flattenRules(
    { source: { document: posix.basename(file) }, ifNone: NO_SUCH_PARTS, rules: [nested as RuleFile] },
    NO_LIBRARY,
  ).rules[0] as RuleDefinition;
  const offsetOf = (key: string): number =>
    (lineage.map((node) => node.map?.get(key)).find(Boolean) ?? lineage[0]).offset;
  if (known.some(({ name }) => name === rule.name)) {
    const id = `${kind.name}/${textAt(lineage[0], "name")}`;
    problems.error(offsetOf("name"), {
      en: `there is a rule ${id} already; choose another name`,
      ru: `правило ${id} уже есть; выберите другое имя`,
    });
  }
  // Bound one key at a time, so that each error stands on its own line.
  const bare: RuleDefinition = { ...rule, where: undefined, guards: [], require: "true", adjust: [] };
  for (const key of ["each", "where", "guards", "require", "adjust"] as const) {
    const fault = faultOf(() => bindRule({ ...bare, [key]: rule[key] }, kind));
    if (fault) problems.error(offsetOf(key), fault);
    if (fault && key === "each") break;
  }
  return rule;
}

function faultOf(bind: () => unknown): Text | undefined {
  try {
    bind();
    return undefined;
  } catch (error) {
    if (error instanceof ExpressionError) return error.text;
    throw error;
  }
}

/** A company may write its texts in one language. */
function inBothLanguages(data: unknown, key = ""): unknown {
  if (typeof data === "string") return TEXT_KEYS.includes(key) ? verbatim(data) : data;
  if (Array.isArray(data)) return data.map((item) => inBothLanguages(item));
  return Object.fromEntries(
    Object.entries(data as object).map(([name, child]) => [name, inBothLanguages(child, name)]),
  );
}
