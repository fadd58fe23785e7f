import { type Text, verbatim } from "../calc/text.ts";
import type {
  Citation,
  ConstraintDefinition,
  GuardDefinition,
  RuleDefinition,
  RuleSet,
  SourceDocument,
} from "./definitions.ts";

/** What a file or a group hands down to its rules. Guards and `adjust` add up, outermost first; the rest is overridden. */
interface Inherited extends Partial<Pick<RuleDefinition, "severity" | "category" | "each" | "where" | "ifNone">> {
  readonly source?: Partial<Record<keyof Citation, string>>;
  readonly guards?: readonly GuardDefinition[];
  readonly adjust?: readonly string[];
}

type WrittenRule = Inherited & Pick<RuleDefinition, "name" | "title" | "require" | "advice" | "cannotFail">;

/** A rule file as `schemas/rules.schema.json` describes it. A group inside one has the same shape. */
export interface RuleFile extends Inherited {
  readonly rules?: readonly (WrittenRule | RuleFile | (Inherited & { readonly include: string }))[];
  readonly constraints?: readonly ConstraintDefinition[];
}

export interface RuleLibrary {
  file(name: string): RuleFile;
  document(id: string): SourceDocument | undefined;
}

export function flattenRules(file: RuleFile, library: RuleLibrary, outer: Inherited = {}): RuleSet {
  const inherited = inherit(outer, file);
  const rules: RuleDefinition[] = [];
  const constraints = [...(file.constraints ?? [])];
  for (const entry of file.rules ?? []) {
    if ("name" in entry) {
      rules.push(completeRule(entry, inherit(inherited, entry), library));
      continue;
    }
    const inner =
      "include" in entry
        ? flattenRules(library.file(entry.include), library, inherit(inherited, entry))
        : flattenRules(entry, library, inherited);
    rules.push(...inner.rules);
    constraints.push(...inner.constraints);
  }
  return { rules, constraints };
}

function inherit(outer: Inherited, inner: Inherited): Inherited {
  return {
    severity: inner.severity ?? outer.severity,
    category: inner.category ?? outer.category,
    each: inner.each ?? outer.each,
    where: inner.where ?? outer.where,
    ifNone: inner.ifNone ?? outer.ifNone,
    source: inner.source?.document ? inner.source : { ...outer.source, ...inner.source },
    guards: [...(outer.guards ?? []), ...(inner.guards ?? [])],
    adjust: [...(outer.adjust ?? []), ...(inner.adjust ?? [])],
  };
}

function completeRule(rule: WrittenRule, inherited: Inherited, library: RuleLibrary): RuleDefinition {
  const { source, severity = "error", category = "practice", guards = [], adjust = [] } = inherited;
  if (!source?.document) throw new Error(`the rule "${rule.name}" cites no document`);
  const ownName: Text = verbatim(source.document);
  const document = library.document(source.document) ?? { name: ownName, title: ownName };
  return {
    ...rule,
    ...inherited,
    source: { ...source, document },
    severity,
    category,
    guards,
    adjust,
  };
}
