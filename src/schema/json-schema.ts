export type JsonSchema = boolean | { readonly [keyword: string]: unknown };

export const DIALECT = "http://json-schema.org/draft-07/schema#";

export function closedObject(
  properties: Readonly<Record<string, JsonSchema>>,
  required: readonly string[] = [],
): Record<string, unknown> {
  return { type: "object", properties, ...(required.length > 0 && { required }), additionalProperties: false };
}

export function conditional(condition: object, then: JsonSchema, otherwise?: JsonSchema): JsonSchema {
  return { if: { type: "object", ...condition }, then, else: otherwise };
}
