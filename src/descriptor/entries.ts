import { parseTerm } from "../calc/expression/parse.ts";
import { ExpressionError, leavesOf, type Term } from "../calc/expression/tree.ts";
import { type Fields, Group, type Input, inputOf, NumberInput, Parts } from "../calc/inputs.ts";
import type { Kind } from "../calc/kind.ts";
import { LIMITS } from "../calc/limits.ts";
import { suggestion } from "../calc/nearest.ts";
import { type Text, verbatim } from "../calc/text.ts";
import { toBase } from "../calc/units.ts";
import { plainExpression } from "./expressions.ts";
import { doubtAbout } from "./plausibility.ts";
import { about, type Problems, Refusal } from "./problems.ts";
import { parseOperand } from "./quantities.ts";
import { parseReference, type Reference } from "./references.ts";
import { readScalar, type Scalar } from "./scalars.ts";
import type { YamlNode } from "./yaml.ts";

/** What the descriptor says of one input. */
export type Source =
  | ({ readonly type: "literal"; readonly written: string } & Scalar)
  | { readonly type: "from"; readonly reference: Reference; readonly offset: number }
  | {
      readonly type: "calc";
      readonly term: Term<string>;
      readonly operands: ReadonlyMap<string, Source>;
      readonly offset: number;
    }
  | { readonly type: "group"; readonly keys: readonly string[] }
  /** Reported already. */
  | { readonly type: "invalid" };

export interface Entry {
  readonly source: Source;
  readonly offset: number;
  /** Absent for a repeated part as a whole. */
  readonly input?: Input<unknown>;
  readonly part?: string;
}

const INVALID: Source = { type: "invalid" };
const NOT_A_PART = ["from", "calc"];

/** Reads a component's inputs into a flat map by path. Keys that the kind does not have are the schema's business. */
export class EntryReader {
  readonly entries = new Map<string, Entry>();
  readonly references: Reference[] = [];

  constructor(private readonly problems: Problems) {}

  readComponent(node: YamlNode, kind: Kind): void {
    this.readFields(node, kind.root, "", undefined);
  }

  private readFields(node: YamlNode, group: Group, prefix: string, part: string | undefined): void {
    const fields: Fields = group.fields;
    for (const [key, child] of node.map ?? []) {
      const field = Object.hasOwn(fields, key) ? fields[key] : undefined;
      if (field) this.readEntry(child, inputOf(field), prefix + key, part);
    }
    for (const keys of group.options.oneOf ?? [])
      this.requireOne(
        node,
        keys.map((key) => prefix + key),
      );
  }

  private readEntry(node: YamlNode, input: Input<unknown>, path: string, part: string | undefined): void {
    if (input instanceof Parts && (node.map?.size ?? 0) > LIMITS.parts) {
      this.refuse(node.keyOffset, path, {
        en: `there are more parts than the limit of ${LIMITS.parts}; split the component`,
        ru: `частей больше предельных ${LIMITS.parts}; разделите компонент`,
      });
      return;
    }
    if (!(input instanceof Group)) {
      this.entries.set(path, { source: this.readSource(node, path, input), offset: node.offset, input, part });
      return;
    }
    this.entries.set(path, {
      source: { type: "group", keys: [...(node.map?.keys() ?? [])] },
      offset: node.keyOffset,
      input,
      part,
    });
    if (!(input instanceof Parts)) {
      this.readFields(node, input, `${path}.`, part);
      return;
    }
    for (const [name, child] of node.map ?? []) {
      if (NOT_A_PART.includes(name) || /^$|[.[\]]/.test(name)) {
        this.refuse(child.keyOffset, path, {
          en: `"${name}" cannot name a part; choose a name other than from or calc, without dots or square brackets`,
          ru: `«${name}» не может быть именем части; выберите имя, отличное от from и calc, без точек и квадратных скобок`,
        });
      }
      this.entries.set(`${path}.${name}`, { source: { type: "group", keys: [] }, offset: child.keyOffset, part: name });
      this.readFields(child, input, `${path}.${name}.`, name);
    }
  }

  private requireOne(node: YamlNode, paths: readonly string[]): void {
    const given = paths.filter((path) => this.entries.has(path));
    if (given.length === 1 || !node.map) return;
    const offset = this.entries.get(given[1] ?? "")?.offset ?? node.keyOffset;
    const listed = paths.join(", ");
    this.problems.error(offset, { en: `give exactly one of ${listed}`, ru: `задайте ровно одно из: ${listed}` });
  }

  /** Without an input, it is an operand of `calc`, which may be any figure. */
  private readSource(node: YamlNode, path: string, input: Input<unknown> | undefined): Source {
    if (node.text !== undefined) {
      const scalar = input ? readScalar(node.text, input) : readOperand(node.text);
      if (scalar instanceof Refusal) return this.refuse(node.offset, path, scalar.text);
      const doubt =
        input instanceof NumberInput && doubtAbout(scalar.value as number, verbatim(node.text), input, scalar.unit);
      if (doubt) this.problems.warn(node.offset, about(path, doubt));
      return { type: "literal", written: node.text, value: scalar.value, unit: scalar.unit };
    }
    const keys = [...(node.map?.keys() ?? [])].sort().join();
    const from = node.map?.get("from");
    if (keys === "from" && from?.text !== undefined) {
      const reference = parseReference(from.text);
      if (reference instanceof Refusal) return this.refuse(from.offset, path, reference.text);
      this.references.push(reference);
      return { type: "from", reference, offset: from.offset };
    }
    const takesCalc = !input || input instanceof NumberInput;
    if (takesCalc && (keys === "calc" || keys === "calc,with")) return this.readCalc(node.map ?? new Map(), path);
    return this.refuse(node.offset, path, {
      en: `write one value here, or { from: COMPONENT.NAME }${takesCalc ? ', or { calc: "…", with: { … } }' : ""}`,
      ru: `здесь нужно одно значение или { from: КОМПОНЕНТ.ИМЯ }${takesCalc ? ' или { calc: "…", with: { … } }' : ""}`,
    });
  }

  private readCalc(keys: ReadonlyMap<string, YamlNode>, path: string): Source {
    const { text = "", offset } = keys.get("calc") as YamlNode;
    const operands = new Map<string, Source>();
    for (const [name, child] of keys.get("with")?.map ?? [])
      operands.set(name, this.readSource(child, path, undefined));
    if (operands.has("pi")) {
      return this.refuse(offset, path, {
        en: '"pi" is the number π; rename the operand',
        ru: "«pi» — это число π; переименуйте величину",
      });
    }
    try {
      const term = parseTerm(plainExpression(text, [...operands.keys()]));
      const unknown = leavesOf(term).find((name) => !operands.has(name));
      if (unknown === undefined) return { type: "calc", term, operands, offset };
      const remedy = suggestion(unknown, operands.keys());
      return this.refuse(offset, path, {
        en: `"${unknown}" must be defined under "with"; ${remedy.en}`,
        ru: `«${unknown}» нужно определить в «with»; ${remedy.ru}`,
      });
    } catch (error) {
      if (error instanceof ExpressionError) return this.refuse(offset, path, error.text);
      throw error;
    }
  }

  private refuse(offset: number, path: string, text: Text): Source {
    this.problems.error(offset, about(path, text));
    return INVALID;
  }
}

function readOperand(text: string): Scalar | Refusal {
  const figure = parseOperand(text);
  return figure instanceof Refusal ? figure : { value: toBase(figure.value, figure.unit), unit: figure.unit };
}
