import { closedObject, conditional, DIALECT, type JsonSchema } from "./json-schema.ts";

function text(description: string): JsonSchema {
  return { description, type: ["string", "number"] };
}

export function statement(description: string): JsonSchema {
  return { description, type: "string", pattern: "\\S" };
}

const PROJECT = {
  title: text("The name of the product or assembly."),
  document: text("The designation of the calculation document."),
  revision: text("Its revision."),
  organization: text("The organization that issues it."),
  author: text("Who made the calculation."),
  checker: text("Who checked it."),
  approver: text("Who approved it."),
};

export const WAIVER = {
  rule: statement("The rule to waive, as KIND/NAME."),
  at: text("Narrows the waiver to one repeated part."),
  reason: statement("Why the design is acceptable all the same."),
  approvedBy: statement("Who takes the responsibility."),
  expires: {
    description: "The last day on which the waiver holds.",
    type: "string",
    anyOf: [{ format: "date" }, { pattern: "^\\d\\d?\\.\\d\\d?\\.\\d{4}$" }],
  },
  upTo: text("The waiver lapses above this utilization."),
  covers: { description: "The status that it waives.", enum: ["fail", "not-checked", "out-of-range"], default: "fail" },
};

const KIND_MEANING = "What the component is; it decides the inputs and the rules.";

const COMPONENT = {
  type: "object",
  required: ["kind"],
  properties: {
    kind: statement(KIND_MEANING),
    title: text("The component's name in reports."),
    notes: text("Free text, printed in reports."),
    waivers: { type: "array", items: closedObject(WAIVER, ["rule", "reason", "approvedBy"]) },
  },
};

const DESCRIPTOR = {
  normcheck: { description: "The version of this format.", enum: [1, "1"] },
  project: { description: "Printed in the report's title block.", ...closedObject(PROJECT) },
  components: {
    description: "The components, under your own ids.",
    type: "object",
    minProperties: 1,
    additionalProperties: COMPONENT,
  },
};

export const PROJECT_KEYS = Object.keys(PROJECT) as (keyof typeof PROJECT)[];

/** All of a descriptor but the inputs, which each kind's own schema describes. */
export const descriptorSchema = {
  $schema: DIALECT,
  title: "normcheck descriptor",
  ...closedObject(DESCRIPTOR, ["normcheck", "components"]),
  patternProperties: { "^x-": { description: "Not read; a place for YAML anchors." } },
};

/** The whole of a descriptor, given the schema of each kind. */
export function descriptorSchemaWith(kinds: ReadonlyMap<string, JsonSchema>): Record<string, unknown> {
  const component = {
    ...COMPONENT,
    properties: { ...COMPONENT.properties, kind: { description: KIND_MEANING, enum: [...kinds.keys()] } },
    allOf: [...kinds].map(([name, schema]) =>
      conditional({ required: ["kind"], properties: { kind: { const: name } } }, schema),
    ),
  };
  const components = { ...DESCRIPTOR.components, additionalProperties: component };
  return { ...descriptorSchema, properties: { ...DESCRIPTOR, components } };
}
