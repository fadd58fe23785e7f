import { Group, type Input, inputOf, Parts } from "../calc/inputs.ts";
import type { Kind } from "../calc/kind.ts";
import { closedObject, type JsonSchema } from "./json-schema.ts";

const COMPONENT_KEYS = ["kind", "title", "notes", "waivers"];

interface Detail {
  leaf(input: Input<unknown>): Record<string, unknown>;
  describe?(input: Input<unknown>): string;
}

/**
 * A kind's published schema with its leaves left open, which is what a run validates against:
 * the readers of scalars accept more spellings than a pattern can state, and give better remedies.
 */
export function shapeSchema(kind: Kind): JsonSchema {
  return componentSchema(kind, { leaf: () => ({}) });
}

export function componentSchema(kind: Kind, detail: Detail): Record<string, unknown> {
  return fieldsSchema(kind.root, detail, Object.fromEntries(COMPONENT_KEYS.map((key) => [key, {}])));
}

function fieldsSchema(group: Group, detail: Detail, own: Record<string, JsonSchema> = {}): Record<string, unknown> {
  const fields = Object.entries(group.fields).map(([key, field]) => [key, inputOf(field)] as const);
  return closedObject(
    { ...own, ...Object.fromEntries(fields.map(([key, input]) => [key, inputSchema(input, detail)])) },
    fields.filter(([, input]) => input.isRequired).map(([key]) => key),
  );
}

function inputSchema(input: Input<unknown>, detail: Detail): JsonSchema {
  const described = detail.describe && { description: detail.describe(input) };
  if (!(input instanceof Group)) return { ...described, ...detail.leaf(input) };
  const fields = fieldsSchema(input, detail);
  return {
    ...described,
    ...(input instanceof Parts ? { type: "object", minProperties: 1, additionalProperties: fields } : fields),
  };
}
