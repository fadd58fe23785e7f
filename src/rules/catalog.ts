import type { ErrorObject } from "ajv";
import type { Kind } from "../calc/kind.ts";
import {
  bindConditionalInputs,
  bindConstraint,
  bindRule,
  type ConditionalInput,
  type Constraint,
  type Rule,
} from "./bind.ts";
import type { RuleDefinition, RuleSet } from "./definitions.ts";

/** A function that Ajv compiled from a schema. */
export interface Validator {
  (data: unknown): boolean;
  errors?: ErrorObject[] | null;
}

export interface KindModule {
  readonly kind: Kind;
  readonly ruleSet: RuleSet;
  readonly validate: Validator;
}

/** All that it takes to check a component of one kind. */
export interface Method extends KindModule {
  readonly rules: readonly Rule[];
  readonly constraints: readonly Constraint[];
  readonly conditionalInputs: readonly ConditionalInput[];
}

function bindMethod(module: KindModule): Method {
  const { kind, ruleSet } = module;
  return {
    ...module,
    rules: ruleSet.rules.map((rule) => bindRule(rule, kind)),
    constraints: ruleSet.constraints.map((constraint) => bindConstraint(constraint, kind)),
    conditionalInputs: bindConditionalInputs(kind),
  };
}

export type KindLoaders = Readonly<Record<string, () => Promise<KindModule>>>;

/** The kinds that a run knows. Each is loaded when a design first names it. */
export class Catalog {
  private readonly loaded = new Map<string, Promise<Method>>();

  constructor(private readonly loaders: KindLoaders) {}

  get names(): string[] {
    return Object.keys(this.loaders);
  }

  with(modules: readonly KindModule[]): Catalog {
    return new Catalog({
      ...this.loaders,
      ...Object.fromEntries(modules.map((module) => [module.kind.name, async () => module])),
    });
  }

  /** The same kinds under other rules. */
  revised(revise: (kind: string, rules: readonly RuleDefinition[]) => readonly RuleDefinition[]): Catalog {
    const revisedLoader = (name: string, load: KindLoaders[string]) => async (): Promise<KindModule> => {
      const { kind, ruleSet, validate } = await load();
      return { kind, validate, ruleSet: { ...ruleSet, rules: revise(name, ruleSet.rules) } };
    };
    return new Catalog(
      Object.fromEntries(Object.entries(this.loaders).map(([name, load]) => [name, revisedLoader(name, load)])),
    );
  }

  async load(name: string): Promise<Method | undefined> {
    const loader = Object.hasOwn(this.loaders, name) ? this.loaders[name] : undefined;
    if (loader && !this.loaded.has(name)) this.loaded.set(name, loader().then(bindMethod));
    return this.loaded.get(name);
  }
}
