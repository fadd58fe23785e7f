import { suggestion } from "../calc/nearest.ts";
import { readWaiver } from "../descriptor/waivers.ts";
import { textAt, type YamlNode } from "../descriptor/yaml.ts";
import type { SharedWaiver } from "../engine/policy.ts";
import type { Catalog } from "../rules/catalog.ts";
import type { RuleDefinition, Severity } from "../rules/definitions.ts";
import { fromConfig, matcherOf } from "./patterns.ts";
import type { SettingsFile } from "./settings-file.ts";

interface Regrading {
  readonly severity: Severity;
  readonly reason: string | undefined;
}

interface PathWaiver extends SharedWaiver {
  covers(pathFromConfig: string): boolean;
}

/** By the rule's id. There is no "off", and nothing is weakened without a reason. */
export async function readRegradings(config: SettingsFile, catalog: Catalog): Promise<Map<string, Regrading>> {
  const regradings = new Map<string, Regrading>();
  for (const [id, node] of config.root?.map?.get("rules")?.map ?? []) {
    const rule = await findRule(id, node.keyOffset, config, catalog);
    const [severity, reason] = [(node.text ?? textAt(node, "severity")) as Severity, textAt(node, "reason")];
    if (rule?.severity === "error" && severity === "warning" && reason === undefined) {
      config.problems.error(node.offset, {
        en: `lowering ${id} to a warning needs a reason; write { severity: warning, reason: … }`,
        ru: `чтобы понизить ${id} до предупреждения, нужна причина; напишите { severity: warning, reason: … }`,
      });
    }
    regradings.set(id, { severity, reason });
  }
  return regradings;
}

export function regrade(rule: RuleDefinition, regrading: Regrading | undefined): RuleDefinition {
  if (!regrading || regrading.severity === rule.severity) return rule;
  return { ...rule, severity: regrading.severity, regraded: { from: rule.severity, reason: regrading.reason } };
}

export async function readPathWaivers(config: SettingsFile, catalog: Catalog): Promise<PathWaiver[]> {
  const waivers: PathWaiver[] = [];
  for (const node of config.listAt("waivers")) {
    const waiver = { ...readWaiver(node, config.problems), file: config.file };
    await findRule(waiver.rule, (node.map?.get("rule") ?? node).offset, config, catalog);
    const paths: readonly YamlNode[] = node.map?.get("paths")?.list ?? [];
    const namedFiles = paths.map(({ text = "" }) => fromConfig(text));
    waivers.push({ waiver, component: textAt(node, "component"), namedFiles, covers: matcherOf(paths) });
  }
  return waivers;
}

async function findRule(
  id: string,
  offset: number,
  config: SettingsFile,
  catalog: Catalog,
): Promise<RuleDefinition | undefined> {
  const [kind = ""] = id.split("/");
  const method = await catalog.load(kind);
  const rule = method?.rules.find((each) => each.id === id);
  if (rule) return rule.definition;
  const remedy = method
    ? suggestion(
        id,
        method.rules.map((each) => each.id),
      )
    : suggestion(kind, catalog.names);
  config.problems.error(offset, {
    en: `there is no rule "${id}" (a rule's id is KIND/NAME); ${remedy.en}`,
    ru: `правила «${id}» нет (имя правила — ВИД/ИМЯ); ${remedy.ru}`,
  });
  return undefined;
}
