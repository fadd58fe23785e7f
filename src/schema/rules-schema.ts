import { CATEGORIES, GUARD_STATUSES, SEVERITIES } from "../rules/definitions.ts";
import { closedObject, DIALECT, type JsonSchema } from "./json-schema.ts";

const STRING = { type: "string", minLength: 1 };
const STRINGS = { type: "array", items: STRING };
const TEXT = { $ref: "#/definitions/text" };
const DECISION = { status: { enum: GUARD_STATUSES }, reason: TEXT };

const INHERITED = {
  source: closedObject({ document: STRING, clause: STRING, formula: STRING, table: STRING }),
  severity: { enum: SEVERITIES },
  category: { enum: CATEGORIES },
  each: STRING,
  where: STRING,
  ifNone: TEXT,
  guards: { type: "array", items: { $ref: "#/definitions/guard" } },
};

const RULE = closedObject(
  {
    name: { type: "string", pattern: "^[a-z0-9]+(-[a-z0-9]+)*$" },
    title: TEXT,
    ...INHERITED,
    require: STRING,
    adjust: STRINGS,
    advice: TEXT,
    cannotFail: STRING,
  },
  ["name", "title", "require"],
);

const CONSTRAINT = closedObject({ each: STRING, when: STRING, require: STRING, blame: STRING, message: TEXT }, [
  "require",
  "blame",
  "message",
]);

/** Chooses by a telling key, so that an error is reported against the form that was meant. */
function byKey(forms: Readonly<Record<string, JsonSchema>>, otherwise: JsonSchema): JsonSchema {
  return Object.entries(forms).reduceRight<JsonSchema>(
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    (rest, [key, form]) => ({ if: { type: "object", required: [key] }, then: form, else: rest }),
    otherwise,
  );
}

export const rulesSchema: JsonSchema = {
  $schema: DIALECT,
  title: "normcheck rules",
  ...closedObject({
    ...INHERITED,
    rules: {
      type: "array",
      items: byKey({ rules: { $ref: "#" }, include: closedObject({ ...INHERITED, include: STRING }) }, RULE),
    },
    constraints: { type: "array", items: CONSTRAINT },
  }),
  definitions: {
    text: closedObject({ en: STRING, ru: STRING }, ["en", "ru"]),
    guard: byKey(
      {
        needs: closedObject({ needs: STRINGS }),
        unless: closedObject({ unless: STRING, ...DECISION }, ["status", "reason"]),
      },
      closedObject({ when: STRING, ...DECISION }, ["when", "status", "reason"]),
    ),
  },
};
