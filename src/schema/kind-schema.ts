import { describeBounds } from "../calc/bounds.ts";
import { Group, type Input, inputOf, NumberInput, Parts, WordInput } from "../calc/inputs.ts";
import type { Kind } from "../calc/kind.ts";
import { closedObject, DIALECT, type JsonSchema } from "./json-schema.ts";

export const COMPONENT_KEYS = ["kind", "title", "notes", "waivers"];

type LeafSchema = (input: Input<unknown>) => JsonSchema;

const DERIVED: JsonSchema = {
  anyOf: [
    closedObject({ from: { type: "string" } }, ["from"]),
    closedObject({ calc: { type: "string" }, with: { type: "object" } }, ["calc"]),
  ],
};

/** The published schema of a component of this kind. */
export function kindSchema(kind: Kind): JsonSchema {
  const { en } = kind.definition;
  return { $schema: DIALECT, title: en, ...componentSchema(kind, leafSchema), definitions: { derived: DERIVED } };
}

/**
 * The same schema with its leaves left open, which is what a run validates against:
 * the readers of scalars accept more spellings than a pattern can state, and give better remedies.
 */
export function shapeSchema(kind: Kind): JsonSchema {
  return componentSchema(kind, () => true);
}

function componentSchema(kind: Kind, leaf: LeafSchema): Record<string, unknown> {
  const own = Object.fromEntries(COMPONENT_KEYS.map((key) => [key, key === "kind" ? { const: kind.name } : true]));
  return fieldsSchema(kind.root, leaf, own);
}

function fieldsSchema(group: Group, leaf: LeafSchema, own: Record<string, JsonSchema> = {}): Record<string, unknown> {
  const fields = Object.entries(group.fields).map(([key, field]) => [key, inputOf(field)] as const);
  return closedObject(
    { ...own, ...Object.fromEntries(fields.map(([key, input]) => [key, inputSchema(input, leaf)])) },
    fields.filter(([, input]) => input.isRequired).map(([key]) => key),
  );
}

function inputSchema(input: Input<unknown>, leaf: LeafSchema): JsonSchema {
  if (!(input instanceof Group)) return leaf(input);
  const fields = fieldsSchema(input, leaf);
  const shape = input instanceof Parts ? { type: "object", minProperties: 1, additionalProperties: fields } : fields;
  return { description: input.options.en, ...shape };
}

function leafSchema(input: Input<unknown>): JsonSchema {
  const { en, hint } = input.options;
  const bounds = input instanceof NumberInput ? describeBounds(input).en : undefined;
  return {
    description: [[en, bounds].filter(Boolean).join(", "), hint?.en].filter(Boolean).join(". "),
    anyOf: [scalarSchema(input), { $ref: "#/definitions/derived" }],
  };
}

function scalarSchema(input: Input<unknown>): JsonSchema {
  if (input instanceof NumberInput) return { type: input.unit === "1" ? ["number", "string"] : "string" };
  if (!(input instanceof WordInput)) return { type: "boolean" };
  if (!input.choices) return { type: ["string", "number"] };
  return { enum: [...input.choices, ...input.choices.map(Number).filter(Number.isFinite)] };
}
